//! `occurrences`.

#![no_std]
#![no_main]

use core::hint::black_box;

use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const { argkey_parser!(u32) };
        if let Ok(args) = cli.parse(words) {
            consume(argkey_values!(args), args.get::<'p'>());
            args.occurrences().for_each(|one| _ = black_box(one.get::<'n'>()));
        }
    })
}
