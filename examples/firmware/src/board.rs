//! The LM3S6965's registers, as far as QEMU needs them set. Put your board's HAL here.

use core::convert::Infallible;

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

pub(crate) struct Register(pub usize);

impl Register {
    fn get(self) -> u32 {
        // SAFETY: this crate makes a `Register` only from the address of one.
        unsafe { (self.0 as *const u32).read_volatile() }
    }

    pub fn set(self, value: u32) {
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

    pub fn has_byte(&self) -> bool {
        UART_FLAGS.get() & NOTHING_RECEIVED == 0
    }

    pub fn has_room(&self) -> bool {
        UART_FLAGS.get() & NO_ROOM_TO_SEND == 0
    }
}

impl embedded_io::ErrorType for Uart {
    type Error = Infallible;
}

impl embedded_io::Read for Uart {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> {
        let Some(first) = bytes.first_mut() else { return Ok(0) };
        while !self.has_byte() {}
        *first = UART_DATA.get() as u8;
        Ok(1)
    }
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        let Some(&first) = bytes.first() else { return Ok(0) };
        while !self.has_room() {}
        UART_DATA.set(first.into());
        Ok(1)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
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
