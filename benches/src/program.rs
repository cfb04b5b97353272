//! A measured program: one contender's version of one tool, through one entry point.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::contender::Contender;
use crate::lines::{self, Line, Tool};
use crate::process::{attempt, input, run, scratch};
use crate::{cargo, valgrind};

/// How a program gets its words.
#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    Process,
    Words,
    /// As `Words`, with a way to look variables up.
    Variables,
    Line,
}

impl Entry {
    pub const ALL: [Self; 4] = [Self::Process, Self::Words, Self::Variables, Self::Line];

    /// Also the feature of `contenders` that selects it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Process => "process",
            Self::Words => "words",
            Self::Variables => "variables",
            Self::Line => "line",
        }
    }
}

/// A program in `target/speed`, known to refuse bad lines.
pub struct Program {
    contender: Contender,
    entry: Entry,
    path: PathBuf,
}

impl Program {
    pub fn build(contender: Contender, tool: Tool, entry: Entry) -> Result<Self> {
        let name = format!("{}{}", tool.prefix(), contender.name);
        let path = scratch("speed")?.join(format!("{name}-{}", entry.name()));
        fs::copy(cargo::contender(&name, &[contender.library, entry.name()])?, &path)?;
        let program = Self { contender, entry, path };
        for line in tool.bad_lines() {
            let status = attempt(program.command(&[], line)?.env("MODE", "print"))?.status;
            ensure!(matches!(status.code(), Some(1 | 2)), "{name} did not refuse {line:?}");
        }
        Ok(program)
    }

    /// The instructions for a line, which must give the right values.
    pub fn instructions(&self, line: &Line) -> Result<f64> {
        let printed = run(self.command(&[], &line.words)?.env("MODE", "print"))?;
        ensure!(
            printed.trim_end() == line.values,
            "{} gave the wrong values\n    line: {:.300}\n    \
             gave: {printed:.300}\nexpected: {:.300}",
            self.contender.name,
            line.words,
            line.values,
        );
        let profile = self.path.with_extension(format!("{}.callgrind", line.name));
        valgrind::instructions(&profile, |tool| self.command(tool, &line.words))
    }

    /// The instructions for each of this many paths added to the typical line.
    pub fn per_path(&self, paths: usize) -> Result<f64> {
        let [few, many] = [0, paths].map(|paths| self.instructions(&lines::typical(paths)));
        Ok((many? - few?) / paths as f64)
    }

    pub fn allocations(&self, line: &Line) -> Result<f64> {
        valgrind::allocations(|tool| self.command(tool, &line.words))
    }

    pub fn nanoseconds(&self, line: &Line) -> Result<f64> {
        Ok(run(self.command(&[], &line.words)?.env("MODE", "time"))?.trim().parse()?)
    }

    fn command(&self, tool: &[&str], line: &str) -> Result<Command> {
        let (mut command, line) = (valgrind::command(tool, &self.path), self.contender.spell(line));
        if self.entry == Entry::Process {
            command.args(line.split(' '));
        } else {
            command.stdin(input(&self.path, &line)?);
        }
        Ok(command)
    }
}
