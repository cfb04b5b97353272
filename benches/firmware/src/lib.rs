//! What every image is made of.
//!
//! Each file in `src/bin` whose name starts with a contender's is a row of the flash table, and its
//! first line says what it holds. For one more row, copy `argkey-parse.rs` to `argkey-FEATURE.rs`
//! and chain the feature onto the parser.

#![no_std]

#[path = "../../../examples/firmware/src/board.rs"]
pub mod board;
pub mod console;

use core::fmt;
use core::hint::black_box;
use core::panic::PanicInfo;

/// Calls `handle` for ever, with words that the optimiser knows nothing about.
#[inline(always)]
pub fn serve(handle: impl Fn(&[&str])) -> ! {
    loop {
        handle(black_box(&[]));
    }
}

/// Stands for a serial port.
pub struct Sink;

impl fmt::Write for Sink {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        black_box(text);
        Ok(())
    }
}

/// Ignores the message, so that no image pays for formatting one.
#[panic_handler]
fn halt(_: &PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
