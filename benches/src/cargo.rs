//! Building with cargo.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::process::{in_crate, run, scratch};

/// `cargo build` for the crate in `directory`, unaffected by the caller's flags and caches.
pub fn build(directory: &Path, target_directory: &Path) -> Command {
    let mut command = Command::new("cargo");
    command
        .args(["build", "--quiet", "--target-dir"])
        .arg(target_directory)
        .current_dir(directory)
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_ENCODED_RUSTFLAGS", "")
        .env("RUSTC_WRAPPER", "");
    command
}

/// Builds a program of `contenders/` with these features only. The next build of the same program
/// replaces the file that is returned.
pub fn contender(name: &str, features: &[&str]) -> Result<PathBuf> {
    eprintln!("building {name}");
    let target = scratch("contenders")?;
    run(build(&in_crate("contenders"), &target)
        .args(["--profile", "measured", "--bin", name])
        .args(["--no-default-features", "--features", &features.join(" ")]))?;
    Ok(target.join("measured").join(name))
}

/// Such as `rustc 1.95.0`.
pub fn rustc_version(rustc: &str) -> Result<String> {
    let version = run(Command::new(rustc).arg("--version"))?;
    Ok(version.split(" (").next().unwrap_or_default().trim().into())
}
