//! The examples of settings and of handlers that await, run as programs.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::sources::run::{fails, prints};
use crate::support::Scratch;

fn example(name: &str, line: &str) -> Command {
    static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| Scratch::examples(&["settings", "timer"]));
    let mut command = Command::new(FOLDER.join(name));
    command.env_clear().current_dir(env!("CARGO_TARGET_TMPDIR")).args(line.split_whitespace());
    command
}

fn write(name: &str, text: &str) {
    std::fs::write(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), text).unwrap();
}

#[test]
fn settings_come_from_the_file_that_the_line_names() {
    write("good.toml", "port = 8080\nallow = ['a b', 'c']\n[log]\nverbose = true\n");
    prints(&mut example("settings", ""), "port 80, from Default\nallow []\nverbose false");
    prints(
        &mut example("settings", "--config good.toml"),
        "port 8080, from Configuration\nallow [\"a b\", \"c\"]\nverbose true",
    );
    prints(
        example("settings", "--no-verbose -ax")
            .envs([("SETTINGS_CONFIG", "good.toml"), ("SETTINGS_PORT", "81")]),
        "port 81, from Variable\nallow [\"x\"]\nverbose false",
    );
}

#[test]
fn a_bad_setting_is_refused_with_its_place() {
    write("bad.toml", "port = 0\nallow = { host = 1 }\n");
    fails(
        &mut example("settings", "-cbad.toml"),
        "invalid value '0' for '--port' in bad.toml, at port: must be at least 1",
    );
    fails(&mut example("settings", "-cbad.toml -p1"), "unexpected table in bad.toml, at allow");
}

#[test]
fn timer_awaits_the_chosen_handler() {
    prints(&mut example("timer", "count 2 -e1ms"), "2\n1\ngo");
    prints(&mut example("timer", "race 1h -l1ms"), "too late");
    prints(&mut example("timer", "race 1ms -l1h"), "in time");
    prints(&mut example("timer", "idle"), "idle");
}
