//! With all text, and an `f32` whose default is shown in help.

#![no_std]
#![no_main]

use core::fmt::Write;

use common::{argkey_parser, argkey_values, consume};
use firmware::Sink;

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const { argkey_parser!(u32).named::<'g', (), f32>("Gain").default(1.5) };
        match cli.parse(words) {
            Ok(args) => consume(argkey_values!(args), args.get::<'p'>()),
            Err(error) => _ = write!(Sink, "{}", cli.report(&error)),
        }
    })
}
