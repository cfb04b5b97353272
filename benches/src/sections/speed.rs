//! Instructions, time and allocations, in a table for each entry point.

use anyhow::Result;

use crate::contender::Contender;
use crate::lines::{self, Line, Tool};
use crate::program::{Entry, Program};
use crate::table::{self, fine, whole};

/// The number of paths at which contenders are compared.
pub const MANY_PATHS: usize = 10_000;
/// The number at which linear time shows. A process cannot be given so many.
const MOST_PATHS: usize = 100_000;

pub fn print(contenders: &[Contender]) -> Result<()> {
    let lines = lines::compared();
    println!(
        "\n## Speed\n\n\
         Instructions by callgrind, at `opt-level = 3` with LTO, and in brackets nanoseconds. \
         Building the parser and reading every value are included. Paths are added to the typical \
         line, and allocations are for that line."
    );
    let spelled = |line: &Line| vec![line.name.clone(), format!("`{}`", line.words)];
    table::print(2, &["Line", "Words"], &lines.iter().map(spelled).collect::<Vec<_>>());

    for entry in Entry::ALL {
        let entrants = contenders.iter().filter(|contender| contender.enters_by(entry));
        let rows: Vec<_> =
            entrants.map(|&contender| row(contender, entry, &lines)).collect::<Result<_>>()?;
        if rows.is_empty() {
            continue;
        }
        let mut header = vec!["Contender"];
        header.extend(lines.iter().map(|line| line.name.as_str()));
        header.extend(["Allocations", "A path, of 10,000"]);
        header.extend((entry == Entry::Words).then_some("of 100,000"));
        println!("\n### {}", title(entry));
        table::print(1, &header, &rows);
    }
    Ok(())
}

fn title(entry: Entry) -> &'static str {
    match entry {
        Entry::Process => "The process's arguments: `parse_or_exit`",
        Entry::Words => "A slice of `&str`: `parse`",
        Entry::Variables => "A slice and variables: `parse_with_env`",
        Entry::Line => "A line of bytes: `parse_line`",
    }
}

fn row(contender: Contender, entry: Entry, lines: &[Line]) -> Result<Vec<String>> {
    // A process parses once, and a second parse of its arguments would find them copied already.
    let is_timed = entry != Entry::Process;
    let files = Program::build(contender, Tool::Files, entry)?;
    let mut cells = vec![contender.name.to_owned()];
    for line in lines {
        let program = match line.tool {
            Tool::Files => &files,
            tool if contender.tools.contains(&tool) => &Program::build(contender, tool, entry)?,
            _ => {
                cells.push(String::new());
                continue;
            }
        };
        let mut cell = whole(program.instructions(line)?);
        if is_timed {
            cell += &format!(" ({})", whole(program.nanoseconds(line)?));
        }
        cells.push(cell);
    }
    cells.push(whole(files.allocations(&lines::typical(0))?));

    for paths in [MANY_PATHS].into_iter().chain((entry == Entry::Words).then_some(MOST_PATHS)) {
        cells.push(match contender.path_limit {
            Some(reason) => reason.into(),
            None if is_timed && paths == MANY_PATHS => {
                let [few, many] = [0, paths].map(|paths| files.nanoseconds(&lines::typical(paths)));
                format!(
                    "{} ({})",
                    fine(files.per_path(paths)?),
                    fine((many? - few?) / paths as f64)
                )
            }
            None => fine(files.per_path(paths)?),
        });
    }
    Ok(cells)
}
