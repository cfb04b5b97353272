//! A console on a serial line.

mod buffer;

pub use buffer::LineBuffer;
