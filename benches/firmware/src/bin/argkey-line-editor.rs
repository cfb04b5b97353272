//! `parse_line` behind a `LineEditor`.

#![no_std]
#![no_main]

use core::fmt::Write;
use core::hint::black_box;

use argkey::LineEditor;
use common::{argkey_parser, argkey_values, consume};
use firmware::Sink;

#[cortex_m_rt::entry]
fn main() -> ! {
    let cli = &const { argkey_parser!(u32) };
    let mut editor = LineEditor::<80>::new("> ");
    loop {
        _ = write!(Sink, "{}", editor.push(black_box(0)));
        let Some(line) = editor.take_line() else { continue };
        match line.and_then(|line| cli.parse_line(line)) {
            Ok(args) => consume(argkey_values!(args), args.get::<'p'>()),
            Err(error) => _ = black_box(error.kind()),
        }
        _ = write!(Sink, "{}", editor.prompt());
    }
}
