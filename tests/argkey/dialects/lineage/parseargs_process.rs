//! What the parseargs family takes from outside the command line: files, a variable, a prompt.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::support::program;

const FOLDER: &str = env!("CARGO_TARGET_TMPDIR");

#[track_caller]
fn check(variables: &[(&str, &str)], words: &[&str], expected: &str) {
    let mut command = Command::new(program("tests/programs/family.rs"));
    command.args(words).env_clear().envs(variables.iter().copied()).current_dir(FOLDER);
    let output = command.output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(text.lines().next(), Some(expected));
}

#[test]
fn words_from_a_file_with_comments() {
    fs::write(Path::new(FOLDER).join("family.args"), "# The usual run\n--cou 3\n\nfirst\n")
        .unwrap();
    check(&[], &["@family.args", "second"], r#"count 3 ["first", "second"]"#);
}

#[test]
fn default_arguments_in_a_variable() {
    check(&[("FAMILY_ARGS", "-c3 'a b'")], &[], r#"count 3 ["a b"]"#);
    check(&[("FAMILY_ARGS", "-c3")], &["-c4"], "count 4 []");
}

#[test]
fn posixly_correct_counts_even_when_empty() {
    check(&[], &["-c1", "x", "-c2"], r#"count 2 ["x"]"#);
    check(&[("POSIXLY_CORRECT", "")], &["-c1", "x", "-c2"], r#"count 1 ["x", "-c2"]"#);
}

#[test]
fn no_prompt_without_a_terminal() {
    check(&[], &[], "error: '--count' is required");
}

#[test]
#[ignore = "needs script from util-linux"]
fn a_prompt_for_what_is_missing() {
    let answers = Path::new(FOLDER).join("family.answers");
    fs::write(&answers, "7\n").unwrap();
    let output = Command::new("script")
        .args(["--quiet", "--command", "\"$PROGRAM\"", "/dev/null"])
        .envs([("SHELL", "/bin/sh"), ("NO_COLOR", "1")])
        .env("PROGRAM", program("tests/programs/family.rs"))
        .stdin(fs::File::open(answers).unwrap())
        .output()
        .unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(text.contains("How many (--count): ") && text.contains("count 7 []"), "{text}");
}
