//! The text of errors.

use argkey::{Dialect, Error, Short, name};

use super::tool::{pack, report, tag, vc};

#[track_caller]
fn check(report: String, message: &str) {
    assert_eq!(report.lines().next().unwrap(), format!("error: {message}"));
}

#[test]
fn a_report_has_the_message_a_tip_the_usage_and_a_pointer_to_help() {
    let expected = "\
error: unknown option '--quite'

  tip: did you mean '--quiet'?

Usage: vc push [OPTIONS] --remote <REMOTE> <--all|--tags>

For more information, try '--help'.
";
    assert_eq!(report!(vc(), "push --quite"), expected);
}

#[test]
fn a_refused_value_needs_no_usage() {
    let expected = "\
error: invalid value '0' for '--level': must be from 1 to 9

For more information, try '--help'.
";
    assert_eq!(report!(pack(), "-l0"), expected);
}

#[test]
fn options_and_values() {
    for (line, message) in [
        ("-y", "unknown option '-y'"),
        ("-aé", "unknown option '-é' in '-aé'"),
        ("--wrong=1", "unknown option '--wrong'"),
        ("--archive=no", "unexpected value 'no' for '--archive'"),
        ("-l", "'--level' needs a value"),
        ("--span 1", "'--span' needs 2 values"),
        ("--span 1 x", "invalid value 'x' for '--span': expected an integer"),
        ("--span 1 128", "invalid value '128' for '--span': must be from -128 to 127"),
        ("-l 300", "invalid value '300' for '--level': must be from 1 to 9"),
        ("-x logs,lock", "invalid value 'lock' for '-x': expected one of logs, locks"),
        ("-p ''", "invalid value '' for '--pace': expected one of slow, fast"),
        ("-D x", "invalid value 'x' for '-D': expected KEY=VALUE"),
        ("-k a -k b", "'--key' can be given only once"),
        ("-z -t", "'--type' cannot be used with '--zip'"),
        ("-s", "'--sign' requires '--key'"),
        ("-o snyc", "unknown sub-option 'snyc' for '-o': expected one of sync, pace"),
        ("-o pace", "sub-option 'pace' needs a value"),
        ("-o pace=lo", "invalid value 'lo' for sub-option 'pace': expected one of low, high"),
        ("-o sync=1", "unexpected value '1' for sub-option 'sync'"),
    ] {
        check(report!(pack(), line), message);
    }
}

#[test]
fn subcommands_and_what_is_required() {
    for (line, message) in [
        ("", "a command is required: push, stash, pull"),
        ("plum", "unknown command 'plum': expected one of push, stash, pull"),
        ("push", "'--remote' is required"),
        ("push -r x", "one of these is required: '--all', '--tags'"),
        ("push -rx --all --tags", "'--tags' cannot be used with '--all'"),
        ("stash drop", "'<WHICH>' is required"),
        ("stash drop first x", "unexpected argument 'x'"),
    ] {
        check(report!(vc(), line), message);
    }
}

#[test]
fn dialects_spell_their_own_way() {
    for (dialect, line, message, help) in [
        (
            Dialect::GNU,
            "--pr",
            "ambiguous option '--pr': could be '--print', '--preview'",
            "--help",
        ),
        (Dialect::POSIX, "word -a", "unexpected argument 'word'", "--help"),
        (Dialect::WINDOWS, "/prnt:1", "unknown option '/prnt'", "/help"),
        (Dialect::WINDOWS, "/P:x", "invalid value 'x' for '/print': expected an integer", "/help"),
        (Dialect::SINGLE_DASH, "-print", "'-print' needs a value", "-help"),
    ] {
        let report = report!(tag().dialect(dialect), line);
        assert!(report.ends_with(&format!("try '{help}'.\n")), "{report}");
        check(report, message);
    }
}

#[test]
fn a_variable_is_named() {
    let error = pack().parse_with_env::<&str>(&[], |_| Some("0")).unwrap_err();
    let message = "invalid value '0' for '--level' in the variable PACK_LEVEL: must be from 1 to 9";
    check(pack().report(&error).to_string(), message);
}

#[test]
fn a_line_that_cannot_be_split_gets_the_message_alone() {
    let mut line = *b"-p 'one";
    let error = tag().parse_line(&mut line).unwrap_err();
    assert_eq!(
        tag().report(&error).to_string(),
        "error: open quote or escape at column 4: ''one'\n"
    );
}

#[test]
fn a_word_is_escaped_and_shortened() {
    let shown = |word: &[u8]| tag().report(&tag().parse(&[word]).unwrap_err()).to_string();
    check(shown(b"a\x1b[2Jb\nc\x7f"), r"unexpected argument 'a\x1b[2Jb\nc\x7f'");
    check(shown(b"caf\xe9"), r"unexpected argument 'caf\xe9'");
    check(shown("\u{9b}\u{202e}".as_bytes()), r"unexpected argument '\xc2\x9b\xe2\x80\xae'");
    check(
        shown("é".repeat(50_000).as_bytes()),
        &format!("unexpected argument '{}...'", "é".repeat(60)),
    );
}

#[test]
fn no_part_of_a_report_repeats_a_word_as_it_came() {
    for word in ["\x1b[2J\r".to_owned(), "y".repeat(100_000)] {
        for start in ["-", "-a", "--", "--archive=", "-l", "-o", "-opace=", "-xlogs,", "-D"] {
            let words = ["-k", "--", &format!("{start}{word}")];
            let report = pack().report(&pack().parse(&words).unwrap_err()).to_string();
            assert!(report.len() < 500 && !report.contains(['\x1b', '\r']), "{report}");
        }
    }
}

#[test]
fn a_program_reports_its_own_error_in_the_same_style() {
    let expected = "\
error: nothing to do

Usage: tag [OPTIONS]

For more information, try '--help'.
";
    assert_eq!(tag().report(&Error::custom("nothing to do")).to_string(), expected);

    let args = vc().parse(&["push", "--all", "-r", "far"]).unwrap();
    let error = args.command::<name!("push")>().unwrap().invalid::<Short<'r'>>("no such remote");
    let report = vc().report(&error).to_string();
    assert!(report.contains("Usage: vc push "), "{report}");
    check(report, "invalid value 'far' for '--remote': no such remote");
}
