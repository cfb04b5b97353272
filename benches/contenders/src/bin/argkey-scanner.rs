//! argkey's general scanner, which `parse` only reaches when its short cut gives up.

use common::{argkey_parser, argkey_values};
use contenders::{read, refuse};

fn from_words(words: &[&str]) {
    let cli = argkey_parser!(f64);
    let Ok(args) = cli.parse_with_env(words, |_| None) else { refuse() };
    read(argkey_values!(args), args.get::<'p'>());
}

fn from_process() {
    let args = argkey_parser!(f64).parse_or_exit();
    read(argkey_values!(args), args.get::<'p'>());
}

fn main() {
    contenders::main(from_words, from_process);
}
