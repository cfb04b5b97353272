//! Instructions, time and allocations for the benchmark's command line.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::contender::{Contender, HAND_WRITTEN};
use crate::lines::{self, Line};
use crate::process::{attempt, input, run, scratch};
use crate::table::{self, Targets, fine, whole};
use crate::{cargo, valgrind};

/// The number of paths at which contenders are compared.
pub const MANY_PATHS: usize = 10_000;
const PATH_COUNTS: [usize; 3] = [1_000, MANY_PATHS, 100_000];

/// A contender's measured program, in `target/speed`, known to give the right values.
pub struct Program {
    contender: Contender,
    path: PathBuf,
    /// For the typical line.
    pub instructions: f64,
    pub allocations: f64,
}

impl Program {
    pub fn build(contender: Contender) -> Result<Self> {
        let path = scratch("speed")?.join(contender.name);
        fs::copy(cargo::contender(contender.name, &[contender.library, "measure"])?, &path)?;
        let line = contender.spell(&lines::typical(0).words);
        let program = Self {
            contender,
            instructions: valgrind::instructions(&path, "typical", &line)?,
            allocations: valgrind::allocations(&path, &line)?,
            path,
        };

        program.check(&lines::typical(0))?;
        program.check(&lines::sparse())?;
        for line in lines::BAD {
            let status = attempt(&mut program.command("print", line)?)?.status;
            ensure!(status.code() == Some(2), "{} did not refuse {line:?}", contender.name);
        }
        Ok(program)
    }

    /// The instructions for each of this many paths added to the typical line.
    pub fn per_path(&self, paths: usize) -> Result<f64> {
        let line = lines::typical(paths);
        self.check(&line)?;
        let words = self.contender.spell(&line.words);
        let total = valgrind::instructions(&self.path, &format!("{paths}-paths"), &words)?;
        Ok((total - self.instructions) / paths as f64)
    }

    fn nanoseconds(&self, paths: usize) -> Result<f64> {
        let printed = run(&mut self.command("time", &lines::typical(paths).words)?)?;
        Ok(printed.trim().parse()?)
    }

    fn check(&self, line: &Line) -> Result<()> {
        let printed = run(&mut self.command("print", &line.words)?)?;
        ensure!(
            printed.trim_end() == line.values,
            "{} gave the wrong values\n    line: {:.300}\n    \
             gave: {printed:.300}\nexpected: {:.300}",
            self.contender.name,
            line.words,
            line.values,
        );
        Ok(())
    }

    fn command(&self, mode: &str, line: &str) -> Result<Command> {
        let mut command = Command::new(&self.path);
        command.arg(mode).stdin(input(&self.path, &self.contender.spell(line))?);
        Ok(command)
    }
}

/// A figure, or the reason why it was not taken.
type Cell = Result<f64, &'static str>;

struct Row {
    program: Program,
    typical_nanoseconds: f64,
    per_path: Vec<Cell>,
    path_nanoseconds: Cell,
}

fn measure(contender: Contender) -> Result<Row> {
    let program = Program::build(contender)?;
    let with_paths = |paths, figure: &dyn Fn() -> Result<f64>| match contender.path_limit {
        Some((limit, reason)) if paths > limit => Ok(Err(reason)),
        _ => figure().map(Ok),
    };
    let typical_nanoseconds = program.nanoseconds(0)?;
    Ok(Row {
        typical_nanoseconds,
        per_path: PATH_COUNTS
            .into_iter()
            .map(|paths| with_paths(paths, &|| program.per_path(paths)))
            .collect::<Result<_>>()?,
        path_nanoseconds: with_paths(MANY_PATHS, &|| {
            Ok((program.nanoseconds(MANY_PATHS)? - typical_nanoseconds) / MANY_PATHS as f64)
        })?,
        program,
    })
}

pub fn print(contenders: &[Contender]) -> Result<()> {
    let rows: Vec<Row> = contenders.iter().copied().map(measure).collect::<Result<_>>()?;

    println!(
        "\n## Speed\n\n\
         The typical line is `{}`.\n\
         It is given as `&[&str]`; building the parser and reading every value are included. \
         Instructions are callgrind's, at `opt-level = 3` with LTO. The figures per path are for \
         paths added to that line. A library that only takes owned words pays for copying them.",
        lines::typical(0).words
    );
    for contender in contenders.iter().filter(|contender| !contender.knows_equals) {
        println!("{} has no `--key=value` and is given two words.", contender.name);
    }
    let header = [
        "Contender",
        "Instructions",
        "Time, ns",
        "Allocations",
        "Instructions a path, of 1,000",
        "of 10,000",
        "of 100,000",
        "ns a path, of 10,000",
    ];
    table::print(1, &header, &rows.iter().map(cells).collect::<Vec<_>>());
    targets(&rows).print();
    Ok(())
}

fn cells(row: &Row) -> Vec<String> {
    let mut cells = vec![
        row.program.contender.name.into(),
        whole(row.program.instructions),
        whole(row.typical_nanoseconds),
        whole(row.program.allocations),
    ];
    let paths = row.per_path.iter().chain([&row.path_nanoseconds]);
    cells.extend(paths.map(|cell| cell.map_or_else(String::from, fine)));
    cells
}

fn targets(rows: &[Row]) -> Targets {
    let mut targets = Targets::default();
    let by_hand = rows.iter().find(|row| row.program.contender == HAND_WRITTEN);
    for row in rows.iter().filter(|row| row.program.contender.is_argkey()) {
        let name = row.program.contender.name;
        let [_, Ok(many), Ok(most)] = row.per_path[..] else {
            unreachable!("argkey has no limit on paths")
        };
        if let Some(by_hand) = by_hand
            && let [_, Ok(many_by_hand), _] = by_hand.per_path[..]
        {
            let typical = row.program.instructions / by_hand.program.instructions;
            targets.at_most(&format!("{name} / hand-written, typical line"), typical, 1.0);
            targets.at_most(
                &format!("{name} / hand-written, a path of 10,000"),
                many / many_by_hand,
                0.7,
            );
        }
        targets.at_most(
            &format!("{name} is linear: a path of 100,000 / of 10,000"),
            most / many,
            1.05,
        );
    }
    targets
}
