//! Following `@path` words from file to file, within limits.

use std::ffi::{OsStr, OsString};
use std::format;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::string::String;
use std::vec::Vec;

use super::{encoding, syntax};
use crate::text::Word;
use crate::words::source::word_of;

// All but the first are totals for a command line, so that no arrangement of files multiplies them.
const MOST_DEPTH: usize = 64;
const MOST_FILES: usize = 10_000;
const MOST_MIB: u64 = 64;
const MOST_WORDS: usize = 4_000_000;

/// Where a word stands in a file.
#[derive(Clone, Copy)]
struct Origin<'a> {
    path: &'a Path,
    /// The path with links resolved, which tells whether two paths are one file.
    identity: &'a Path,
    /// What a relative path starts from.
    folder: &'a Path,
    line: usize,
    /// Where this file was named, unless on the command line.
    parent: Option<&'a Origin<'a>>,
}

/// The words so far, and what it took to get them. An error is its whole message.
#[derive(Default)]
pub struct Expansion {
    words: Vec<OsString>,
    /// Whether `--` has been seen.
    ended: bool,
    files_read: usize,
    bytes_read: u64,
}

impl Expansion {
    /// Adds a word of the command line.
    pub fn add(&mut self, word: OsString) -> Result<(), String> {
        self.add_from(word, None)
    }

    pub fn into_words(self) -> Vec<OsString> {
        self.words
    }

    fn add_from(&mut self, word: OsString, place: Option<&Origin<'_>>) -> Result<(), String> {
        self.ended |= word == "--";
        match after_at(&word).filter(|_| !self.ended) {
            None => self.words.push(word),
            Some(rest) if rest.as_encoded_bytes().starts_with(b"@") => self.words.push(rest.into()),
            Some(path) => {
                self.include(&place.map_or(Path::new(""), |place| place.folder).join(path), place)?;
            }
        }
        Ok(())
    }

    fn include(&mut self, path: &Path, parent: Option<&Origin<'_>>) -> Result<(), String> {
        let fault = |line, cause: &str| message(path, line, parent, cause);
        let identity = &fs::canonicalize(path).unwrap_or_else(|_| PathBuf::from(path));
        let above = || core::iter::successors(parent, |place| place.parent);
        if above().any(|place| place.identity == identity) {
            return Err(fault(None, "it includes itself"));
        }
        if above().count() == MOST_DEPTH {
            return Err(fault(None, &format!("files are nested more than {MOST_DEPTH} deep")));
        }
        let bytes = self.read(path).map_err(|cause| fault(None, &cause))?;
        let text = encoding::decode(bytes).map_err(|error| fault(error.line, &error.cause))?;
        // A pipe has no folder worth the name.
        let folder = path.parent().filter(|_| path.is_file()).unwrap_or(Path::new(""));
        for (line, mut rest) in (1..).zip(encoding::lines(&text)) {
            let fault = |cause: String| fault(Some(line), &cause);
            while let Some(word) = syntax::next_word(&mut rest).map_err(fault)? {
                self.add_from(word.into(), Some(&Origin { path, identity, folder, line, parent }))?;
                if self.words.len() > MOST_WORDS {
                    return Err(fault(format!("more than {MOST_WORDS} words in all")));
                }
            }
        }
        Ok(())
    }

    fn read(&mut self, path: &Path) -> Result<Vec<u8>, String> {
        self.files_read += 1;
        if self.files_read > MOST_FILES {
            return Err(format!("more than {MOST_FILES} files are read in all"));
        }
        if path.is_dir() {
            return Err("it is a folder".into());
        }
        // A device or a pipe has no size to ask for, so read one byte more than there is room for.
        let (room, mut bytes) = ((MOST_MIB << 20) - self.bytes_read, Vec::new());
        match File::open(path).and_then(|file| file.take(room + 1).read_to_end(&mut bytes)) {
            Ok(len) if len as u64 <= room => self.bytes_read += len as u64,
            Ok(_) => return Err(format!("more than {MOST_MIB} MiB are read in all")),
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                return Err("no such file; for a word that starts with '@', write '@@'".into());
            }
            Err(error) => return Err(format!("{error}")),
        }
        Ok(bytes)
    }
}

/// What follows the `@` that starts a word, unless that is nothing.
fn after_at(word: &OsString) -> Option<&OsStr> {
    let word = word_of(word);
    word.part(word.as_bytes().strip_prefix(b"@").filter(|rest| !rest.is_empty())?).to_os_str()
}

fn message(path: &Path, line: Option<usize>, parent: Option<&Origin<'_>>, cause: &str) -> String {
    let line = line.map(|line| format!(", line {line}")).unwrap_or_default();
    let origin = parent.map(|at| format!(" (named in '{}', line {})", shown(at.path), at.line));
    format!("argument file '{}'{line}{}: {cause}", shown(path), origin.unwrap_or_default())
}

/// A path as safe text. A long one loses its start, since its end names the file.
fn shown(path: &Path) -> String {
    const LONGEST: usize = 200;

    let bytes = path.as_os_str().as_encoded_bytes();
    let cut = bytes.len().saturating_sub(LONGEST);
    let mut text = String::from(if cut > 0 { "..." } else { "" });
    for chunk in bytes[cut..].utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&format!("{}", Word::raw(chunk.invalid())));
    }
    text
}
