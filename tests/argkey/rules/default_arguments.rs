//! Default arguments leave typed words as they are, lose to them, and are named in errors.

use std::process::Command;

use crate::sources::run::{command, fails, outcome, prints};

fn with(defaults: &str, line: &str) -> Command {
    let mut command = command("defaulted");
    command.env("OPTS", defaults).args(line.split_whitespace());
    command
}

#[test]
fn a_greedy_list_ends_with_the_variable() {
    prints(&mut with("--skip a", "notes"), "s=[a] f=Some(notes)");
    prints(&mut with("--skip a b", "run -x"), "s=[a, b] run=Some(true)");
    prints(&mut with("--skip a", "-s b c"), "s=[a, b, c]");
}

#[test]
fn so_does_one_that_takes_options_or_has_a_terminator() {
    prints(&mut with("-e a -b", "-q"), "e=[a, -b] q=true");
    prints(&mut with("-l", "-e a ; b"), "e=[a] l=true f=Some(b)");
    prints(&mut with("-e a ';'", "-e b ; c"), "e=[a, b] f=Some(c)");
}

#[test]
fn an_option_takes_no_typed_word_as_its_value() {
    fails(&mut with("-n", "3"), "'--number' needs a value in the variable OPTS");
    prints(&mut with("--color", "notes"), "c=Some(auto) f=Some(notes)");
}

#[test]
fn a_bare_word_replaces_a_value_given_by_name() {
    prints(&mut with("--file a", "b"), "f=Some(b)");
    prints(&mut with("--file a", "-q"), "q=true f=Some(a)");
}

#[test]
fn words_that_would_shift_typed_ones_are_refused() {
    for (defaults, typed) in [("a", "b"), ("run ls", "-q"), ("run", "run")] {
        let message = format!(
            "default arguments in OPTS: they would change the meaning of '{typed}'; keep only the program's own options in the variable"
        );
        fails(&mut with(defaults, typed), &message);
    }
    prints(&mut with("run", "-x"), "run=Some(true)");
    prints(&mut with("--", "-q"), "f=Some(-q)");
}

#[test]
fn they_lose_a_conflict_to_typed_words() {
    prints(&mut with("--loud -t x --many", "--quiet"), "q=true");
    prints(&mut with("--quiet", "--loud"), "l=true");
    prints(&mut with("-n3 --many", "--quiet"), "n=Some(3) q=true");
    prints(&mut with("-n3 --many", "--loud"), "n=Some(9) l=true");
    fails(&mut with("-l", "-l -q"), "'--quiet' cannot be used with '--loud'");
}

#[test]
fn an_error_about_one_names_the_variable() {
    fails(&mut with("--nope", "-q"), "unknown option '--nope' in the variable OPTS");
    fails(
        &mut with("-n300", "-q"),
        "invalid value '300' for '--number' in the variable OPTS: must be from 0 to 255",
    );
    fails(
        &mut with("-n13", "a"),
        "invalid value '13' for '--number' in the variable OPTS: unlucky",
    );
    fails(&mut with("--tls", "a"), "'--tls' in the variable OPTS requires '--number'");
    fails(
        &mut with("-l -q", "a"),
        "'--quiet' in the variable OPTS cannot be used with '--loud' in the variable OPTS",
    );
    fails(&mut with("-l", "--nope"), "unknown option '--nope'");
    fails(&mut with("-o", "-o"), "'-o' can be given only once: it is also in the variable OPTS");
    fails(&mut with("-l", "-oo"), "'-o' can be given only once");
    fails(
        &mut with("-p1", "-l"),
        "wrong number of values for '-p' in the variable OPTS: must be exactly 2",
    );
    assert!(!outcome(&mut with("--nope", "-q")).2.contains("put '--' before it"));
}

#[test]
fn the_words_of_a_file_that_they_name_are_theirs() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("defaulted.txt");
    std::fs::write(&file, "--loud --skip a b").unwrap();
    let defaults = format!("'@{}'", file.display());
    prints(&mut with(&defaults, "notes -q"), "s=[a, b] q=true f=Some(notes)");

    let (_, _, error) = outcome(&mut with("@no-such-file", ""));
    assert!(error.starts_with("error: default arguments in OPTS: "), "{error}");
}

#[test]
fn they_do_not_make_an_empty_line_a_full_one() {
    let (status, _, help) = outcome(&mut with("--loud", ""));
    assert!(status == 2 && help.starts_with("Usage: defaulted"), "{help}");
}
