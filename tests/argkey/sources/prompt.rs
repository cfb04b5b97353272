//! Asking for missing values, on a real pseudo-terminal.
#![expect(unsafe_code, reason = "`std` cannot open a pseudo-terminal")]

use std::ffi::{c_int, c_void};
use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::FromRawFd;
use std::process::{Command, Stdio};
use std::ptr::null_mut;

use super::run::{command, fails};

const PORT: &str = "Port to use (--port): ";
const FILE: &str = "File to send (<FILE>): ";

/// The person's side of a new terminal, and the program's.
fn terminal() -> (File, File) {
    type Unset = *mut c_void;
    unsafe extern "C" {
        fn openpty(ours: &mut c_int, theirs: &mut c_int, _: Unset, _: Unset, _: Unset) -> c_int;
    }
    let (mut ours, mut theirs) = (0, 0);
    // SAFETY: the name, settings and size may be null.
    assert_eq!(unsafe { openpty(&mut ours, &mut theirs, null_mut(), null_mut(), null_mut()) }, 0);
    // SAFETY: both descriptors are new. Their clones are not passed on to other tests' programs.
    [ours, theirs].map(|fd| unsafe { File::from_raw_fd(fd) }.try_clone().unwrap()).into()
}

/// Types each answer at a prompt, and ends the input at any further one. Returns the status, what
/// the terminal showed, and standard output.
fn converse(mut command: Command, answers: &[&[u8]]) -> (i32, String, String) {
    let (mut ours, theirs) = terminal();
    command.stdin(theirs.try_clone().unwrap()).stderr(theirs).stdout(Stdio::piped());
    let child = command.env("NO_COLOR", "1").spawn().unwrap();
    // Reading fails once nobody holds the program's side.
    drop(command);

    let (mut screen, mut byte, mut answers) = (Vec::new(), [0], answers.iter());
    while ours.read_exact(&mut byte).is_ok() {
        screen.extend(byte);
        if screen.ends_with(b"): ") {
            ours.write_all(answers.next().copied().unwrap_or(b"\x04")).unwrap();
        }
    }
    let output = child.wait_with_output().unwrap();
    let screen = String::from_utf8_lossy(&screen).replace("\r\n", "\n");
    (output.status.code().unwrap(), screen, String::from_utf8(output.stdout).unwrap())
}

#[track_caller]
fn check(words: &[&str], answers: &[&[u8]], screen: &str, line: &str) {
    let mut command = command("prompted");
    command.args(words);
    assert_eq!(converse(command, answers), (0, screen.into(), format!("{line}\n")));
}

#[test]
fn each_missing_required_value_is_asked_for() {
    check(&[], &[b"22\n", b"a.txt\n"], &format!("{PORT}22\n{FILE}a.txt\n"), "22 Prompt [a.txt]");
    check(&["a"], &[b"22\n"], &format!("{PORT}22\n"), "22 Prompt [a]");
    check(&["a", "-p1"], &[], "", "1 CommandLine [a]");
}

#[test]
fn a_variable_spares_the_question() {
    let mut command = command("prompted");
    command.env("PROMPTED_PORT", "7").arg("a");
    assert_eq!(converse(command, &[]), (0, String::new(), "7 Variable [a]\n".into()));
}

#[test]
fn a_refused_or_empty_answer_is_asked_for_again() {
    let refusal = "error: invalid value '0' for '--port': must be from 1 to 1023";
    let screen = format!("{PORT}0\n{refusal}\n{PORT}\n{PORT}9\n");
    check(&["a"], &[b"0\n", b"\n", b"9\n"], &screen, "9 Prompt [a]");
}

#[test]
fn an_answer_is_one_word_exactly_as_typed() {
    check(&["-p1"], &[b" -a #b \n"], &format!("{FILE} -a #b \n"), "1 CommandLine [ -a #b ]");
    check(&["-p1"], &[b"caf\xe9\n"], &format!("{FILE}caf\u{fffd}\n"), r"1 CommandLine [caf\xe9]");
}

#[test]
fn a_subcommands_list_is_asked_for_and_keeps_nothing_of_a_refused_answer() {
    let refusal = "error: invalid value '300' for '-m': must be from 0 to 255";
    let screen = format!("(-m): 1,300\n{refusal}\n(-m): 2,3\n");
    check(&["-p1", "a", "mark"], &[b"1,300\n", b"2,3\n"], &screen, "1 CommandLine [a] [2, 3]");
}

#[test]
fn the_end_of_input_gives_the_usual_error() {
    for (typed, shown) in [(&b"\x04"[..], ""), (b"2\x04\x04", "2")] {
        let (status, screen, out) = converse(command("prompted"), &[typed]);
        assert_eq!((status, &*out), (2, ""));
        assert!(
            screen.starts_with(&format!("{PORT}{shown}\nerror: '--port' is required\n")),
            "{screen}"
        );
    }
}

#[test]
fn nothing_is_asked_before_help_or_about_a_wrong_line() {
    for (words, expected) in
        [(&["--help"][..], 0), (&["--bogus"], 2), (&["a", "b"], 2), (&["a", "mark", "-x"], 2)]
    {
        let mut command = command("prompted");
        command.args(words);
        let (status, screen, _) = converse(command, &[]);
        assert!(status == expected && !screen.contains("): "), "{words:?}: {screen}");
    }
}

#[test]
fn nothing_is_asked_unless_both_input_and_errors_are_a_terminal() {
    fails(&mut command("prompted"), "'--port' is required");

    let (mut ours, theirs) = terminal();
    ours.write_all(b"22\na\n").unwrap();
    fails(command("prompted").stdin(theirs), "'--port' is required");

    let (mut ours, theirs) = terminal();
    assert_eq!(command("prompted").stderr(theirs).output().unwrap().status.code(), Some(2));
    let mut start = [0; 6];
    ours.read_exact(&mut start).unwrap();
    assert_ne!(start, PORT.as_bytes()[..6]);
}
