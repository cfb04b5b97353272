//! The process's own arguments, variables, streams and status.

use std::process::Command;

use super::run::{command, fails, outcome, prints};

fn own() -> Command {
    command("own_process")
}

#[test]
fn the_words_after_the_name_are_parsed() {
    prints(&mut own(), "80 Default");
    prints(own().args(["a b", "-p", "8", "", "--", "-p"]), "8 CommandLine a b  -p");
}

#[test]
fn there_is_no_limit_on_their_number() {
    let names: Vec<_> = (0..2000).map(|number| number.to_string()).collect();
    prints(own().args(&names), &format!("80 Default {}", names.join(" ")));
}

#[test]
fn help_and_version_go_to_standard_output_with_status_0() {
    prints(own().arg("--version"), "own_process 1.2");
    let (status, out, error) = outcome(own().arg("-h"));
    assert_eq!((status, &*error), (0, ""));
    assert!(out.starts_with("Usage: own_process [OPTIONS]"), "{out}");
}

#[test]
fn an_error_goes_to_standard_error_with_status_2() {
    fails(own().arg("--bogus"), "unknown option '--bogus'");
}

#[test]
fn a_warning_goes_to_standard_error_and_the_program_runs() {
    let warning = "warning: '--old' is deprecated: leave it out\n";
    assert_eq!(outcome(own().arg("-o")), (0, "80 Default\n".into(), warning.into()));
}

#[test]
fn a_variable_stands_between_the_command_line_and_the_default() {
    prints(own().env("OWN_PROCESS_PORT", "7"), "7 Variable");
    prints(own().env("OWN_PROCESS_PORT", ""), "80 Default");
    prints(own().env("OWN_PROCESS_PORT", "bad").arg("-p8"), "8 CommandLine");
    fails(
        own().env("OWN_PROCESS_PORT", "-1"),
        "invalid value '-1' for '--port' in the variable OWN_PROCESS_PORT: must be from 0 to 65535",
    );
}

#[test]
fn parse_process_leaves_the_printing_to_the_caller() {
    prints(own().env("OWN_PROCESS_CALL", "result").args(["-o", "a"]), "80 Default a");
    for (word, message) in [("-x", "unknown option '-x'"), ("--help", "help requested")] {
        let (status, out, error) = outcome(own().env("OWN_PROCESS_CALL", "result").arg(word));
        assert_eq!((status, &*out, error.lines().count()), (1, "", 1));
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn a_lenient_parse_reads_the_process_too() {
    prints(
        own()
            .env("OWN_PROCESS_CALL", "lenient")
            .env("OWN_PROCESS_PORT", "7")
            .args(["-x", "a", "-t"]),
        "passed over: '--title' needs a value\n7 Variable a unknown:-x",
    );
}

#[cfg(unix)]
mod unix {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;
    use std::os::unix::process::CommandExt;

    use super::{fails, own, prints};

    fn latin1() -> &'static OsStr {
        OsStr::from_bytes(b"caf\xe9")
    }

    #[test]
    fn a_path_keeps_its_bytes() {
        prints(own().arg(latin1()), r"80 Default caf\xe9");
        prints(own().env("OWN_PROCESS_FILE", latin1()), r"80 Default caf\xe9");
    }

    #[test]
    fn text_must_be_utf8() {
        fails(
            own().arg("-t").arg(latin1()),
            r"invalid value 'caf\xe9' for '--title': expected UTF-8 text",
        );
        fails(
            own().env("OWN_PROCESS_TITLE", latin1()),
            r"invalid value 'caf\xe9' for '--title' in the variable OWN_PROCESS_TITLE: expected UTF-8 text",
        );
    }

    #[test]
    fn the_name_is_the_one_it_was_started_by() {
        prints(own().arg0("/usr/bin/größe.v2").arg("-V"), "größe.v2 1.2");
    }

    #[test]
    fn a_name_that_cannot_be_shown_gives_way_to_the_declared_one() {
        for name in [OsStr::new(""), OsStr::new("/"), OsStr::new("a\x1b[2J"), latin1()] {
            prints(own().arg0(name).arg("-V"), "fallback 1.2");
        }
    }
}
