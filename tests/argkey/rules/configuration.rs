//! Values from the program's own configuration.

use argkey::{ArgsOf, Configured, Error, ValueSource, name};

use crate::grammar::check::{Line, shown};

argkey::declare! {
    const CLI = argkey::parser("serve")
        .named::<'c', name!("config"), str>("")
        .env("CONFIG")
        .default_text("a.conf")
        .global()
        .named::<'p', name!("port"), u16>("")
        .range(1..)
        .env("PORT")
        .configured("port")
        .default(80)
        .named::<'l', name!("level"), u8>("")
        .many()
        .delimiter(',')
        .configured("levels")
        .default(1)
        .counter::<'v', ()>("")
        .configured("verbose")
        .flag::<'s', name!("socket")>("")
        .env("SOCKET")
        .configured("socket")
        .conflicts_with::<name!("port")>()
        .flag::<'x', ()>("")
        .configured("x")
        .sets::<name!("port")>(9)
        .command(argkey::command::<name!("run")>("").named::<'u', (), str>("").configured("user").required());
}

/// `file` has pairs such as `port=81`; a list is `levels=[1;2`.
fn parse<'w>(
    line: &'w Line,
    words: &'w [&str],
    file: &'w str,
) -> Result<ArgsOf<'w, CLI>, Error<'w>> {
    CLI.parse_configured(
        words,
        |name| line.variable(name),
        |query| {
            let place = query.word_of::<name!("config")>()?.to_str()?.to_owned().leak();
            let text = file
                .split(' ')
                .find_map(|pair| pair.strip_prefix(query.key())?.strip_prefix('='))?;
            Some(match text.strip_prefix('[') {
                Some(items) => Configured::list(items, ';', place),
                None => Configured::word(text, place),
            })
        },
    )
}

#[track_caller]
fn check(file: &str, line: &str, expected: &str) {
    let line = Line::new(line);
    let found = match parse(&line, &line.texts(), file) {
        Ok(args) => shown!(args, 'p' 'l' 'v' 's'),
        Err(error) => error.to_string(),
    };
    assert_eq!(found, expected);
}

#[test]
fn it_comes_between_the_variable_and_the_default() {
    check("port=81", "$PORT=82 -p83", "p=83 l=[1]");
    check("port=81", "$PORT=82", "p=82 l=[1]");
    check("port=81 verbose=2", "", "p=81 l=[1] v=2");
    check("x=yes", "", "p=9 l=[1]");
    check("x=yes", "$PORT=82", "p=82 l=[1]");

    let line = Line::new("");
    let args = parse(&line, &[], "port=81").unwrap();
    assert_eq!(args.source::<name!("port")>(), Some(ValueSource::Configuration));
    assert!(!args.was_provided::<'p'>());
}

#[test]
fn a_list_is_one_word_or_its_items() {
    check("levels=2,3", "", "p=80 l=[2, 3]");
    check("levels=[2;3;4", "", "p=80 l=[2, 3, 4]");
    check("levels=[", "", "p=80");
    check("levels=[2;3", "-l5", "p=80 l=[5]");
}

#[test]
fn an_error_names_the_place() {
    check("port=0", "", "invalid value '0' for '--port' in a.conf: must be at least 1");
    check(
        "port=[1;2",
        "$CONFIG=b",
        "invalid value '1;2' for '--port' in b: expected one value, not a list",
    );
    check(
        "levels=[2;300 user=",
        "run -c c",
        "invalid value '300' for '--level' in c: must be from 0 to 255",
    );

    let line = Line::new("");
    let error = parse(&line, &[], "port=0").unwrap_err();
    assert_eq!((error.place(), error.variable(), error.index()), (Some("a.conf"), None, None));
}

#[test]
fn it_satisfies_rules_and_gives_way_to_other_sources() {
    check("", "run", "'-u' is required");
    check("user=ann", "run", "p=80 l=[1]");
    check("port=81", "$SOCKET=1", "p=80 l=[1] s");
    check("socket=1", "-p81", "p=81 l=[1]");
    check("socket=1 port=81", "", "'--socket' in a.conf cannot be used with '--port' in a.conf");
}

#[test]
fn help_does_not_ask_it() {
    let error = CLI.parse_configured(&["-h"], |_| None, |_| panic!("asked")).unwrap_err();
    assert_eq!(error.exit_code(), 0);
}
