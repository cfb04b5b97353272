//! Running other programs, and where their files go.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use anyhow::{Context, Result, ensure};
use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

/// A path inside the benchmark crate.
pub fn in_crate(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A directory inside `target`, made if it is missing.
pub fn scratch(path: &str) -> Result<PathBuf> {
    let directory = in_crate("target").join(path);
    fs::create_dir_all(&directory)?;
    Ok(directory)
}

/// Runs a command that may fail.
pub fn attempt(command: &mut Command) -> Result<Output> {
    let output = command.output();
    output.with_context(|| format!("cannot start {:?}", command.get_program()))
}

/// Runs a command that must succeed, and returns what it printed.
pub fn run(command: &mut Command) -> Result<String> {
    let output = attempt(command)?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{command:?} ended with {}\n{errors}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}

/// The CPU seconds, user and system, of a command and of all that it starts.
pub fn cpu_seconds(command: &mut Command) -> Result<f64> {
    let so_far = || {
        getrusage(UsageWho::RUSAGE_CHILDREN)
            .map(|usage| (usage.user_time() + usage.system_time()).num_microseconds())
    };
    let before = so_far()?;
    run(command)?;
    Ok((so_far()? - before) as f64 / 1e6)
}

/// Standard input for a measured program. A pipe would deliver the text in pieces of varying size,
/// which moves the words in memory and with them the count of instructions.
pub fn input(program: &Path, text: &str) -> Result<File> {
    let path = program.with_extension("input");
    fs::write(&path, format!("{text}\n"))?;
    Ok(File::open(path)?)
}
