//! cmdline: ranges, one-of, the rest, a footer, the program's name, and `-?` for help.

use std::process::Command;

use crate::support::program;

fn fetch(line: &str) -> String {
    let mut command = Command::new(program("tests/programs/fetch.rs"));
    let output = command.args(line.split(' ')).env_clear().output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

#[track_caller]
fn check(line: &str, first_line: &str) {
    assert_eq!(fetch(line).lines().next(), Some(first_line));
}

#[test]
fn lines() {
    check("--host=example.org -t ftp", "ftp://example.org:80 []");
    check("a -h example.org b", r#"http://example.org:80 ["a", "b"]"#);
    check("-p 100000", "error: invalid value '100000' for '--port': must be from 1 to 65535");
    check("-t ssh", "error: invalid value 'ssh' for '--type': expected one of http, https, ftp");
}

#[test]
fn help() {
    let help = fetch("-?");
    assert!(
        help.starts_with("Usage: fetch") && help.ends_with("Paths are fetched in order.\n"),
        "{help}"
    );
    assert_eq!(fetch("--help"), help);
}
