//! The default grammar, the value types, and what a parse costs.

mod allocations;
mod bare_words;
mod built_in;
mod bytes;
pub mod check;
mod conversions;
mod counting;
mod errors;
mod exhaustive;
mod extents;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod foreign_code;
mod linear;
mod modifiers;
mod options;
mod scattered;
mod values;
#[cfg(unix)]
mod wrapper;
