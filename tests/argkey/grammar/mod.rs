//! The default grammar, the value types, and what a parse costs.

mod bare_words;
mod built_in;
mod bytes;
pub mod check;
mod modifiers;
mod options;
mod values;
