//! Running a test program.

use std::process::Command;

use crate::support::program;

/// A program of tests/programs, with no variables but those that the test gives it.
pub fn command(name: &str) -> Command {
    let mut command = Command::new(program(&format!("tests/programs/{name}.rs")));
    command.env_clear();
    command
}

/// The status, standard output and standard error.
pub fn outcome(command: &mut Command) -> (i32, String, String) {
    let output = command.output().unwrap();
    let [out, error] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    (output.status.code().unwrap(), out, error)
}

/// Checks that the program prints this line and nothing else.
#[track_caller]
pub fn prints(command: &mut Command, line: &str) {
    assert_eq!(outcome(command), (0, format!("{line}\n"), String::new()));
}

/// Checks that the program stops with this message.
#[track_caller]
pub fn fails(command: &mut Command, message: &str) {
    let (status, out, error) = outcome(command);
    assert_eq!((status, &*out), (2, ""), "{error}");
    assert_eq!(error.lines().next(), Some(&*format!("error: {message}")));
}
