//! With all error and help text, up to eight paths.

#![no_std]
#![no_main]

use core::fmt::Write;

use common::{consume, getargs_derive_cli, values_of};
use firmware::Sink;
use getargs_derive::Values;

getargs_derive_cli!(ratio: u32, paths: Values<&'a str, 8>);

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| match Cli::from_args(words.iter().copied()) {
        Ok(cli) => consume(values_of!(cli), cli.paths.iter().copied()),
        Err(error) => _ = write!(Sink, "{error}"),
    })
}
