//! The async port.
//!
//! The compiler gives every `async fn` a panic for being polled after it has finished, so with this
//! file the program cannot link. `.ci/firmware` reads the assembly instead, and allows only that one.

use core::future::poll_fn;
use core::pin::pin;
use core::task::{Context, Poll, Waker};

use argkey::{AsyncPort, LineEditor};
use embedded_io::ErrorKind;

use crate::calls::{keep, unknown};
use crate::console::Uart;
use crate::shapes::{CONSOLE, read_console};

/// Gives anything, at any time.
async fn anything<T>() -> T {
    poll_fn(|_| unknown(Poll::Pending)).await
}

impl embedded_io_async::Read for Uart {
    async fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        keep(bytes);
        anything().await
    }
}

impl embedded_io_async::Write for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        keep(bytes);
        anything().await
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        anything().await
    }
}

pub fn run() {
    let mut task = pin!(async {
        let mut editor = unknown(LineEditor::<80, 256>::new("").completing(&CONSOLE));
        let mut port = unknown(AsyncPort::new(Uart));
        keep(port.ready(&mut editor).await);
        keep(port.log(&editor, unknown(0_u8)).await);
        keep(write!(port, "{}", unknown(0_u8)).await);
        if let Ok(Some(args)) = &port.step(&mut editor, &CONSOLE).await {
            read_console(args);
        }
    });
    while unknown(task.as_mut()).poll(&mut Context::from_waker(Waker::noop())).is_pending() {}
}
