//! `parse_lenient` in place of `parse`.

#![no_std]
#![no_main]

use core::hint::black_box;

use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const { argkey_parser!(u32) };
        if let Ok(args) = cli.parse_lenient(words, |error| _ = black_box(error)) {
            consume(argkey_values!(args), args.get::<'p'>());
        }
    })
}
