//! What the two consoles in `src/bin` share. They run on QEMU's `lm3s6965evb` board.

#![no_std]

pub mod board;
pub mod commands;
#[cfg(feature = "embassy")]
pub mod interrupts;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        /// Defined nowhere, so a program that still calls it after optimisation does not link.
        safe fn a_panic_is_reachable() -> !;
    }
    if cfg!(feature = "no-panic") { a_panic_is_reachable() } else { board::reset() }
}
