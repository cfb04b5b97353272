//! The arguments and variables of this process.

use std::boxed::Box;
use std::ffi::{OsStr, OsString};
use std::vec::Vec;

use crate::raw::words::{Position, Source, process, word_of};
use crate::table::{Table, bit};
use crate::text::Word;

/// The words after the program's name.
#[inline]
pub fn arguments() -> Source<'static> {
    process::arguments().1
}

/// The name that the program was started by, without its folder, if it is printable text.
pub fn name() -> Option<&'static str> {
    let path = std::path::Path::new(process::arguments().0?);
    let name = if cfg!(windows) { path.file_stem() } else { path.file_name() }?.to_str()?;
    (!name.contains(char::is_control)).then_some(name)
}

/// These words, after the program's name if that is the name of a subcommand in `table`.
pub fn with_own_name(words: Source<'static>, table: &Table) -> Source<'static> {
    let Some(name) = name().filter(|name| table.long(name.as_bytes(), bit::COMMAND).is_some())
    else {
        return words;
    };
    let mut next = Position::START;
    // The process's words are always those of an `OsStr`.
    let later = core::iter::from_fn(|| words.word(&mut next)).filter_map(Word::to_os_str);
    Source::slice([OsStr::new(name)].into_iter().chain(later).collect::<Vec<_>>().leak())
}

/// A variable's value: a copy, kept for the life of the process because a result may borrow it.
pub fn variable(name: &str) -> Option<Word<'static>> {
    std::env::var_os(name).map(keep)
}

/// Keeps a word for the life of the process.
pub fn keep(word: OsString) -> Word<'static> {
    word_of::<OsString>(Box::leak(Box::new(word)))
}
