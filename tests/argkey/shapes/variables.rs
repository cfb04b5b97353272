//! Values from variables, and where a value came from.

use argkey::{Short, ValueSource, name};

use crate::grammar::check::checker;

argkey::declare! {
    const fn cli() {
        argkey::parser("serve")
            .named::<'p', name!("port"), u16>("")
            .env("PORT")
            .range(1..)
            .default(80)
            .flag::<'c', name!("color")>("")
            .negatable()
            .env("COLOR")
            .counter::<'v', ()>("")
            .env("VERBOSE")
            .named::<'t', (), u8>("")
            .many()
            .delimiter(':')
            .env("TAGS")
            .positional::<'f', (), str>("")
            .many()
            .env("FILES")
    }
}
checker!(check, cli(), 'p' 'c' 'v' 't' 'f');

#[test]
fn command_line_then_variable_then_default() {
    check("$PORT=81 -p82", "p=82");
    check("$PORT=81", "p=81");
    check("", "p=80");
}

#[test]
fn an_empty_variable_is_unset() {
    check("$PORT= $COLOR= $VERBOSE= $TAGS= $FILES=", "p=80");
}

#[test]
fn a_variable_is_not_read_when_the_command_line_gives_the_value() {
    let mut asked = Vec::new();
    let variables = |name: &str| {
        asked.push(name.to_owned());
        None
    };
    assert!(cli().parse_with_env(&["-p1", "--no-color", "a"], variables).is_ok());
    assert_eq!(asked, ["VERBOSE", "TAGS"]);
}

#[test]
fn a_flags_variable_is_a_bool_and_a_counters_a_number() {
    check("$COLOR=Yes $VERBOSE=3", "p=80 c v=3");
    check("$COLOR=off", "p=80");
    check("$COLOR=on $VERBOSE=3 --no-color -v", "p=80 v=1");
    check("$COLOR=on --no-color -p1", "p=1");
}

#[test]
fn a_lists_variable_is_split_only_at_its_delimiter() {
    check("$TAGS=1:2 '$FILES=a b'", "p=80 t=[1, 2] f=[a b]");
    check("$TAGS=1:2 $FILES=a -t3 b", "p=80 t=[3] f=[b]");
}

#[test]
fn an_error_names_the_variable_and_no_word() {
    check("$PORT=0 a", "OutOfRange '0' --port $PORT");
    check("$COLOR=maybe", "InvalidValue 'maybe' --color $COLOR");
    check("$VERBOSE=-1", "OutOfRange '-1' -v $VERBOSE");
    check("$TAGS=1:x:3", "InvalidValue 'x' -t $TAGS");
    check("$PORT=x -p1", "p=1");

    let error = cli().parse_with_env::<&str>(&[], |_| Some("x")).unwrap_err();
    assert!(error.to_string().contains("PORT"), "{error}");
}

#[test]
fn a_variable_satisfies_required() {
    checker!(
        check,
        argkey::parser("").named::<'u', (), str>("").env("USER").required().flag::<'y', ()>("").env("YES").required(),
        'u' 'y'
    );
    check("$USER=a $YES=1", "u=a y");
    check("$YES=1", "MissingRequired -u");
    check("$USER=a", "MissingRequired -y");
    check("$USER=a $YES=0", "MissingRequired -y");
}

#[test]
fn parse_reads_no_variable() {
    assert!(std::env::var_os("CARGO").is_some());
    let cli = argkey::parser("").named::<'c', (), str>("").env("CARGO");
    assert_eq!(cli.parse::<&str>(&[]).unwrap().get::<'c'>(), None);
}

#[test]
fn the_source_of_each_value_is_known() {
    let variables = |name: &str| (name == "TAGS").then_some("1");
    let args = cli().parse_with_env(&["a", "-v"], variables).unwrap();
    assert_eq!(args.source::<name!("port")>(), Some(ValueSource::Default));
    assert_eq!(args.source::<Short<'c'>>(), None);
    assert_eq!(args.source::<Short<'v'>>(), Some(ValueSource::CommandLine));
    assert_eq!(args.source::<Short<'t'>>(), Some(ValueSource::Variable));
    assert_eq!(args.source::<Short<'f'>>(), Some(ValueSource::CommandLine));
    assert!(args.was_provided::<'f'>() && args.was_provided::<'v'>());
    assert!(!args.was_provided::<'p'>() && !args.was_provided::<'t'>());
}
