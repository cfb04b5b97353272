//! Large declarations build without a raised recursion limit. Each is a program of its own, so that
//! this binary stays quick to build.

use std::process::Command;

use crate::support::program;

#[track_caller]
fn check(source: &str, words: &[&str], sum: &str) {
    let output = Command::new(program(source)).args(words).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    assert_eq!(String::from_utf8_lossy(&output.stdout).trim(), sum);
}

#[test]
fn a_chain_of_100_parameters_runs_on_a_1_mb_stack() {
    check("tests/programs/long-chain.rs", &["--a0=1001", "--e5=20001", "--j9", "300001"], "321100");
}

#[test]
fn groups_give_a_command_250_parameters() {
    check(
        "tests/programs/many-groups.rs",
        &["--a0=1001", "--m5=20001", "--y9", "300001"],
        "321250",
    );
}

#[test]
fn declare_takes_250_parameters_and_140_subcommands_in_one_command() {
    check("tests/programs/wide.rs", &["--a0=1001", "--y9", "300001", "n9"], "301250 n9");
}
