//! Counting the instructions and allocations of a measured program.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::run;

/// `program` under valgrind with these options; without any, by itself. It gets no variables,
/// since a look-up costs more the more there are.
pub fn command(options: &[&str], program: &Path) -> Command {
    let mut command =
        Command::new(if options.is_empty() { program } else { Path::new("valgrind") });
    command.env_clear().envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
    if !options.is_empty() {
        command.args(options).arg(program);
    }
    command
}

/// The instructions that the parses take in the [`command`] that `start` gives. The profile stays,
/// for `callgrind_annotate`.
pub fn instructions(profile: &Path, start: impl Fn(&[&str]) -> Result<Command>) -> Result<f64> {
    let output = format!("--callgrind-out-file={}", profile.display());
    let only = "--toggle-collect=contenders::measure::measured";
    run(start(&["--quiet", "--tool=callgrind", only, &output])?.env("MODE", "count"))?;
    figure_after("\ntotals: ", &fs::read_to_string(profile)?)
        .filter(|&total| total > 0.0)
        .context("callgrind did not find the measured function")
}

/// Their allocations and reallocations. These are counted from outside because a counting
/// allocator would add instructions to the contenders that allocate.
pub fn allocations(start: impl Fn(&[&str]) -> Result<Command>) -> Result<f64> {
    let in_mode = |mode| {
        let report = run(start(&["--log-fd=1"])?.env("MODE", mode))?;
        figure_after("total heap usage: ", &report).context("cannot read memcheck's report")
    };
    Ok(in_mode("count")? - in_mode("idle")?)
}

fn figure_after(label: &str, text: &str) -> Option<f64> {
    let figure = text.split_once(label)?.1.split_whitespace().next()?;
    figure.replace(',', "").parse().ok()
}
