//! argkey's own repeatable figures, held to `budgets.txt`. No peer is built.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result, ensure};

use super::{flash, scale, speed};
use crate::contender::ARGKEY;
use crate::lines::{self, Tool};
use crate::process::in_crate;
use crate::program::{Entry, Program};
use crate::table::{self, fine};

pub fn check() -> Result<()> {
    let mut budgets = read(&fs::read_to_string(in_crate("budgets.txt"))?)?;
    let mut rows = Vec::new();
    let mut over = Vec::new();
    for (name, figure) in measure()? {
        let (budget, verdict) = match budgets.remove(&name) {
            None => ("none".into(), ""),
            Some(budget) if figure <= budget => (fine(budget), "met"),
            Some(budget) => {
                over.push(name.clone());
                (fine(budget), "**over**")
            }
        };
        rows.push(vec![name, fine(figure), budget, verdict.into()]);
    }
    println!("\n## Budgets");
    table::print(1, &["Figure", "Measured", "Budget", "Result"], &rows);

    let unknown: Vec<String> = budgets.into_keys().collect();
    ensure!(unknown.is_empty(), "budgets for no figure: {}", unknown.join(", "));
    ensure!(over.is_empty(), "over budget: {}", over.join(", "));
    Ok(())
}

fn measure() -> Result<Vec<(String, f64)>> {
    let mut figures = Vec::new();
    let mut add =
        |owner: &str, what: &str, figure| figures.push((format!("{owner}.{what}"), figure));
    for entry in Entry::ALL {
        for tool in [Tool::Files, Tool::Ls, Tool::Commands] {
            let program = Program::build(ARGKEY, tool, entry)?;
            for line in lines::compared().iter().filter(|line| line.tool == tool) {
                add(entry.name(), &line.name, program.instructions(line)?);
            }
            if tool == Tool::Files {
                add(entry.name(), "allocations", program.allocations(&lines::typical(0))?);
                add(entry.name(), "per-path", program.per_path(speed::MANY_PATHS)?);
            }
        }
    }
    add(Entry::Words.name(), "long-option-of-100", scale::long_option(100)?);
    for image in flash::measure(&[ARGKEY])? {
        add(&image.name, "flash", image.flash);
        add(&image.name, "ram", image.ram);
    }
    Ok(figures)
}

fn read(text: &str) -> Result<BTreeMap<String, f64>> {
    let entry = |line: &str| {
        let (name, budget) = line.split_once(char::is_whitespace)?;
        Some((name.into(), budget.trim().parse().ok()?))
    };
    text.lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .map(|line| entry(line).with_context(|| format!("{line:?} is not a name and a number")))
        .collect()
}
