//! Parse only.

#![no_std]
#![no_main]

use common::{consume, hand_written};

#[cortex_m_rt::entry]
fn main() -> ! {
    firmware::serve(|words| {
        if let Ok((values, paths)) = hand_written::parse::<u32>(words) {
            consume(values, paths);
        }
    })
}
