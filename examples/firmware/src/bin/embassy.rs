//! The same console on embassy's executor, asleep between interrupts. After `log 1` it logs each
//! second while you type. `cargo run --release --features embassy --bin embassy` boots it.

#![no_std]
#![no_main]

use argkey::{AsyncPort, LineEditor};
use console::commands::{CLI, State};
use console::interrupts::{AsyncUart, next_second};
use embassy_futures::select::{Either, select};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let mut port = AsyncPort::new(AsyncUart::open());
    let mut editor = LineEditor::<80, 256>::new("> ").completing(&CLI);
    let mut state = State::default();

    // This port cannot fail.
    _ = writeln!(port, "Type 'help' for the commands.").await;
    loop {
        if let Either::First(seconds) = select(next_second(), port.ready(&mut editor)).await {
            if state.log_level > 0 {
                _ = port.log(&editor, format_args!("up for {seconds} s")).await;
            }
        } else if let Ok(Some(args)) = &port.step(&mut editor, &CLI).await {
            _ = write!(port, "{}", state.run(args)).await;
        }
    }
}
