//! Programs written for other parsers, written again with argkey: a file for each parser.

mod argengine;
mod argparse;
mod args_kata;
mod arguably;
mod arrrgh;
mod cmdline;
mod cmdline2;
mod command;
mod deepsea;
mod getopt;
mod getsubopt;
mod libcppcmd;
mod parseargs;
mod parseargs_process;

use argkey::Error;

/// A program: from its words to what it prints.
type Program = for<'w> fn(&'w [&'w str]) -> Result<String, Error<'w>>;

/// Runs `program` on a line with a shell's quoting, and compares its output or its error.
#[track_caller]
fn check(program: Program, line: &str, expected: &str) {
    let words = shlex::split(line).unwrap();
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    let output = program(&words).unwrap_or_else(|error| format!("error: {error}"));
    assert_eq!(output, expected, "{line}");
}
