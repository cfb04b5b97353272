//! getargs-derive, with room for eight paths and no allocation.

use std::process::exit;

use common::{getargs_derive_cli, values_of};
use contenders::{read, refuse};
use getargs_derive::Values;

getargs_derive_cli!(ratio: f64, paths: Values<&'a str, 8>);

fn from_words(words: &[&str]) {
    let Ok(cli) = Cli::from_args(words.iter().copied()) else { refuse() };
    read(values_of!(cli), cli.paths.iter().copied());
}

fn from_process() {
    match Cli::from_args_os() {
        Ok(cli) => read(values_of!(cli), cli.paths.iter().copied()),
        Err(error) if error.is_help() => println!("{error}"),
        Err(error) => {
            eprintln!("error: {error}");
            exit(2);
        }
    }
}

fn main() {
    contenders::main(from_words, from_process);
}
