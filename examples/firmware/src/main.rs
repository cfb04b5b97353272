//! A serial console for QEMU's `lm3s6965evb` board. `cargo run --release` boots it; try `help` and
//! Tab, and leave with `reset`.

#![no_std]
#![no_main]

mod board;
mod commands;
mod editor;

use core::fmt::Write;
use core::panic::PanicInfo;

use argkey::LineBuffer;

use board::Uart;
use commands::{CLI, State};

const PROMPT: &str = "> ";

#[cortex_m_rt::entry]
fn main() -> ! {
    // A reference to a constant points into flash.
    let cli = &CLI;
    let mut uart = Uart::open();
    let mut buffer = LineBuffer::<80>::new();
    let mut state = State::default();

    uart.print("Type 'help' for the commands.\n");
    uart.print(PROMPT);
    loop {
        let byte = uart.read();
        if byte == b'\t' {
            editor::complete(cli, &mut buffer, &mut uart);
            continue;
        }
        editor::echo(byte, &buffer, &mut uart);
        let Some(line) = buffer.push(byte) else { continue };

        uart.print("\n");
        // Writing to the UART cannot fail.
        _ = match line.and_then(|line| cli.parse_line(line)) {
            Ok(args) => commands::run(&args, &mut state, &mut uart),
            Err(error) => write!(uart, "{}", cli.report(&error)),
        };
        uart.print(PROMPT);
    }
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    unsafe extern "C" {
        /// Defined nowhere, so a program that still calls it after optimisation does not link.
        safe fn a_panic_is_reachable() -> !;
    }
    if cfg!(feature = "no-panic") { a_panic_is_reachable() } else { board::reset() }
}
