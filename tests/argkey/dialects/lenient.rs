//! A lenient parse hands back what it cannot use, and goes on.

use argkey::{Dialect, ErrorKind, command, name};

use super::sample::{sample, shown, words};

/// Compares the values, the unknown words, and each error's kind and index.
#[track_caller]
fn check(dialect: Dialect, line: &str, values: &str, unknown: &str, errors: &[(ErrorKind, usize)]) {
    let (words, mut seen) = (words(line), Vec::new());
    let args = sample(dialect)
        .parse_lenient(&words, |error| seen.push((error.kind(), error.index().unwrap())))
        .unwrap();
    let left: Vec<_> = args.unknown().map(|word| word.to_str().unwrap()).collect();
    assert_eq!((&*shown(Ok(args)), &*left.join(" "), &*seen), (values, unknown, errors), "{line}");
}

const BASE: Dialect = Dialect::DEFAULT;

#[test]
fn unknown_options_are_kept_whole_and_in_order() {
    check(BASE, "--fast=1 -a -z x --slow y", "a [x] [y]", "--fast=1 -z --slow", &[]);
    check(Dialect::WINDOWS, "/z:1 /A", "a", "/z:1", &[]);
    check(Dialect::SINGLE_DASH, "-Xmx1g -all", "a", "-Xmx1g", &[]);
}

#[test]
fn a_cluster_with_an_unknown_key_has_no_effect() {
    check(BASE, "-avz", "", "-avz", &[]);
    check(BASE, "-apz", "a p=z", "", &[]);
    check(Dialect::GNU, "-a=x", "", "-a=x", &[]);
}

#[test]
fn each_error_is_handed_over() {
    let errors = [
        (ErrorKind::InvalidValue, 1),
        (ErrorKind::UnexpectedValue, 2),
        (ErrorKind::MissingValue, 4),
    ];
    check(BASE, "-n x --all=1 -v -p", "v", "", &errors);
    check(Dialect::GNU, "--co -a", "a", "", &[(ErrorKind::AmbiguousOption, 0)]);
}

#[test]
fn a_bad_value_leaves_an_earlier_good_one() {
    check(BASE, "-n1 -nx", "n=1", "", &[(ErrorKind::InvalidValue, 1)]);
    check(BASE.first_wins(true), "-nx -n2", "n=2", "", &[(ErrorKind::InvalidValue, 0)]);
}

#[test]
fn nothing_after_the_separator_is_an_option() {
    check(BASE, "-z -- -z", "[-z]", "-z", &[]);
}

#[test]
fn help_still_stops_the_parse() {
    let error = sample(BASE).parse_lenient(&["-z", "-h"], |error| panic!("{error}")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Help);
}

argkey::declare! {
    const WRAPPER = argkey::parser("wrap")
        .named::<'j', (), u8>("")
        .range(1..=8)
        .required()
        .named::<'p', (), u8>("")
        .many()
        .delimiter(',')
        .flag::<'a', ()>("")
        .once()
        .flag::<'b', ()>("")
        .conflicts_with::<argkey::Short<'a'>>()
        .command(command::<name!("run")>("").positional::<'t', (), str>(""));
}

#[test]
fn a_required_value_is_still_required() {
    let mut seen = Vec::new();
    let error = WRAPPER.parse_lenient(&["-j9"], |error| seen.push(error.kind())).unwrap_err();
    assert_eq!((&*seen, error.kind()), (&[ErrorKind::OutOfRange][..], ErrorKind::MissingRequired));
}

#[test]
fn a_list_leaves_out_its_bad_items() {
    let mut seen = Vec::new();
    let args = WRAPPER
        .parse_lenient(&["-j1", "-p1,x,3", "-p300", "-p4"], |error| seen.push(error.kind()))
        .unwrap();
    assert_eq!((args.get::<'p'>().len(), args.get::<'p'>().collect()), (3, vec![1, 3, 4]));
    assert_eq!(seen, [ErrorKind::InvalidValue, ErrorKind::OutOfRange]);
}

#[test]
fn broken_rules_are_handed_over() {
    let mut seen = Vec::new();
    let args = WRAPPER.parse_lenient(&["-j1", "-aab"], |error| seen.push(error.kind())).unwrap();
    assert!(args.get::<'a'>() && args.get::<'b'>());
    assert_eq!(seen, [ErrorKind::Repeated, ErrorKind::Conflict]);
}

#[test]
fn each_command_has_its_own_unknown_words() {
    let args = WRAPPER
        .parse_lenient(&["-j1", "-x", "run", "-y", "one", "two"], |error| panic!("{error}"))
        .unwrap();
    let run = args.command::<name!("run")>().unwrap();
    assert_eq!(args.unknown().map(|word| word.to_string()).collect::<Vec<_>>(), ["-x"]);
    assert_eq!(run.unknown().map(|word| word.to_string()).collect::<Vec<_>>(), ["-y", "two"]);
    assert_eq!(run.get::<'t'>(), Some("one"));
}
