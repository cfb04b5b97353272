//! What the consoles are measured against: the port, and the measuring.

#![no_std]
#![no_main]

use embedded_io::{Read, Write};
use firmware::board::Uart;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut uart, mut byte) = (Uart::open(), [0]);
    _ = uart.read(&mut byte);
    _ = uart.write(&byte);
    firmware::console::reset()
}
