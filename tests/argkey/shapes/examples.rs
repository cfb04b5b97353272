//! The examples of subcommands and callbacks, run as programs.

use std::process::Command;

use crate::support::program;

#[track_caller]
fn check(example: &str, line: &str, status: i32, start: &str) {
    let mut command = Command::new(program(&format!("examples/{example}.rs")));
    let output = command.args(shlex::split(line).unwrap()).env_clear().output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(text.starts_with(start), "{text}");
    assert_eq!(output.status.code(), Some(status));
}

#[test]
fn vc_runs_the_chosen_subcommand() {
    check("vc", "", 0, "status of . as Long\n");
    check("vc", "-s -C work", 0, "status of work as Short\n");
    check("vc", "ci -am 'First draft' -v", 0, "in .\ncommit \"First draft\" with all changes\n");
    check("vc", "commit -m x a b", 0, "commit \"x\" with a, b\n");
    check("vc", "push --timeout 5", 0, "push origin, 5 s, 0 retries\n");
    check("vc", "pull --retries=2 fork", 0, "pull fork, 30 s, 2 retries\n");
    check("vc", "remote add fork ../fork", 0, "add the remote fork at ../fork\n");
    check("vc", "remote rm fork", 0, "remove the remote fork\n");
    check("vc", "remote", 2, "error: a command is required");
    check("vc", "commit -m x", 2, "error: one of these is required");
}

#[test]
fn callbacks_run_in_the_order_of_the_line() {
    check("callbacks", "-a2 -m 10 -pa 1 --negate -p", 0, "20\n-21\n= -21\n");
    check("callbacks", "-m 10 -a2", 0, "= 2\n");
    check("callbacks", "-p -a x", 2, "error: invalid value 'x'");
}
