//! One variable, with `parse_with_env`.

#![no_std]
#![no_main]

use core::hint::black_box;

use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const { argkey_parser!(u32).named::<'b', (), u32>("Baud rate").env("BAUD") };
        if let Ok(args) = cli.parse_with_env(words, |name| black_box((name, None)).1) {
            consume(argkey_values!(args), args.get::<'p'>());
            black_box(args.get::<'b'>());
        }
    })
}
