//! Parse only, up to eight paths.

#![no_std]
#![no_main]

use common::{consume, getargs_derive_cli, values_of};
use getargs_derive::Values;

getargs_derive_cli!(ratio: u32, paths: Values<&'a str, 8>);

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        if let Ok(cli) = Cli::from_args(words.iter().copied()) {
            consume(values_of!(cli), cli.paths.iter().copied());
        }
    })
}
