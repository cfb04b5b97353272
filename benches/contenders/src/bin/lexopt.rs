//! lexopt: a loop over its lexer, with the help written out.

use std::process::exit;

use common::values_of;
use contenders::{read, refuse};
use lexopt::prelude::*;

#[derive(Default)]
struct Cli {
    verbose: bool,
    quiet: bool,
    force: bool,
    recursive: bool,
    number: u32,
    width: u32,
    output: Option<String>,
    threads: usize,
    ratio: Option<f64>,
    name: Option<String>,
    paths: Vec<String>,
}

fn run(mut parser: lexopt::Parser) -> Result<(), lexopt::Error> {
    let mut cli = Cli { width: 10, threads: 1, ..Cli::default() };
    let mut number = None;
    while let Some(arg) = parser.next()? {
        match arg {
            Short('v') | Long("verbose") => cli.verbose = true,
            Short('q') | Long("quiet") => cli.quiet = true,
            Short('f') | Long("force") => cli.force = true,
            Short('r') | Long("recursive") => cli.recursive = true,
            Short('n') | Long("number") => number = Some(parser.value()?.parse()?),
            Short('w') | Long("width") => cli.width = parser.value()?.parse()?,
            Short('o') | Long("output") => cli.output = Some(parser.value()?.string()?),
            Short('t') | Long("threads") => cli.threads = parser.value()?.parse()?,
            Long("ratio") => cli.ratio = Some(parser.value()?.parse()?),
            Long("name") => cli.name = Some(parser.value()?.string()?),
            Value(path) => cli.paths.push(path.string()?),
            Short('h') | Long("help") => {
                print!(include_str!("../help.txt"));
                exit(0);
            }
            _ => return Err(arg.unexpected()),
        }
    }
    cli.number = number.ok_or("missing option --number")?;
    read(values_of!(cli), cli.paths.iter().map(String::as_str));
    Ok(())
}

fn from_words(words: &[&str]) {
    if run(lexopt::Parser::from_args(words)).is_err() {
        refuse();
    }
}

fn from_process() {
    if let Err(error) = run(lexopt::Parser::from_env()) {
        eprintln!("error: {error}");
        exit(2);
    }
}

fn main() {
    contenders::main(from_words, from_process);
}
