//! The words of an expansion, kept in about as much memory as their text.

use std::ffi::{OsStr, OsString};
use std::string::String;
use std::vec::Vec;

/// Words that stand together.
enum Stretch {
    /// A word from the command line, which may be any bytes.
    Given(OsString),
    /// Words from files, each ended by a NUL, which no file holds.
    Read(String),
}

#[derive(Default)]
pub struct Gathered {
    stretches: Vec<Stretch>,
    /// How many words there have been, with those that were taken away.
    pub count: usize,
    /// The index of each word that lost the first `@` of `@@`.
    pub unescaped: Vec<usize>,
}

impl Gathered {
    pub fn push_given(&mut self, word: &OsStr) {
        self.count += 1;
        self.stretches.push(Stretch::Given(word.into()));
    }

    pub fn push_read(&mut self, word: &str) {
        self.count += 1;
        match self.stretches.last_mut() {
            Some(Stretch::Read(text)) => text.extend([word, "\0"]),
            _ => self.stretches.push(Stretch::Read([word, "\0"].concat())),
        }
    }

    pub fn into_words(self) -> Vec<OsString> {
        let mut words = Vec::with_capacity(self.count);
        for stretch in self.stretches {
            match stretch {
                Stretch::Given(word) => words.push(word),
                Stretch::Read(text) => words.extend(text.split_terminator('\0').map(Into::into)),
            }
        }
        words
    }

    /// Moves the words so far to `words`, where they last as long as the process.
    pub fn leak_into(&mut self, words: &mut Vec<&'static OsStr>) {
        for stretch in self.stretches.drain(..) {
            match stretch {
                Stretch::Given(word) => words.push(leak(word)),
                Stretch::Read(text) => {
                    words.extend(text.leak().split_terminator('\0').map(OsStr::new));
                }
            }
        }
    }
}

pub fn leak(word: OsString) -> &'static OsStr {
    std::boxed::Box::leak(word.into_boxed_os_str())
}
