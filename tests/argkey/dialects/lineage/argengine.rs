//! Argengine: a callback for each option in order, any spelling, and control over help.

use argkey::{Dialect, Error, ErrorKind, Prefix, name};

use super::check;

const ANY_SPELLING: Dialect = Dialect::DEFAULT
    .short_prefixes(&[Prefix::Dash, Prefix::Slash])
    .long_prefixes(&[Prefix::DoubleDash, Prefix::None]);

argkey::declare! {
    const CLI = argkey::parser("engine")
        .dialect(ANY_SPELLING)
        .flag::<'r', name!("ready")>("Confirm")
        .required()
        .named::<'f', name!("foo"), u32>("A number")
        .flag::<'c', name!("clear")>("Start over");
}

fn engine<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = CLI.parse(words)?;
    let mut calls = Vec::new();
    for one in args.occurrences() {
        calls.extend(one.get::<'f'>().map(|number| format!("foo({number})")));
        calls.extend(one.get::<'c'>().map(|_| "clear()".into()));
    }
    Ok(calls.join(" "))
}

#[test]
fn callbacks_in_order() {
    check(engine, "-r -f 42 -f42 -f=42", "foo(42) foo(42) foo(42)");
    check(engine, "foo 1 /c ready foo=2 clear", "foo(1) clear() foo(2) clear()");
    check(engine, "-f 42", "error: '--ready' is required");
}

#[test]
fn help_sorted_replaced_or_off() {
    let order = |help: String| help.find("Start over") < help.find("Confirm");
    assert!(order(CLI.sorted_help().help().to_string()) && !order(CLI.help().to_string()));
    assert_eq!(CLI.help_text("Ask the author.\n").help().to_string(), "Ask the author.\n");
    assert_eq!(CLI.no_help().parse(&["--help"]).unwrap_err().kind(), ErrorKind::UnknownOption);
}

#[test]
fn unknown_options_are_kept_as_words() {
    let args =
        CLI.parse_lenient(&["--odd", "-r", "word", "/z"], |error| panic!("{error}")).unwrap();
    assert_eq!(
        args.unknown().map(|word| word.to_string()).collect::<Vec<_>>(),
        ["--odd", "word", "/z"]
    );
}
