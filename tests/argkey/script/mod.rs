//! The `argkey` command, for shell scripts.

mod agreement;
mod conditions;
mod declaring;
mod extents;
#[cfg(unix)]
mod generating;
#[cfg(unix)]
mod interpreters;
mod mistakes;
mod origins;
#[cfg(unix)]
mod round_trips;
#[cfg(unix)]
mod running;
mod saved;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::Value;

const ARGKEY: &str = env!("CARGO_BIN_EXE_argkey");

/// What a program printed, and how it ended.
#[derive(Debug, PartialEq, Eq)]
struct Ended {
    status: i32,
    out: String,
    error: String,
}

fn ended(command: &mut Command) -> Ended {
    let output = command.output().unwrap();
    Ended {
        status: output.status.code().expect("a signal ended the program"),
        out: String::from_utf8_lossy(&output.stdout).into(),
        error: String::from_utf8_lossy(&output.stderr).into(),
    }
}

/// A program that finds `argkey` on its `PATH`, and has no other variable.
fn command(program: impl AsRef<Path>) -> Command {
    let inherited = env::var_os("PATH").unwrap();
    let own = Path::new(ARGKEY).parent().unwrap().to_owned();
    let path = env::join_paths([own].into_iter().chain(env::split_paths(&inherited))).unwrap();
    let mut command = Command::new(program.as_ref());
    command.env_clear().env("PATH", path);
    command
}

/// A new, empty folder.
fn folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("script").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// The call for a script `t` with this declaration, and the words of `line`.
fn call(language: &str, declaration: &str, line: &str) -> Command {
    let mut call = command(ARGKEY);
    call.args(["--string", declaration, language, "t"]).args(shlex::split(line).unwrap());
    call
}

/// The values of a call for JSON that must succeed.
#[track_caller]
fn values_of(call: &mut Command) -> Value {
    let ended = ended(call);
    assert_eq!((ended.status, ended.error.as_str()), (0, ""));
    serde_json::from_str::<Value>(&ended.out).unwrap()["values"].take()
}

#[track_caller]
fn values(declaration: &str, line: &str) -> Value {
    values_of(&mut call("json", declaration, line))
}

/// The first block of code on the command's page that holds `needle`.
fn documented(needle: &str) -> &'static str {
    let blocks = include_str!("../../../docs/scripts.md").split("```").skip(1).step_by(2);
    let mut blocks = blocks.map(|block| block.split_once('\n').unwrap().1);
    blocks.find(|block| block.contains(needle)).unwrap()
}
