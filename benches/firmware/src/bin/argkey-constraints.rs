//! `range` and `choices`.

#![no_std]
#![no_main]

use core::hint::black_box;

use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const {
            argkey_parser!(u32)
                .named::<'l', (), u32>("Level")
                .range(1..=9)
                .named::<'m', (), str>("Mode")
                .choices(&["fast", "safe"])
        };
        if let Ok(args) = cli.parse(words) {
            consume(argkey_values!(args), args.get::<'p'>());
            black_box((args.get::<'l'>(), args.get::<'m'>()));
        }
    })
}
