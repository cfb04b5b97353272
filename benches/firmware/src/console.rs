//! What the `console-*` images share: the same handlers behind each library, so that only the
//! libraries differ. They are run in QEMU.

use embedded_io::Write;

use crate::board::{self, Uart};

/// The bytes of a line, and of history.
pub const LINE: usize = 80;
pub const HISTORY: usize = 256;

/// Prints through the library.
pub type Print<'a> = &'a mut dyn FnMut(&str);

#[derive(Default)]
pub struct State {
    led: bool,
    log_level: u8,
}

impl State {
    /// `None` toggles it.
    pub fn led(&mut self, on: Option<bool>, print: Print<'_>) {
        self.led = on.unwrap_or(!self.led);
        board::set_led(self.led);
        print(if self.led { "the LED is on\n" } else { "the LED is off\n" });
    }

    pub fn log(&mut self, level: Option<u8>, print: Print<'_>) {
        self.log_level = level.unwrap_or(self.log_level);
        print("logging at level ");
        print(["0\n", "1\n", "2\n", "3\n"][usize::from(self.log_level % 4)]);
    }
}

pub fn echo(times: u8, word: &str, print: Print<'_>) {
    for _ in 0..times {
        print(word);
        print("\n");
    }
}

/// Prints the most stack that has been used, as four hexadecimal digits, and ends the run.
#[inline(never)]
pub fn reset() -> ! {
    unsafe extern "C" {
        static _stack_start: u32;
        static _stack_end: u32;
    }
    let mut at = &raw const _stack_end;
    // SAFETY: `cortex-m-rt` has painted the stack, and this call's own frame ends the loop.
    while unsafe { at.read_volatile() } == cortex_m_rt::STACK_PAINT_VALUE {
        at = at.wrapping_add(1);
    }
    let used = (&raw const _stack_start).addr() - at.addr();
    for shift in [12, 8, 4, 0] {
        _ = Uart::open().write(&[b"0123456789abcdef"[(used >> shift) % 16]]);
    }
    board::reset()
}
