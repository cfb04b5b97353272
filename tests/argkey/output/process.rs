//! Running a program, and keeping what it printed.

use std::ffi::OsStr;
use std::process::Command;

#[derive(Debug, PartialEq, Eq)]
pub struct Printed {
    pub status: i32,
    pub out: String,
    pub error: String,
}

/// A command with these words, split as a shell would, and with no variables.
pub fn command(program: impl AsRef<OsStr>, line: &str) -> Command {
    let mut command = Command::new(program);
    command.args(shlex::split(line).unwrap()).env_clear();
    command
}

pub fn run(command: &mut Command) -> Printed {
    let output = command.output().unwrap();
    Printed {
        status: output.status.code().expect("a signal ended the program"),
        out: String::from_utf8(output.stdout).unwrap(),
        error: String::from_utf8(output.stderr).unwrap(),
    }
}

/// The standard output of a run that must succeed with nothing on standard error.
#[track_caller]
pub fn out(command: &mut Command) -> String {
    let printed = run(command);
    assert_eq!((printed.status, printed.error.as_str()), (0, ""));
    printed.out
}
