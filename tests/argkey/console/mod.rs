//! The line buffer, the line editor and their adapters.

mod buffer;
#[cfg(all(feature = "defmt", target_os = "linux"))]
mod defmt;
mod editing;
#[cfg(feature = "heapless")]
mod heapless;
mod history;
mod model;
#[cfg(all(feature = "embedded-io", feature = "embedded-io-async"))]
mod ports;
mod tab;
mod terminal;
