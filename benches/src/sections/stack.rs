//! Peak stack on a Cortex-M3, as the image `firmware/src/bin/stack.rs` measures it in QEMU.

use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};

use super::flash;
use crate::contender::{ARGKEY, Contender};
use crate::process::run;
use crate::table::{self, Targets, whole};

const QEMU: &str = "qemu-system-arm -machine lm3s6965evb -display none -monitor none \
                    -serial stdio -nic none -no-reboot -kernel";

pub fn print(contenders: &[Contender]) -> Result<()> {
    if !contenders.contains(&ARGKEY) {
        return Ok(());
    }
    let jobs = measure()?;
    println!(
        "\n## Stack\n\n\
         Peak bytes in the console of `examples/firmware`, over a few good and bad lines, found by \
         painting the stack in QEMU. Built like the images for flash."
    );
    let cells = |(job, bytes): &(String, f64)| vec![job.clone(), whole(*bytes)];
    table::print(1, &["Job", "Stack"], &jobs.iter().map(cells).collect::<Vec<_>>());

    let (_, parse) = jobs.first().context("the image measured nothing")?;
    let mut targets = Targets::default();
    targets.add("Stack of a parse in the example", &whole(*parse), "under 512", *parse < 512.0);
    targets.print();
    Ok(())
}

/// Each job and its bytes. The first is a parse in the example.
pub fn measure() -> Result<Vec<(String, f64)>> {
    let image = flash::build("stack", ARGKEY.library)?;
    let mut qemu = Command::new("timeout");
    let output = run(qemu.arg("60").args(QEMU.split(' ')).arg(image).stdin(Stdio::null()))?;

    let lines: Vec<&str> = output.lines().collect();
    let [calibration, jobs @ .., "done"] = &lines[..] else {
        bail!("the image stopped early:\n{output}")
    };
    let (_, bytes) = row(calibration)?;
    ensure!((1000.0..1100.0).contains(&bytes), "an array of 1,000 bytes measures {bytes}");
    jobs.iter().map(|line| row(line)).collect()
}

fn row(line: &str) -> Result<(String, f64)> {
    let (job, bytes) = line.split_once('\t').with_context(|| format!("cannot read {line:?}"))?;
    Ok((job.into(), bytes.parse()?))
}
