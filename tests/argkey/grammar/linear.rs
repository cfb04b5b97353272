//! The cost of a parse grows with the number of words, and no faster.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{Scratch, root};

/// The program, optimised: callgrind would take minutes over a debug build.
fn build() -> PathBuf {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("linear");
    let scratch = Scratch::new("linear", &[root().join("tests/programs/linear.rs")]);
    let output =
        scratch.cargo("build").arg("--release").arg("--target-dir").arg(&target).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    target.join("release/linear")
}

fn instructions(program: &Path, shape: &str, words: u32) -> f64 {
    let profile = Path::new(env!("CARGO_TARGET_TMPDIR")).join("linear.callgrind");
    let output = Command::new("valgrind")
        .args(["--tool=callgrind", "--toggle-collect=linear::measured"])
        .arg(format!("--callgrind-out-file={}", profile.display()))
        .arg(program)
        .args([shape, &words.to_string()])
        .output()
        .expect("valgrind is installed");
    let log = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{log}");
    let (_, count) = log.lines().find_map(|line| line.split_once("Collected :")).unwrap();
    count.trim().parse().unwrap()
}

#[test]
#[ignore = "needs valgrind"]
fn ten_times_the_words_cost_ten_times_the_instructions() {
    let program = build();
    let shapes = String::from_utf8(Command::new(&program).output().unwrap().stdout).unwrap();
    assert!(!shapes.is_empty());
    for shape in shapes.lines() {
        let [few, many] = [10_000, 100_000].map(|words| instructions(&program, shape, words));
        println!("{shape}: {few} and {many} instructions, {:.2} times", many / few);
        assert!(few > 10_000.0 && many / few < 10.1, "{shape}: {few}, then {many}");
    }
}
