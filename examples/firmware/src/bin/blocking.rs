//! A console that waits for each byte. `cargo run --release` boots it; try `help`, Tab and the
//! arrow keys, and leave with `reset`.

#![no_std]
#![no_main]

use argkey::{LineEditor, Port};
use console::board::Uart;
use console::commands::{CLI, State};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut port = Port::new(Uart::open());
    let mut editor = LineEditor::<80, 256>::new("> ").completing(&CLI);
    let mut state = State::default();

    // This port cannot fail.
    _ = writeln!(port, "Type 'help' for the commands.");
    loop {
        if let Ok(Some(args)) = &port.step(&mut editor, &CLI) {
            _ = write!(port, "{}", state.run(args));
        }
    }
}
