//! argkey, with the parser built while compiling.

use common::{argkey_parser, argkey_values};
use contenders::{read, refuse};

fn from_words(words: &[&str]) {
    let cli = &const { argkey_parser!(f64) };
    let Ok(args) = cli.parse(words) else { refuse() };
    read(argkey_values!(args), args.get::<'p'>());
}

fn from_process() {
    let cli = &const { argkey_parser!(f64) };
    let args = cli.parse_or_exit();
    read(argkey_values!(args), args.get::<'p'>());
}

fn main() {
    contenders::main(from_words, from_process);
}
