//! bpaf, through its combinators.

use bpaf::{OptionParser, Parser, construct, long, positional, short};
use common::values_of;
use contenders::{read, refuse};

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

fn parser() -> OptionParser<Cli> {
    let verbose = short('v').long("verbose").help("Say more").switch();
    let quiet = short('q').long("quiet").help("Say less").switch();
    let force = short('f').long("force").help("Overwrite files").switch();
    let recursive = short('r').long("recursive").help("Enter directories").switch();
    let number = short('n').long("number").help("How many to take").argument("NUMBER");
    let width = short('w')
        .long("width")
        .help("Columns of output")
        .argument("WIDTH")
        .fallback(10)
        .display_fallback();
    let output = short('o').long("output").help("Where to write").argument("OUTPUT").optional();
    let threads = short('t')
        .long("threads")
        .help("How many workers")
        .argument("THREADS")
        .fallback(1)
        .display_fallback();
    let ratio = long("ratio").help("Share to keep").argument("RATIO").optional();
    let name = long("name").help("Name of the job").argument("NAME").optional();
    let paths = positional("PATHS").help("Files to process").many();
    construct!(Cli {
        verbose,
        quiet,
        force,
        recursive,
        number,
        width,
        output,
        threads,
        ratio,
        name,
        paths
    })
    .to_options()
    .descr("Processes some files")
}

fn from_words(words: &[&str]) {
    let Ok(cli) = parser().run_inner(words) else { refuse() };
    read(values_of!(cli), cli.paths.iter().map(String::as_str));
}

fn from_process() {
    let cli = parser().run();
    read(values_of!(cli), cli.paths.iter().map(String::as_str));
}

fn main() {
    contenders::main(from_words, from_process);
}
