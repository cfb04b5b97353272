//! Sources of words: slices, a C `argv`, a line of text, the process, argument files.

mod argv;
#[cfg(feature = "std")]
pub mod files;
mod line;
#[cfg(feature = "std")]
pub mod process;
mod quoting;
mod source;

pub use argv::CWord;
pub use line::{Split, partial_line, split, split_line};
pub use source::{AsWord, Position, Source, word_of};
