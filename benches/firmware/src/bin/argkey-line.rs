//! `parse_line` in place of `parse`.

#![no_std]
#![no_main]

use core::hint::black_box;

use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|_| {
        let cli = &const { argkey_parser!(u32) };
        if let Ok(args) = cli.parse_line(black_box(&mut [])) {
            consume(argkey_values!(args), args.get::<'p'>());
        }
    })
}
