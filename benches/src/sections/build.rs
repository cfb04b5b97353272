//! Build time, of a user's crate after an edit and of argkey itself.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result};

use crate::cargo;
use crate::contender::{ARGKEY, CLAP, Contender};
use crate::declarations::{CASES, Case, EDITED};
use crate::generate::{self, Crate};
use crate::process::{cpu_seconds, run, scratch};
use crate::table;

const RUNS: usize = 3;

const CLAP_DERIVE: &str = r#"clap = { version = "4", features = ["derive"] }"#;
const THISERROR: &str = r#"thiserror = { version = "2", default-features = false }"#;

/// What one library costs for one case.
struct Cost {
    /// CPU seconds after an edit: `cargo check`, then `cargo build`.
    edits: [f64; 2],
    /// CPU seconds for the first `cargo build` of the user's crate alone.
    first: f64,
    megabytes: f64,
    binary_megabytes: f64,
}

pub fn print(contenders: &[Contender]) -> Result<()> {
    if !contenders.contains(&ARGKEY) || !contenders.contains(&CLAP) {
        return Ok(());
    }
    let mut rows = Vec::new();
    for (number, case) in CASES.iter().enumerate() {
        let ours =
            measure(&format!("build-argkey-{number}"), generate::ARGKEY, case, case.argkey())?;
        let theirs = measure(&format!("build-clap-{number}"), CLAP_DERIVE, case, case.clap())?;
        let pair = |figure: fn(&Cost) -> f64, decimals| {
            format!("{:.decimals$} ({:.decimals$})", figure(&ours), figure(&theirs))
        };
        rows.push(vec![
            case.title(),
            pair(|cost| cost.edits[0], 2),
            pair(|cost| cost.edits[1], 2),
            pair(|cost| cost.first, 1),
            pair(|cost| cost.megabytes, 0),
            pair(|cost| cost.binary_megabytes, 0),
        ]);
    }
    println!(
        "\n## Build time\n\n\
         CPU seconds after editing one help text, the best of {RUNS}, with Cargo's default profile. \
         clap derive's figure is in brackets."
    );
    let header = [
        "Declaration",
        "`cargo check`",
        "`cargo build`",
        "First build",
        "Memory, MB",
        "Binary, MB",
    ];
    table::print(1, &header, &rows);

    let mut rows = Vec::new();
    for (name, dependency) in
        [("argkey", generate::ARGKEY), ("clap", CLAP_DERIVE), ("thiserror", THISERROR)]
    {
        rows.push(vec![name.into(), format!("{:.1}", clean_build(name, dependency)?)]);
    }
    table::print(1, &["Debug build of the dependency, from nothing", "CPU seconds"], &rows);
    Ok(())
}

fn measure(name: &str, dependency: &str, case: &Case, source: String) -> Result<Cost> {
    let generated = Crate::write(name, dependency, "fn main() {}\n")?;
    let main = generated.directory.join("src/main.rs");
    // The CPU seconds and the peak memory of one command, by GNU time.
    let cargo = |subcommand: &str| -> Result<(f64, f64)> {
        let (report, target) = (generated.directory.join("time"), scratch("generated/edited")?);
        let mut command = Command::new("time");
        command.args(["-f", "%M", "-o"]).arg(&report).args([env!("CARGO"), subcommand, "--quiet"]);
        command.current_dir(&generated.directory).env("CARGO_TARGET_DIR", target);
        for variable in ["CARGO_INCREMENTAL", "CARGO_PROFILE_DEV_DEBUG", "RUSTFLAGS"] {
            command.env_remove(variable);
        }
        let seconds = cpu_seconds(&mut command)?;
        Ok((seconds, fs::read_to_string(report)?.trim().parse::<f64>()? / 1024.0))
    };
    cargo("check")?;
    cargo("build")?;
    fs::write(&main, &source)?;
    cargo("check")?;
    let first = cargo("build")?.0;

    let (mut edits, mut megabytes) = ([f64::INFINITY; 2], 0.0_f64);
    for edit in 1..=RUNS {
        fs::write(&main, source.replacen(EDITED, &format!("{EDITED}{}", "!".repeat(edit)), 1))?;
        for (best, subcommand) in edits.iter_mut().zip(["check", "build"]) {
            let (seconds, peak) = cargo(subcommand)?;
            (*best, megabytes) = (best.min(seconds), megabytes.max(peak));
        }
    }
    let program = scratch("generated/edited")?.join("debug").join(name);
    run(Command::new(&program).args(case.line())).context("the program refuses its line")?;
    let binary_megabytes = fs::metadata(program)?.len() as f64 / 1e6;
    Ok(Cost { edits, first, megabytes, binary_megabytes })
}

/// Builds an empty program with one dependency, from nothing.
fn clean_build(name: &str, dependency: &str) -> Result<f64> {
    let generated = Crate::write(&format!("clean-{name}"), dependency, "fn main() {}\n")?;
    let target = scratch("generated/clean-target")?;
    fs::remove_dir_all(&target)?;
    cpu_seconds(&mut cargo::build(&generated.directory, &target))
}
