//! How the cost of a long option grows with the number of parameters.

use anyhow::Result;

use crate::contender::{ARGKEY_CONST, ARGKEY_SCANNER, Contender};
use crate::generate::{self, Crate, argkey_keys, argkey_read, long_name};
use crate::process::run;
use crate::table::{self, Targets, fine};
use crate::valgrind;

const HARNESS: &str = r#"contenders.path = "../../../contenders"
contenders.default-features = false
contenders.features = ["measure"]"#;

pub fn print(contenders: &[Contender]) -> Result<()> {
    let mut rows = Vec::new();
    let mut targets = Targets::default();
    for &contender in contenders.iter().filter(|contender| contender.is_argkey()) {
        let (few, many) = (long_option(contender, 10)?, long_option(contender, 100)?);
        rows.push(vec![contender.name.into(), fine(few), fine(many)]);
        let what = format!("{}, a long option among 100 / among 10", contender.name);
        targets.at_most(&what, many / few, 2.0);
    }
    if !rows.is_empty() {
        println!(
            "\n## Scale\n\n\
             Instructions for one more `--name 7` on the line, averaged over the declared names. \
             Every parameter is a `u32`, and all are read."
        );
        table::print(1, &["Contender", "10 parameters", "100 parameters"], &rows);
        targets.print();
    }
    Ok(())
}

/// The mean instructions for one more long option, with this many parameters declared.
pub fn long_option(contender: Contender, parameters: usize) -> Result<f64> {
    let generated = Crate::write(
        &format!("scale-{}-{parameters}", contender.name),
        &format!("{}\n{HARNESS}", generate::ARGKEY),
        &source(contender, parameters),
    )?;
    run(generated.build().arg("--release"))?;
    let program = generated.program("release");

    // The option is added to a line that already has one, in case an empty line is a special case.
    let base = "-a 1";
    let lines: Vec<String> =
        (0..parameters).map(|index| format!("{base} --{} 7", long_name(index))).collect();
    let without = valgrind::instructions(&program, "without", base)?;
    let with = valgrind::instructions(&program, "with", &lines.join("\n"))?;
    Ok(with / parameters as f64 - without)
}

fn source(contender: Contender, parameters: usize) -> String {
    let declare = |index| format!("\n        .named::<{}, u32>(\"Some help\")", argkey_keys(index));
    let chain: String = (0..parameters).map(declare).collect();
    let mut parser = format!("argkey::parser(\"scale\"){chain}");
    if contender == ARGKEY_CONST {
        parser = format!("&const {{ {parser} }}");
    }
    let parse = match contender {
        ARGKEY_SCANNER => "parse_with_env(words, |_| None)",
        _ => "parse(words)",
    };
    let reads: String = (0..parameters).map(argkey_read).collect();
    format!(
        "use std::hint::black_box;

use argkey::name;

fn parse(words: &[&str]) {{
    let cli = {parser};
    let Ok(args) = cli.{parse} else {{ contenders::refuse() }};
{reads}}}

fn main() {{
    contenders::drive(parse);
}}
"
    )
}
