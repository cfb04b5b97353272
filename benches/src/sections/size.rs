//! The stripped size of a whole program.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::cargo;
use crate::contender::Contender;
use crate::lines::{self, Tool};
use crate::process::{attempt, run, scratch};
use crate::table::{self, whole};

pub fn print(contenders: &[Contender]) -> Result<()> {
    let empty = stripped_size(&build("empty", "")?)?;
    let mut sizes = Vec::new();
    for &contender in contenders {
        let program = build(contender.name, contender.library)?;
        check(contender, &program)?;
        sizes.push((contender, stripped_size(&program)? - empty));
    }

    println!(
        "\n## Size\n\n\
         A program that reads the process's arguments, help and errors included, at \
         `opt-level = 3` with LTO, stripped. An empty program is {} bytes.",
        whole(empty)
    );
    let cells = |&(contender, size): &(Contender, f64)| vec![contender.name.into(), whole(size)];
    let rows: Vec<_> = sizes.iter().map(cells).collect();
    table::print(1, &["Contender", "Bytes over an empty program"], &rows);
    Ok(())
}

/// Leaves the program, with its symbols, in `target/size`.
fn build(name: &str, library: &str) -> Result<PathBuf> {
    let program = scratch("size")?.join(name);
    fs::copy(cargo::contender(name, &[library])?, &program)?;
    Ok(program)
}

fn stripped_size(program: &Path) -> Result<f64> {
    let stripped = program.with_extension("stripped");
    run(Command::new("strip").arg(program).arg("-o").arg(&stripped))?;
    Ok(fs::metadata(stripped)?.len() as f64)
}

/// Makes sure that the program really has its parser, its help and its errors.
fn check(contender: Contender, program: &Path) -> Result<()> {
    let name = contender.name;
    run(Command::new(program).args(contender.spell(&lines::typical(0).words).split(' ')))?;
    let help = run(Command::new(program).arg("--help"))?;
    ensure!(help.contains("--recursive"), "{name} has no help");
    for line in Tool::Files.bad_lines() {
        let output = attempt(Command::new(program).args(line.split(' ')))?;
        let explained = !output.status.success() && !output.stderr.is_empty();
        ensure!(explained, "{name} has no error for {line:?}");
    }
    Ok(())
}
