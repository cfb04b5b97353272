//! A named list with a delimiter.

#![no_std]
#![no_main]

use core::hint::black_box;

use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli =
            &const { argkey_parser!(u32).named::<'d', (), u32>("Delays").many().delimiter(',') };
        if let Ok(args) = cli.parse(words) {
            consume(argkey_values!(args), args.get::<'p'>());
            args.get::<'d'>().for_each(|delay| _ = black_box(delay));
        }
    })
}
