//! Seeded parsers that mix features, with value types that are awkward for slots behind offsets: one
//! that owns memory, an over-aligned one, one of no size, and one that panics. The program counts what
//! is alive and checks alignment itself; valgrind sees the rest.

mod generate;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::Scratch;

/// Builds the program for this seed, with or without optimisation.
fn build(seed: u64, profile: &str) -> PathBuf {
    let name = format!("awkward-{seed}");
    let source = Path::new(env!("CARGO_TARGET_TMPDIR")).join(&name).with_extension("rs");
    fs::write(&source, generate::program(seed)).unwrap();
    let scratch = Scratch::new(&name, &[source]);
    let output = scratch.cargo("build").args(["--profile", profile]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Scratch::built(if profile == "dev" { "debug" } else { profile }, &name)
}

/// Runs the program, which prints how many lines were accepted, were refused and panicked.
fn check(command: &mut Command) {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let counts = String::from_utf8(output.stdout).unwrap();
    let counts: Vec<usize> =
        counts.split_whitespace().map(|count| count.parse().unwrap()).collect();
    assert!(counts.len() == 3 && counts.iter().all(|count| *count >= 20), "{counts:?}");
}

#[test]
fn every_value_is_aligned_and_dropped_once() {
    check(&mut Command::new(build(1, "dev")));
}

#[test]
#[ignore = "needs valgrind"]
fn valgrind_finds_no_fault() {
    for (seed, profile) in [(2, "dev"), (3, "release")] {
        let options = [
            "--quiet",
            "--error-exitcode=1",
            "--leak-check=full",
            "--errors-for-leak-kinds=definite",
        ];
        check(Command::new("valgrind").args(options).arg(build(seed, profile)));
    }
}
