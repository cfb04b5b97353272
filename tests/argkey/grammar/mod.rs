//! The default grammar, the value types, and what a parse costs.

mod allocations;
mod bare_words;
mod built_in;
mod bytes;
pub mod check;
mod counting;
mod errors;
mod exhaustive;
mod linear;
mod modifiers;
mod options;
mod values;
