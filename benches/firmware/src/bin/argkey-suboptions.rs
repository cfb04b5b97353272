//! Two sub-options.

#![no_std]
#![no_main]

use core::hint::black_box;

use argkey::{name, suboptions};
use common::{argkey_parser, argkey_values, consume};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        let cli = &const {
            argkey_parser!(u32).suboptions(
                suboptions::<'m', ()>("Mount options")
                    .flag::<'r', name!("ro")>("Read only")
                    .named::<'s', name!("size"), u32>("Size"),
            )
        };
        if let Ok(args) = cli.parse(words) {
            consume(argkey_values!(args), args.get::<'p'>());
            black_box(args.get::<'m'>().map(|mount| (mount.get::<'r'>(), mount.get::<'s'>())));
        }
    })
}
