//! The manual: an outline of every command's help, and two ways to write it down.

mod date;
mod markdown;
mod outline;
mod roff;

pub use date::date;
pub use markdown::markdown;
pub use roff::roff;
