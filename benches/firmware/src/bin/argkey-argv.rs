//! A C `argv` in place of `&[&str]`.

#![no_std]
#![no_main]

use core::hint::black_box;

use argkey::CWord;
use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|_| {
        let cli = &const { argkey_parser!(u32) };
        // SAFETY: `argv` may be null.
        let argv = unsafe { CWord::arguments(black_box(0), black_box(core::ptr::null())) };
        if let Ok(args) = cli.parse(argv) {
            consume(argkey_values!(args), args.get::<'p'>());
        }
    })
}
