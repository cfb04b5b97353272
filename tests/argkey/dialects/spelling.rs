//! Help and errors spell options as the dialect does.

use argkey::{Dialect, Prefix, SeparateValue};

use super::sample::{sample, words};

const BASE: Dialect = Dialect::DEFAULT;
const PLUS: Dialect = BASE.long_prefixes(&[Prefix::Plus, Prefix::DoubleDash]);
const DASHLESS: Dialect = BASE.long_prefixes(&[Prefix::None]).short_prefixes(&[Prefix::None]);

/// Compares the keys that help lists beside `about`.
#[track_caller]
fn listed(dialect: Dialect, about: &str, expected: Option<&str>) {
    let help = sample(dialect).help().to_string();
    assert_eq!(
        help.lines().find_map(|line| Some(line.split_once(about)?.0.trim())),
        expected,
        "{help}"
    );
}

/// Demands each of `parts` in the report for `line`.
#[track_caller]
fn reported(dialect: Dialect, line: &str, parts: &[&str]) {
    let (cli, words) = (sample(dialect), words(line));
    let report = cli.report(&cli.parse(&words).unwrap_err()).to_string();
    assert!(parts.iter().all(|part| report.contains(part)), "{report}");
}

#[test]
fn help() {
    for (dialect, value, optional) in [
        (Dialect::GNU, "-p, --print <PRINT>", "-c, --color[=<COLOR>]"),
        (Dialect::POSIX, "-p, --print <PRINT>", "-c, --color[=<COLOR>]"),
        (Dialect::WINDOWS, "/p, /print:<PRINT>", "/c, /color[:<COLOR>]"),
        (Dialect::SINGLE_DASH, "-p, -print <PRINT>", "-c, -color[=<COLOR>]"),
        (PLUS, "-p, +print <PRINT>", "-c, +color[=<COLOR>]"),
        (DASHLESS, "p, print=<PRINT>", "c, color[=<COLOR>]"),
        (BASE.long_prefixes(&[]), "-p <PRINT>", "-c[<COLOR>]"),
        (BASE.short_prefixes(&[]), "--print <PRINT>", "--color[=<COLOR>]"),
        (
            BASE.separate_values(SeparateValue::Never),
            "-p, --print=<PRINT>",
            "-c, --color[=<COLOR>]",
        ),
    ] {
        listed(dialect, "Field to show", Some(value));
        listed(dialect, "When to colour", Some(optional));
    }
}

#[test]
fn help_leaves_out_an_option_that_cannot_be_typed() {
    listed(BASE.short_prefixes(&[]), "Say more", None);
}

#[test]
fn help_leaves_out_a_built_in_key_that_is_taken_in_another_case() {
    listed(Dialect::WINDOWS, "Print version", Some("/version"));
}

#[test]
fn unknown_options() {
    reported(
        Dialect::GNU,
        "--prnt",
        &["unknown option '--prnt'", "mean '--print'", "try '--help'"],
    );
    reported(
        Dialect::WINDOWS,
        "/prnt:x",
        &["unknown option '/prnt'", "mean '/print'", "try '/help'"],
    );
    reported(
        Dialect::SINGLE_DASH,
        "-prnt",
        &["unknown option '-prnt'", "mean '-print'", "try '-help'"],
    );
    reported(PLUS, "+prnt", &["unknown option '+prnt'", "mean '+print'", "try '+help'"]);
}

#[test]
fn two_dashes_where_they_are_no_prefix() {
    reported(BASE.long_prefixes(&[]), "--all", &["unknown option '--all'", "try '-h'"]);
    reported(
        BASE.long_prefixes(&[Prefix::Plus]),
        "--all",
        &["unknown option '--all'", "mean '+all'"],
    );
}

#[test]
fn ambiguous_options() {
    reported(Dialect::WINDOWS.abbreviations(true), "/CO", &["'/CO': could be '/count', '/color'"]);
    reported(
        Dialect::SINGLE_DASH.abbreviations(true),
        "-co",
        &["'-co': could be '-count', '-color'"],
    );
}

#[test]
fn bad_values() {
    reported(Dialect::WINDOWS, "/n x", &["'x' for '/count'"]);
    reported(Dialect::SINGLE_DASH, "-n x", &["'x' for '-count'"]);
    reported(BASE.long_prefixes(&[]), "-nx", &["'x' for '-n'"]);
    reported(DASHLESS, "n=x", &["'x' for 'count'", "try 'help'"]);
}

#[test]
fn a_refused_separate_value_gets_a_tip() {
    let careful = SeparateValue::NotOptionLike;
    reported(BASE.separate_values(careful), "-p -x", &["'--print' needs a value", "'--print="]);
    reported(
        Dialect::WINDOWS.separate_values(careful),
        "/p /x",
        &["'/print' needs a value", "'/print:"],
    );
    reported(
        DASHLESS.separate_values(SeparateValue::Never),
        "print x",
        &["'print' needs a value", "'print="],
    );
}
