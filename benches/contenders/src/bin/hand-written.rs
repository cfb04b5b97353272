//! The hand-written loop, with the least help and error text that a real program could have.

use std::process::exit;

use common::hand_written::{Error, parse};
use contenders::{read, refuse};

fn from_words(words: &[&str]) {
    let Ok((values, paths)) = parse::<f64>(words) else { refuse() };
    read(values, paths);
}

fn from_process() {
    let owned: Vec<String> = std::env::args().skip(1).collect();
    let words: Vec<&str> = owned.iter().map(String::as_str).collect();
    match parse::<f64>(&words) {
        Ok((values, paths)) => read(values, paths),
        Err(Error::Help) => print!(include_str!("../help.txt")),
        Err(error) => {
            eprintln!("error: {error:?}");
            exit(2);
        }
    }
}

fn main() {
    contenders::main(from_words, from_process);
}
