//! The LM3S6965's registers, as far as QEMU needs them set. Put your board's HAL here.

use core::fmt;

const UART_DATA: Register = Register(0x4000_c000);
const UART_FLAGS: Register = Register(0x4000_c018);
const UART_CONTROL: Register = Register(0x4000_c030);
const LED_DATA: Register = Register(0x4002_5004);
const LED_DIRECTION: Register = Register(0x4002_5400);
const RESET_CONTROL: Register = Register(0xe000_ed0c);

const UART_ENABLED: u32 = 0x301;
const NOTHING_RECEIVED: u32 = 1 << 4;
const NO_ROOM_TO_SEND: u32 = 1 << 5;
const REQUEST_RESET: u32 = 0x05fa_0004;

struct Register(usize);

impl Register {
    fn get(self) -> u32 {
        // SAFETY: each address above is that of a register.
        unsafe { (self.0 as *const u32).read_volatile() }
    }

    fn set(self, value: u32) {
        // SAFETY: as for `get`.
        unsafe { (self.0 as *mut u32).write_volatile(value) }
    }
}

/// The first serial port.
pub struct Uart(());

impl Uart {
    pub fn open() -> Self {
        UART_CONTROL.set(UART_ENABLED);
        Self(())
    }

    /// Waits for a byte.
    pub fn read(&mut self) -> u8 {
        while UART_FLAGS.get() & NOTHING_RECEIVED != 0 {}
        UART_DATA.get() as u8
    }

    pub fn write(&mut self, byte: u8) {
        while UART_FLAGS.get() & NO_ROOM_TO_SEND != 0 {}
        UART_DATA.set(byte.into());
    }

    /// Sends text, with CR LF for each line break.
    pub fn print(&mut self, text: &str) {
        for byte in text.bytes() {
            if byte == b'\n' {
                self.write(b'\r');
            }
            self.write(byte);
        }
    }
}

impl fmt::Write for Uart {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }
}

pub fn set_led(on: bool) {
    LED_DIRECTION.set(1);
    LED_DATA.set(on.into());
}

/// With `-no-reboot`, this ends QEMU.
pub fn reset() -> ! {
    RESET_CONTROL.set(REQUEST_RESET);
    loop {
        core::hint::spin_loop();
    }
}
