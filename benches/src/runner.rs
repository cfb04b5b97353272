//! Builds argkey and its peers, measures them and prints the results as Markdown.
//!
//! The programs that are measured are in `contenders/` and `firmware/`; `generate` writes the rest.
//! Each file in `sections/` takes one kind of measurement and prints its table.

mod cargo;
mod contender;
mod declarations;
mod generate;
mod lines;
mod process;
mod program;
mod sections;
mod table;
mod valgrind;

use std::process::ExitCode;

use anyhow::{Context, Result, bail};

use contender::Contender;
use sections::{budget, build, flash, scale, size, speed, stack};

const USAGE: &str = "\
Usage: argkey-benches [SECTION]... [--only NAME[,NAME]...]

Sections (without one, all but budget):
  speed   instructions, time and allocations
  scale   the cost of a long option with 10 and with 100 parameters
  size    stripped size of a whole program
  build   build time of a user's crate, and of argkey itself
  flash   flash and static RAM on a Cortex-M3
  stack   peak stack on a Cortex-M3
  budget  argkey's own figures against budgets.txt; fails when one is over

Needs Linux, valgrind, binutils and GNU time.
For flash: rustup's thumbv7m-none-eabi target, or Debian's
rustc-web, rust-web-src and lld. For stack: those and qemu-system-arm.";

type Section = fn(&[Contender]) -> Result<()>;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<()> {
    let mut sections: Vec<Section> = Vec::new();
    let mut contenders = contender::ALL.to_vec();

    // By hand, so that the runner builds whatever state argkey is in.
    let mut words = std::env::args().skip(1);
    while let Some(word) = words.next() {
        match word.as_str() {
            "speed" => sections.push(speed::print),
            "scale" => sections.push(scale::print),
            "size" => sections.push(size::print),
            "build" => sections.push(build::print),
            "flash" => sections.push(flash::print),
            "stack" => sections.push(stack::print),
            "budget" => sections.push(|_| budget::check()),
            "--only" => {
                contenders = contender::select(&words.next().context("--only needs names")?)?;
            }
            "-h" | "--help" => {
                println!("{USAGE}\n\nNames: {}", contender::names());
                return Ok(());
            }
            _ => bail!("unexpected {word:?}\n\n{USAGE}"),
        }
    }
    if sections.is_empty() {
        sections =
            vec![speed::print, scale::print, size::print, build::print, flash::print, stack::print];
    }

    println!("{} on {}.", cargo::rustc_version("rustc")?, processor());
    sections.iter().try_for_each(|section| section(&contenders))
}

fn processor() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    model.map_or(std::env::consts::ARCH, |(_, name)| name).into()
}
