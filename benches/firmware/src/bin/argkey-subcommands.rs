//! Two subcommands, with `dispatch`.

#![no_std]
#![no_main]

use core::hint::black_box;

use argkey::{command, name};
use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const {
            argkey_parser!(u32)
                .command(command::<name!("start")>("Start").flag::<'a', ()>("All"))
                .command(command::<name!("stop")>("Stop"))
        };
        if let Ok(args) = cli.parse(words) {
            consume(argkey_values!(args), args.get::<'p'>());
            let all = args.dispatch().on::<name!("start")>(|args| args.get::<'a'>());
            black_box(all.on::<name!("stop")>(|_| true).otherwise(|| false));
        }
    })
}
