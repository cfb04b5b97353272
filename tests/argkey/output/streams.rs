//! Which stream gets which text, and what happens when it cannot be written.

use std::fs::File;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use super::process::{command, out, run};
use crate::support::program;

fn serve(line: &str) -> Command {
    command(program("examples/serve.rs"), line)
}

fn full_disk() -> File {
    File::options().write(true).open("/dev/full").unwrap()
}

/// A pipe whose reader has ended.
fn closed_pipe() -> Stdio {
    let mut reader = serve("-V").stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    let pipe = reader.stdin.take().unwrap();
    reader.wait().unwrap();
    pipe.into()
}

#[test]
fn help_and_version_go_to_standard_output() {
    assert!(out(&mut serve("--help")).starts_with("Serves static files"));
    assert_eq!(out(&mut serve("-V")), "serve 1.4.0\n");
}

#[test]
fn errors_go_to_standard_error_with_status_2_and_no_colour() {
    for line in ["strat", "start nowhere"] {
        let printed = run(serve(line).env("TERM", "xterm"));
        assert_eq!((printed.status, printed.out.as_str()), (2, ""));
        assert!(printed.error.starts_with("error: ") && !printed.error.contains('\x1b'));
    }
}

#[test]
fn a_warning_goes_to_standard_error_and_the_program_goes_on() {
    let printed = run(&mut serve("start . --gzip"));
    assert_eq!(printed.error, "warning: '--gzip' is deprecated: use --compress gzip\n");
    assert!(printed.status == 0 && printed.out.starts_with("Would serve"));
    assert_eq!(run(serve("start . --gzip").stderr(full_disk())).status, 0);
}

#[test]
fn a_closed_pipe_is_quiet() {
    assert_eq!(out(serve("--help").stdout(closed_pipe())), "");
    assert_eq!(run(serve("strat").stderr(closed_pipe())).status, 2);
}

#[test]
fn a_full_disk_is_a_failure() {
    let printed = run(serve("--help").stdout(full_disk()));
    assert_eq!(printed.status, 1);
    assert!(printed.error.starts_with("error: cannot write to standard output"), "{printed:?}");
    assert_eq!(run(serve("--help").stdout(full_disk()).stderr(full_disk())).status, 1);
    assert_eq!(run(serve("strat").stderr(full_disk())).status, 2);
}

#[test]
fn the_name_comes_from_the_process_if_it_is_printable() {
    let usage = |name| out(command(program("tests/programs/renamed.rs"), "-h").arg0(name));
    assert!(usage("/opt/other").starts_with("Usage: other\n"));
    assert!(usage("bad\x1b[2J").starts_with("Usage: fallback\n"));
}
