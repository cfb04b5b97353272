//! argh, through its derive macro.

use argh::FromArgs;
use common::values_of;
use contenders::{read, refuse};

/// Processes some files
#[derive(FromArgs)]
struct Cli {
    /// say more
    #[argh(switch, short = 'v')]
    verbose: bool,
    /// say less
    #[argh(switch, short = 'q')]
    quiet: bool,
    /// overwrite files
    #[argh(switch, short = 'f')]
    force: bool,
    /// enter directories
    #[argh(switch, short = 'r')]
    recursive: bool,
    /// how many to take
    #[argh(option, short = 'n')]
    number: u32,
    /// columns of output
    #[argh(option, short = 'w', default = "10")]
    width: u32,
    /// where to write
    #[argh(option, short = 'o')]
    output: Option<String>,
    /// how many workers
    #[argh(option, short = 't', default = "1")]
    threads: usize,
    /// share to keep
    #[argh(option)]
    ratio: Option<f64>,
    /// name of the job
    #[argh(option)]
    name: Option<String>,
    /// files to process
    #[argh(positional)]
    paths: Vec<String>,
}

fn from_words(words: &[&str]) {
    let Ok(cli) = Cli::from_args(&["bench"], words) else { refuse() };
    read(values_of!(cli), cli.paths.iter().map(String::as_str));
}

fn from_process() {
    let cli: Cli = argh::from_env();
    read(values_of!(cli), cli.paths.iter().map(String::as_str));
}

fn main() {
    contenders::main(from_words, from_process);
}
