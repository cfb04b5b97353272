//! Default arguments in a variable.

use std::process::Command;

use super::folder::Folder;
use super::run::{command, fails, prints};

fn with(defaults: &str) -> Command {
    let mut command = command("gathered");
    command.env("GATHERED_DEFAULTS", defaults);
    command
}

#[test]
fn they_come_first_so_the_command_line_overrides_them() {
    prints(with("-n 1 a").arg("b"), "1|a|b");
    prints(with("-n 1").arg("-n2"), "2");
}

#[test]
fn an_unset_or_blank_variable_adds_nothing() {
    prints(command("gathered").arg("a"), "0|a");
    for defaults in ["", " \t\n", "# none"] {
        prints(with(defaults).arg("a"), "0|a");
    }
}

#[test]
fn they_are_split_by_the_dialects_quoting() {
    prints(with("'a b' c\\ d \"\" # e\r\ngröße").arg("'f g'"), "0|a b|c d||größe|'f g'");
    prints(
        with(r#"/N:3 "C:\My Files" it's"#).env("GATHERED_ON_WINDOWS", "1"),
        r"3|C:\My Files|it's",
    );
}

#[test]
fn an_open_quote_names_the_variable() {
    fails(
        &mut with("-n1 'a b"),
        "default arguments in GATHERED_DEFAULTS: open quote or escape at column 5: ''a b'",
    );
}

#[test]
fn they_may_name_argument_files() {
    let folder = Folder::new().with("a", "-n4 x");
    prints(with("@a y").current_dir(&folder.0).arg("z"), "4|x|y|z");
}

#[cfg(unix)]
#[test]
fn they_need_not_be_utf8() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let word = OsStr::from_bytes(b"caf\xe9");
    prints(
        command("gathered").env("GATHERED_DEFAULTS", word).arg(word),
        "0|caf\u{fffd}|caf\u{fffd}",
    );
}
