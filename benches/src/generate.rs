//! Crates that are written on the spot, each in `target/generated/NAME`.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::cargo;
use crate::process::{in_crate, scratch};

/// The dependency on argkey, from a generated crate's directory.
pub const ARGKEY: &str = r#"argkey = { path = "../../../.." }"#;

/// The long name of the parameter at `index`, below 100. Each ten in a row use every word once, so
/// names are as long on average with 10 parameters as with 100. Like real ones, they share words.
pub fn long_name(index: usize) -> String {
    const FIRST: [&str; 10] =
        ["input", "log", "cache", "max", "output", "retry", "server", "color", "min", "thread"];
    const SECOND: [&str; 10] =
        ["size", "level", "dir", "depth", "format", "count", "port", "mode", "timeout", "limit"];
    format!("{}-{}", FIRST[index % 10], SECOND[(index + index / 10) % 10])
}

/// The short key of the parameter at `index`, while they last. Help and version keep theirs.
pub fn short_key(index: usize) -> Option<char> {
    let keys = ('a'..='z').chain('A'..='Z').chain('0'..='9');
    keys.filter(|key| !matches!(key, 'h' | 'V')).nth(index)
}

/// Both keys of the parameter at `index`, as argkey's generic arguments.
pub fn argkey_keys(index: usize) -> String {
    format!("{:?}, name!({:?})", short_key(index).unwrap_or('_'), long_name(index))
}

/// A statement that reads the parameter at `index` from argkey's `args`.
pub fn argkey_read(index: usize) -> String {
    match short_key(index) {
        Some(key) => format!("    black_box(args.get::<{key:?}>());\n"),
        None => format!("    black_box(args.get_by::<name!({:?})>());\n", long_name(index)),
    }
}

/// A program in a workspace of its own, with the versions of the benchmark's lock file.
pub struct Crate {
    name: String,
    pub directory: PathBuf,
    /// Shared by all generated crates, so that their dependencies are built once.
    target: PathBuf,
}

impl Crate {
    pub fn write(name: &str, dependencies: &str, source: &str) -> Result<Self> {
        eprintln!("building {name}");
        let directory = scratch(&format!("generated/{name}"))?;
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n\n[workspace]\n\n\
             [dependencies]\n{dependencies}\n\n\
             [profile.release]\nlto = true\ncodegen-units = 1\n"
        );
        fs::write(directory.join("Cargo.toml"), manifest)?;
        fs::copy(in_crate("Cargo.lock"), directory.join("Cargo.lock"))?;

        // Left alone when it is the same, so that cargo need not build it again.
        let main = scratch(&format!("generated/{name}/src"))?.join("main.rs");
        if !fs::read_to_string(&main).is_ok_and(|old| old == source) {
            fs::write(main, source)?;
        }
        Ok(Self { name: name.into(), directory, target: scratch("generated/target")? })
    }

    pub fn build(&self) -> Command {
        cargo::build(&self.directory, &self.target)
    }

    /// The program that was built with the `debug` or the `release` profile.
    pub fn program(&self, profile: &str) -> PathBuf {
        self.target.join(profile).join(&self.name)
    }
}
