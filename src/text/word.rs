//! Comparing, showing and cutting words.

use core::fmt;

use super::pen::{Look, Pen};
pub use crate::raw::words::Word;
use crate::raw::words::{CWord, word_of};

impl PartialEq for Word<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}

impl Eq for Word<'_> {}

impl AsRef<[u8]> for Word<'_> {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl fmt::Display for Word<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Pen::draw(out, Look::PLAIN, |pen| pen.word(self.as_bytes()))
    }
}

impl fmt::Debug for Word<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "\"{self}\"")
    }
}

impl fmt::Debug for CWord<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&word_of(self), out)
    }
}

/// What comes before the first byte that `is_mark` takes, and what comes after it, if there is one.
#[inline]
pub fn cut(bytes: &[u8], is_mark: impl Fn(u8) -> bool) -> (&[u8], Option<&[u8]>) {
    let at = bytes.iter().position(|byte| is_mark(*byte));
    match at.and_then(|at| bytes.split_at_checked(at)) {
        Some((before, [_, after @ ..])) => (before, Some(after)),
        _ => (bytes, None),
    }
}
