//! `conflicts_with`, `requires` and `at_least_one_of`.

#![no_std]
#![no_main]

use core::hint::black_box;

use argkey::Short;
use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const {
            argkey_parser!(u32)
                .flag::<'a', ()>("All")
                .conflicts_with::<Short<'q'>>()
                .requires::<Short<'o'>>()
                .at_least_one_of::<(Short<'f'>, Short<'r'>)>()
        };
        if let Ok(args) = cli.parse(words) {
            consume(argkey_values!(args), args.get::<'p'>());
            black_box(args.get::<'a'>());
        }
    })
}
