//! argkey, with the parser built by a plain chain each time.

use common::{argkey_parser, argkey_values};
use contenders::{read, refuse};

fn from_words(words: &[&str]) {
    let cli = argkey_parser!(f64);
    let Ok(args) = cli.parse(words) else { refuse() };
    read(argkey_values!(args), args.get::<'p'>());
}

fn from_process() {
    let args = argkey_parser!(f64).parse_or_exit();
    read(argkey_values!(args), args.get::<'p'>());
}

fn main() {
    contenders::main(from_words, from_process);
}
