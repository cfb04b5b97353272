//! A console on a serial line.

mod bounds;
mod buffer;
#[cfg(feature = "defmt")]
mod defmt;
mod draft;
mod editor;
#[cfg(feature = "heapless")]
mod heapless;
mod history;
mod keys;
#[cfg(any(feature = "embedded-io", feature = "embedded-io-async"))]
mod port;
mod tab;
mod viewport;

pub use buffer::LineBuffer;
pub use editor::LineEditor;
#[cfg(any(feature = "embedded-io", feature = "embedded-io-async"))]
pub use port::PortError;
#[cfg(feature = "embedded-io-async")]
pub use port::asynchronous::AsyncPort;
#[cfg(feature = "embedded-io")]
pub use port::blocking::Port;
