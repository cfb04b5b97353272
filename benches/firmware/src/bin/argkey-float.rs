//! `--ratio` as an `f32`.

#![no_std]
#![no_main]

use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const { argkey_parser!(f32) };
        if let Ok(args) = cli.parse(words) {
            consume(argkey_values!(args), args.get::<'p'>());
        }
    })
}
