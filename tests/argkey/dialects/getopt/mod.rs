//! `Dialect::GNU` and `Dialect::POSIX` read every line as glibc's `getopt_long` does.

mod glibc;
mod lines;

use std::env;
use std::process::Command;

use argkey::{Dialect, ErrorKind, name};

/// The implicit value. No word holds it, so it is told apart from an empty one.
const LEFT_OUT: &str = "(left out)";

argkey::declare! {
    const CLI = argkey::parser("demo")
        .version("1")
        .flag::<'a', name!("all")>("")
        .flag::<'b', ()>("")
        .flag::<'1', ()>("")
        .named::<'o', name!("output"), std::ffi::OsStr>("")
        .named::<'n', (), std::ffi::OsStr>("")
        .named::<'d', name!("debug"), std::ffi::OsStr>("")
        .implicit(LEFT_OUT)
        .named::<'_', name!("log"), std::ffi::OsStr>("")
        .flag::<'_', name!("login")>("")
        .named::<'_', name!("color"), std::ffi::OsStr>("")
        .implicit(LEFT_OUT)
        .alias::<name!("colour")>()
        .named::<'_', name!("host"), std::ffi::OsStr>("")
        .flag::<'_', name!("verbose")>("")
        .flag::<'h', name!("help")>("")
        .shows_help()
        .flag::<'V', name!("version")>("")
        .shows_version()
        .positional::<'_', name!("file"), [u8]>("")
        .many();
}

#[derive(Debug, PartialEq)]
enum Reading {
    Accepted { options: Vec<(char, Option<Vec<u8>>)>, operands: Vec<Vec<u8>> },
    Help,
    Version,
    Refused,
}

fn read(dialect: Dialect, words: &[&[u8]], posixly_correct: Option<&'static str>) -> Reading {
    let variables = |name: &str| posixly_correct.filter(|_| name == "POSIXLY_CORRECT");
    let args = match CLI.dialect(dialect).parse_with_env(words, variables) {
        Ok(args) => args,
        Err(error) if error.kind() == ErrorKind::Help => return Reading::Help,
        Err(error) if error.kind() == ErrorKind::Version => return Reading::Version,
        Err(_) => return Reading::Refused,
    };
    let options = args.occurrences().filter_map(|one| {
        let (key, value) = match (one.parameter().short(), one.parameter().long()) {
            (Some('o'), _) => ('o', one.get::<'o'>()),
            (Some('n'), _) => ('n', one.get::<'n'>()),
            (Some('d'), _) => ('d', one.get::<'d'>()),
            (Some(flag), _) => (flag, None),
            (_, Some("log")) => ('L', one.get_by::<name!("log")>()),
            (_, Some("login")) => ('I', None),
            (_, Some("color")) => ('C', one.get_by::<name!("color")>()),
            (_, Some("host")) => ('H', one.get_by::<name!("host")>()),
            (_, Some("verbose")) => ('E', None),
            _ => return None,
        };
        let value = value.filter(|value| *value != LEFT_OUT);
        Some((key, value.map(|value| value.as_encoded_bytes().to_vec())))
    });
    let operands = args.get_by::<name!("file")>().map(<[u8]>::to_vec).collect();
    Reading::Accepted { options: options.collect(), operands }
}

/// Compares the two on every line. `mode` starts glibc's string of short options.
fn compare(dialect: Dialect, mode: &str, posixly_correct: Option<&'static str>) {
    let (mut total, mut accepted, mut differences) = (0, 0, Vec::new());
    lines::each(|words| {
        let (ours, theirs) = (read(dialect, words, posixly_correct), glibc::read(mode, words));
        total += 1;
        accepted += usize::from(matches!(theirs, Reading::Accepted { .. }));
        if ours != theirs {
            let words: Vec<_> = words.iter().map(|word| word.escape_ascii().to_string()).collect();
            differences.push(format!("{words:?}\n  argkey: {ours:?}\n  glibc:  {theirs:?}"));
        }
    });
    let count = differences.len();
    assert!(
        count == 0,
        "{count} of {total} lines differ:\n{}",
        differences[..count.min(8)].join("\n")
    );
    assert!(
        (total / 4..total * 3 / 4).contains(&accepted),
        "lopsided: {accepted} of {total} accepted"
    );
}

/// glibc reads the real variable, and setting one is unsound beside other threads. So unless it has
/// the wanted value already, the current test runs again in a process where it does.
fn compare_gnu(posixly_correct: Option<&'static str>) {
    if env::var("POSIXLY_CORRECT").ok().as_deref() == posixly_correct {
        return compare(Dialect::GNU, "", posixly_correct);
    }
    let output = Command::new(env::current_exe().unwrap())
        .args(["--exact", std::thread::current().name().unwrap()])
        .env_remove("POSIXLY_CORRECT")
        .envs(posixly_correct.map(|value| ("POSIXLY_CORRECT", value)))
        .output()
        .unwrap();
    let text = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && text.contains(" 1 passed"), "{text}");
}

#[test]
fn gnu_agrees() {
    compare_gnu(None);
}

#[test]
fn gnu_agrees_when_posixly_correct() {
    compare_gnu(Some("1"));
}

#[test]
fn posix_agrees_with_a_leading_plus() {
    compare(Dialect::POSIX, "+", None);
}
