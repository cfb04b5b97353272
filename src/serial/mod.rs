//! A console on a serial line.

mod bounds;
mod buffer;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "heapless")]
mod heapless;
mod keys;

pub use buffer::LineBuffer;
