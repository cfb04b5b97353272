//! The board's async side. On a real one, embassy's HAL and `embassy-time` give you this.

use core::convert::Infallible;
use core::sync::atomic::{AtomicU32, Ordering};

use cortex_m as _; // for its critical section
use cortex_m_rt::exception;
use embassy_sync::blocking_mutex::raw::CriticalSectionRawMutex;
use embassy_sync::signal::Signal;

use crate::board::{Register, Uart};

const UART_INTERRUPTS: Register = Register(0x4000_c038);
const TIMER_CONTROL: Register = Register(0xe000_e010);
const TIMER_RELOAD: Register = Register(0xe000_e014);
const ENABLE_INTERRUPTS: Register = Register(0xe000_e100);

const ON_RECEIVING: u32 = 1 << 4;
const UART_INTERRUPT: u32 = 1 << 5;
const TIMER_INTERRUPTS: u32 = 0b111;
const CYCLES_A_SECOND: u32 = 12_500_000;

static RECEIVED: Signal<CriticalSectionRawMutex, ()> = Signal::new();
static SECOND: Signal<CriticalSectionRawMutex, u32> = Signal::new();

/// Waits for the next whole second since the port was opened, and gives its number.
pub async fn next_second() -> u32 {
    SECOND.wait().await
}

#[exception]
fn SysTick() {
    static SECONDS: AtomicU32 = AtomicU32::new(1);
    SECOND.signal(SECONDS.fetch_add(1, Ordering::Relaxed));
}

/// Without a crate for the chip, every interrupt comes here. Only the UART's is enabled.
#[exception]
unsafe fn DefaultHandler(_: i16) {
    UART_INTERRUPTS.set(0);
    RECEIVED.signal(());
}

/// The first serial port.
pub struct AsyncUart(Uart);

impl AsyncUart {
    pub fn open() -> Self {
        TIMER_RELOAD.set(CYCLES_A_SECOND - 1);
        TIMER_CONTROL.set(TIMER_INTERRUPTS);
        ENABLE_INTERRUPTS.set(UART_INTERRUPT);
        Self(Uart::open())
    }
}

impl embedded_io_async::ErrorType for AsyncUart {
    type Error = Infallible;
}

impl embedded_io_async::Read for AsyncUart {
    async fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> {
        while !self.0.has_byte() {
            UART_INTERRUPTS.set(ON_RECEIVING);
            RECEIVED.wait().await;
        }
        embedded_io::Read::read(&mut self.0, bytes)
    }
}

impl embedded_io_async::Write for AsyncUart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        while !self.0.has_room() {
            embassy_futures::yield_now().await;
        }
        embedded_io::Write::write(&mut self.0, bytes)
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
