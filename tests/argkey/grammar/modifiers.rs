//! The modifiers of a single parameter.

use std::path::{Path, PathBuf};

use argkey::{Short, ValueSource, name};

use super::check::checker;

#[test]
fn a_default_fills_in_and_is_not_provided() {
    let cli = argkey::parser("demo")
        .named::<'n', (), i8>("")
        .range(1..)
        .default(-1)
        .named::<'s', (), String>("")
        .default("text")
        .named::<'p', (), Path>("")
        .default("a/b")
        .named::<'P', (), PathBuf>("")
        .default("c")
        .named::<'t', (), u8>("")
        .default_text("0x10");
    let args = cli.parse::<&str>(&[]).unwrap();
    assert_eq!((args.get::<'n'>(), args.get::<'t'>()), (-1, 16));
    assert_eq!((args.get::<'s'>(), args.get::<'p'>()), ("text".into(), Path::new("a/b")));
    assert_eq!(args.get::<'P'>(), Path::new("c"));
    assert!(!args.was_provided::<'n'>() && !args.was_provided::<'t'>());
    assert_eq!(args.source::<Short<'t'>>(), Some(ValueSource::Default));

    let args = cli.parse(&["-n2", "-s", "text", "-t16"]).unwrap();
    assert_eq!(args.get::<'n'>(), 2);
    assert!(args.was_provided::<'s'>() && args.was_provided::<'t'>());
}

#[test]
fn a_bad_default_text_is_an_error_only_when_needed() {
    checker!(check, argkey::parser("").named::<'n', (), u8>("").default_text("many"), 'n');
    check("-n1", "n=1");
    check("", "InvalidValue 'many' -n");
}

#[test]
fn required_holds_for_values_flags_counters_and_lists() {
    checker!(
        check,
        argkey::parser("demo")
            .named::<'n', (), u8>("")
            .required()
            .flag::<'y', ()>("")
            .required()
            .counter::<'v', ()>("")
            .required()
            .named::<'l', (), u8>("")
            .many()
            .required(),
        'n' 'y' 'v' 'l'
    );
    check("-n1 -yvv -l2", "n=1 y v=2 l=[2]");
    check("-yv -l2", "MissingRequired -n");
    check("-n1 -v -l2", "MissingRequired -y");
    check("-n1 -y -l2", "MissingRequired -v");
    check("-n1 -yv", "MissingRequired -l");
    check("", "MissingRequired -n");
}

checker!(
    spelled,
    argkey::parser("demo")
        .named::<'t', name!("tint"), str>("")
        .implicit("always")
        .flag::<'c', name!("color")>("")
        .negatable()
        .alias::<name!("colour")>()
        .alias::<Short<'C'>>()
        .flag::<'f', name!("force")>("")
        .once()
        .named::<'n', name!("number"), u8>("")
        .once()
        .alias::<name!("count")>()
        .named::<'I', name!("include"), str>("")
        .attached()
        .named::<'o', name!("output"), str>("")
        .separate()
        .flag::<'X', ()>("")
        .hidden()
        .flag::<'d', ()>("")
        .deprecated("use -f")
        .positional::<'p', (), str>(""),
    't' 'c' 'f' 'n' 'I' 'o' 'X' 'd' 'p'
);

#[test]
fn an_implicit_value_never_takes_the_next_word() {
    spelled("--tint pic", "t=always p=pic");
    spelled("-ft pic", "t=always f p=pic");
    spelled("--tint=never", "t=never");
    spelled("--tint=", "t=");
    spelled("-tf", "t=f");
    spelled("-t=never -t", "t=always");
}

#[test]
fn implicit_and_default_differ() {
    checker!(check, argkey::parser("").named::<'g', (), u8>("").implicit(2).default(1), 'g');
    check("", "g=1");
    check("-g", "g=2");
    check("-g3", "g=3");
}

#[test]
fn the_last_of_a_flag_and_its_negation_wins() {
    spelled("--color --no-color", "");
    spelled("--no-color -c", "c");
    spelled("--no-color=1", "UnexpectedValue@0 '1' --color");
    spelled("--no-force", "UnknownOption@0 'no-force'");
    spelled("--no-no-color", "UnknownOption@0 'no-no-color'");
    spelled("--no-", "UnknownOption@0 'no-'");
}

#[test]
fn a_negatable_flag_can_be_on_by_default() {
    let cli = argkey::parser("").flag::<'c', name!("color")>("").negatable().default(true);
    let read = |words: &[&str]| {
        let args = cli.parse(words).unwrap();
        (args.get::<'c'>(), args.was_provided::<'c'>())
    };
    assert_eq!(read(&[]), (true, false));
    assert_eq!(read(&["--no-color"]), (false, true));
    assert_eq!(read(&["--color"]), (true, true));
}

#[test]
fn an_alias_is_the_same_parameter() {
    spelled("--colour", "c");
    spelled("-fC", "c f");
    spelled("-c --no-colour", "");
    spelled("--count=3", "n=3");
    spelled("--count x", "InvalidValue@1 'x' --number");
}

#[test]
fn once_refuses_a_repeat_in_any_spelling() {
    spelled("-f -n1", "f n=1");
    spelled("-f a --force", "Repeated@2 '--force' --force");
    spelled("-ff", "Repeated@0 '-ff' --force");
    spelled("-n1 --count=1", "Repeated@1 '1' --number");
    spelled("-n 1 -n 2", "Repeated@3 '2' --number");
}

#[test]
fn a_value_can_be_held_to_one_place() {
    spelled("-Idir -o out", "I=dir o=out");
    spelled("--include=dir --output out", "I=dir o=out");
    spelled("-I dir", "MissingValue@0 '-I' --include");
    spelled("-oout", "UnexpectedValue@0 'out' --output");
    spelled("--output=out", "UnexpectedValue@0 'out' --output");
}

#[test]
fn hidden_and_deprecated_options_still_parse() {
    spelled("-Xd", "X d");
}

checker!(
    constrained,
    argkey::parser("demo")
        .named::<'a', (), i8>("")
        .range(-2..=2)
        .named::<'b', (), u8>("")
        .range(1..3)
        .named::<'c', (), u8>("")
        .range(5..)
        .named::<'d', (), i8>("")
        .range(..=-1)
        .named::<'e', (), u128>("")
        .range(..2)
        .named::<'f', (), f64>("")
        .range(0.0..=1.0)
        .named::<'g', (), f32>("")
        .range(..1.0)
        .named::<'t', (), str>("")
        .choices(&["http", "ftp"])
        .named::<'p', (), u8>("")
        .range(..10)
        .check(|pages| if pages % 2 == 0 { Ok(()) } else { Err("must be even") }),
    'a' 'b' 'c' 'd' 'e' 'f' 'g' 't' 'p'
);

#[test]
fn a_range_holds_at_both_ends() {
    constrained("-a-2 -b1 -c5 -d-128 -e0 -f0", "a=-2 b=1 c=5 d=-128 e=0 f=0.0");
    constrained("-a2 -b2 -c255 -d-1 -e1 -f1 -g.5", "a=2 b=2 c=255 d=-1 e=1 f=1.0 g=0.5");
    for word in ["-a-3", "-a3", "-b0", "-b3", "-c4", "-c256", "-d0", "-e2", "-f1.01", "-g1"] {
        constrained(word, &format!("OutOfRange@0 '{}' {}", &word[2..], &word[..2]));
    }
}

#[test]
fn nan_is_in_no_range() {
    constrained("-f nan", "OutOfRange@1 'nan' -f");
    constrained("-g nan", "OutOfRange@1 'nan' -g");
}

#[test]
fn choices_match_exactly() {
    constrained("-t ftp", "t=ftp");
    constrained("-t FTP", "InvalidChoice@1 'FTP' -t");
    constrained("-t ht -t http", "InvalidChoice@1 'ht' -t");
    constrained("-t ''", "InvalidChoice@1 '' -t");
}

#[test]
fn every_constraint_of_a_parameter_holds() {
    constrained("-p4", "p=4");
    constrained("-p3", "InvalidValue@0 '3' -p");
    constrained("-p12", "OutOfRange@0 '12' -p");
}
