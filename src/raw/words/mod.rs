//! Words behind raw pointers, and text that is not validated twice.
//!
//! Every safe function here is sound whatever its caller passes.

#[cfg(feature = "std")]
pub mod process;
mod source;
mod word;

pub use source::{AsWord, CWord, Position, Source, Splitter, word_of};
pub use word::{Word, first_char};
