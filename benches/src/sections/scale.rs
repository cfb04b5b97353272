//! How the cost of a long option grows with the number of parameters.

use anyhow::Result;

use crate::contender::{ARGKEY, Contender};
use crate::generate::{self, Crate, argkey_keys, argkey_read, long_name};
use crate::process::{input, run};
use crate::table::{self, fine};
use crate::valgrind;

const HARNESS: &str = r#"contenders.path = "../../../contenders"
contenders.default-features = false
contenders.features = ["measure"]"#;

pub fn print(contenders: &[Contender]) -> Result<()> {
    if contenders.contains(&ARGKEY) {
        let row = vec![ARGKEY.name.into(), fine(long_option(10)?), fine(long_option(100)?)];
        println!(
            "\n## Scale\n\n\
             Instructions for one more `--name 7` on the line, averaged over the declared names. \
             Every parameter is a `u32`, and all are read."
        );
        table::print(1, &["Contender", "10 parameters", "100 parameters"], &[row]);
    }
    Ok(())
}

/// The mean instructions for one more long option, with this many parameters declared.
pub fn long_option(parameters: usize) -> Result<f64> {
    let generated = Crate::write(
        &format!("scale-{parameters}"),
        &format!("{}\n{HARNESS}", generate::ARGKEY),
        &source(parameters),
    )?;
    run(generated.build().arg("--release"))?;
    let program = generated.program("release");

    // The option is added to a line that already has one, in case an empty line is a special case.
    let base = "-a 1";
    let lines: Vec<String> =
        (0..parameters).map(|index| format!("{base} --{} 7", long_name(index))).collect();
    let instructions = |label: &str, lines: &str| {
        valgrind::instructions(&program.with_extension(format!("{label}.callgrind")), |options| {
            let mut command = valgrind::command(options, &program);
            command.stdin(input(&program, lines)?);
            Ok(command)
        })
    };
    let (without, with) =
        (instructions("without", base)?, instructions("with", &lines.join("\n"))?);
    Ok(with / parameters as f64 - without)
}

fn source(parameters: usize) -> String {
    let declare = |index| format!("\n        .named::<{}, u32>(\"Some help\")", argkey_keys(index));
    let chain: String = (0..parameters).map(declare).collect();
    let reads: String = (0..parameters).map(argkey_read).collect();
    format!(
        "use std::hint::black_box;

use argkey::name;

fn parse(words: &[&str]) {{
    let cli = argkey::parser(\"scale\"){chain};
    let Ok(args) = cli.parse(words) else {{ contenders::refuse() }};
{reads}}}

fn main() {{
    contenders::drive(&parse);
}}
"
    )
}
