//! An error's one-line message.

#![no_std]
#![no_main]

use core::fmt::Write;

use common::{argkey_parser, argkey_values, consume};
use firmware::Sink;

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const { argkey_parser!(u32) };
        match cli.parse(words) {
            Ok(args) => consume(argkey_values!(args), args.get::<'p'>()),
            Err(error) => _ = write!(Sink, "{error}"),
        }
    })
}
