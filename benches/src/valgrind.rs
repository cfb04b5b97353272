//! Counting the instructions and allocations of a measured program.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::{input, run};

/// The instructions spent on all of these command lines. The profile stays beside the program as
/// `PROGRAM.LABEL.callgrind`, for `callgrind_annotate`.
pub fn instructions(program: &Path, label: &str, lines: &str) -> Result<f64> {
    let profile = program.with_extension(format!("{label}.callgrind"));
    run(Command::new("valgrind")
        .args(["--quiet", "--tool=callgrind"])
        .arg("--toggle-collect=contenders::measure::measured")
        .arg(format!("--callgrind-out-file={}", profile.display()))
        .arg(program)
        .arg("count")
        .stdin(input(program, lines)?))?;

    figure_after("\ntotals: ", &fs::read_to_string(&profile)?)
        .filter(|&total| total > 0.0)
        .context("callgrind did not find the measured function")
}

/// The allocations and reallocations for these command lines. They are counted from outside
/// because a counting allocator would add instructions to the contenders that allocate.
pub fn allocations(program: &Path, lines: &str) -> Result<f64> {
    let in_mode = |mode| {
        let report = run(Command::new("valgrind")
            .arg("--log-fd=1")
            .arg(program)
            .arg(mode)
            .stdin(input(program, lines)?))?;
        figure_after("total heap usage: ", &report).context("cannot read memcheck's report")
    };
    Ok(in_mode("count")? - in_mode("idle")?)
}

fn figure_after(label: &str, text: &str) -> Option<f64> {
    let figure = text.split_once(label)?.1.split_whitespace().next()?;
    figure.replace(',', "").parse().ok()
}
