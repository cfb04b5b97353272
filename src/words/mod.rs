//! Sources of words: slices, a C `argv`, a line of text, the process, argument files.

#[cfg(feature = "std")]
pub mod files;
mod line;
mod plain;
#[cfg(feature = "std")]
pub mod process;
mod quoting;

pub use line::{Split, partial_line, split, split_line};

pub use crate::raw::words::{AsWord, CWord, Position, Source};
