//! What is measured by running images in QEMU: the stack of each job, and whole consoles.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

use super::flash;
use crate::contender::{ARGKEY, Contender};
use crate::process::{input, run};
use crate::table::{self, whole};

const QEMU: &str = "qemu-system-arm -machine lm3s6965evb -display none -monitor none \
                    -serial stdio -nic none -no-reboot -kernel";

/// What is typed at each console, and a part of what it must answer.
const TYPED: &[(&str, &str)] = &[
    ("led on", "the LED is on"),
    ("led", "the LED is off"),
    ("\x1b[A\x1b[A", "the LED is on"),
    ("lo\t--level 2", "logging at level 2"),
    ("echo -n 2 \"a c\"\x1b[D\x1b[Db", "a bc\r\na bc\r\n"),
    ("help", "Restart the board"),
    ("help led", "What to do"),
    ("echo --help", "How often"),
    ("lde", "error:"),
    ("led of", "error:"),
    ("log -l 9", "error:"),
    ("echo --tiems 2", "error:"),
    ("echo", "error:"),
];

pub fn print(contenders: &[Contender]) -> Result<()> {
    if !contenders.contains(&ARGKEY) {
        return Ok(());
    }
    let jobs = jobs()?;
    println!(
        "\n## Stack\n\n\
         Peak bytes in the console of `examples/firmware`, over a few good and bad lines, found by \
         painting the stack in QEMU. Built like the images for flash."
    );
    table::print(1, &["Job", "Stack"], &jobs);

    let consoles = consoles()?;
    println!(
        "\n## A whole console\n\n\
         Four commands with help, history and Tab, a line of 80 bytes and 256 of history. Flash is \
         over an image with the port alone. The stack is the peak of the whole program while the \
         same keys are typed at it in QEMU."
    );
    table::print(1, &["Library", "Flash", "Static RAM", "Stack", "All RAM"], &consoles);
    Ok(())
}

/// Each job of `firmware/src/bin/stack.rs`, and its bytes.
fn jobs() -> Result<Vec<Vec<String>>> {
    let output = boot(&build("stack", ARGKEY.library)?, "")?;
    let lines: Vec<&str> = output.lines().collect();
    let [calibration, jobs @ .., "done"] = &lines[..] else {
        bail!("the image stopped early:\n{output}")
    };
    let (_, bytes) = job(calibration)?;
    ensure!((1000.0..1100.0).contains(&bytes), "an array of 1,000 bytes measures {bytes}");
    jobs.iter().map(|line| job(line).map(|(job, bytes)| vec![job.into(), whole(bytes)])).collect()
}

fn job(line: &str) -> Result<(&str, f64)> {
    let (job, bytes) = line.split_once('\t').with_context(|| format!("cannot read {line:?}"))?;
    Ok((job, bytes.parse()?))
}

fn consoles() -> Result<Vec<Vec<String>>> {
    let (empty_flash, _) = flash::size(&build("console-empty", "")?)?;
    let keys: String = TYPED.iter().map(|(keys, _)| format!("{keys}\r")).collect();
    let row = |library: &str| {
        let image = build(&format!("console-{library}"), library)?;
        let (flash, ram) = flash::size(&image)?;
        let output = boot(&image, &format!("{keys}reset"))?;

        let mut rest = &output[..];
        for (keys, answer) in TYPED {
            let found = rest.split_once(answer);
            (_, rest) =
                found.with_context(|| format!("{library} failed at {keys:?}:\n{output}"))?;
        }
        let stack = f64::from(u16::from_str_radix(rest.lines().last().unwrap_or_default(), 16)?);
        let figures = [flash - empty_flash, ram, stack, ram + stack].map(whole);
        Ok([library.into()].into_iter().chain(figures).collect())
    };
    ["argkey", "embedded-cli"].into_iter().map(row).collect()
}

fn build(name: &str, library: &str) -> Result<PathBuf> {
    Ok(flash::build(&[name], library)?.join(name))
}

/// Runs an image until it resets, with a line typed at its port.
fn boot(image: &Path, line: &str) -> Result<String> {
    run(Command::new("timeout")
        .arg("60")
        .args(QEMU.split(' '))
        .arg(image)
        .stdin(input(image, line)?))
}
