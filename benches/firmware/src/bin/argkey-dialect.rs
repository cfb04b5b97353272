//! `Dialect::GNU`.

#![no_std]
#![no_main]

use argkey::Dialect;
use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const { argkey_parser!(u32).dialect(Dialect::GNU) };
        if let Ok(args) = cli.parse(words) {
            consume(argkey_values!(args), args.get::<'p'>());
        }
    })
}
