//! Following `@path` words from file to file, within limits.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::format;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::string::String;
use std::vec::Vec;

use super::formats::{self, FileFormat, Findings};
use super::gathered::Gathered;
use super::{encoding, refusal};
use crate::raw::words::word_of;
use crate::text::Word;

// All but the first are totals for a command line, so that no arrangement of files multiplies them.
const MOST_DEPTH: usize = 64;
const MOST_FILES: usize = 10_000;
const MOST_MIB: u64 = 64;
const MOST_WORDS: usize = 4_000_000;

/// Where a word stands in a file.
#[derive(Clone, Copy)]
struct Whereabouts<'a> {
    path: &'a Path,
    /// The path with links resolved, which tells whether two paths are one file.
    identity: &'a Path,
    /// Where the files that it names may be.
    folder: &'a Path,
    line: usize,
    /// Where this file was named, unless on the command line.
    parent: Option<&'a Whereabouts<'a>>,
}

/// The words so far, and what it took to get them. An error is its whole message.
pub struct Expansion<'a> {
    format: FileFormat,
    warn: &'a mut dyn FnMut(&str),
    /// Asked before a file is read: is the word that names it, and the rest, to be left alone?
    is_over: &'a mut dyn FnMut(&mut Gathered) -> bool,
    gathered: Gathered,
    /// Whether `--` has been seen, or `is_over` said so.
    ended: bool,
    files_read: usize,
    bytes_read: u64,
    /// The files that have had their one warning.
    doubted: BTreeSet<PathBuf>,
}

/// One file that is being read into an expansion.
struct OpenFile<'r, 'a> {
    expansion: &'r mut Expansion<'a>,
    origin: Whereabouts<'r>,
}

impl Findings for OpenFile<'_, '_> {
    fn word(&mut self, line: usize, word: &str) -> Result<(), String> {
        self.expansion.add_from(word.as_ref(), Some(&Whereabouts { line, ..self.origin }))?;
        if self.expansion.gathered.count > MOST_WORDS {
            return Err(self.fault(line, &format!("more than {MOST_WORDS} words in all")));
        }
        Ok(())
    }

    fn doubt(&mut self, line: usize, cause: &str) {
        if self.expansion.doubted.insert(self.origin.identity.into()) {
            // Shown as an error is, so that control characters in a path are escaped.
            let warning = format!("{}", refusal(&self.fault(line, cause)));
            (self.expansion.warn)(&warning);
        }
    }

    fn fault(&self, line: usize, cause: &str) -> String {
        message(self.origin.path, Some(line), self.origin.parent, cause)
    }
}

impl<'a> Expansion<'a> {
    pub fn new(
        format: FileFormat,
        warn: &'a mut dyn FnMut(&str),
        is_over: &'a mut dyn FnMut(&mut Gathered) -> bool,
    ) -> Self {
        let (gathered, doubted) = Default::default();
        Self {
            format,
            warn,
            is_over,
            gathered,
            ended: false,
            files_read: 0,
            bytes_read: 0,
            doubted,
        }
    }

    /// Adds a word of the command line.
    pub fn add(&mut self, word: &OsStr) -> Result<(), String> {
        self.add_from(word, None)
    }

    /// How many words there are so far.
    pub fn count(&self) -> usize {
        self.gathered.count
    }

    pub fn finish(self) -> Gathered {
        self.gathered
    }

    fn add_from(&mut self, word: &OsStr, place: Option<&Whereabouts<'_>>) -> Result<(), String> {
        self.ended |= word == "--";
        let mut kept = word;
        match after_at(&word).filter(|_| !self.ended) {
            None => {}
            Some(rest) if rest.as_encoded_bytes().starts_with(b"@") => {
                self.gathered.unescaped.push(self.gathered.count);
                kept = rest;
            }
            Some(_) if (self.is_over)(&mut self.gathered) => self.ended = true,
            Some(name) => return self.include(&self.locate(name.as_ref(), place), place),
        }
        match place.and_then(|_| kept.to_str()) {
            Some(text) => self.gathered.push_read(text),
            None => self.gathered.push_given(kept),
        }
        Ok(())
    }

    /// The path of the file that has this name there.
    fn locate(&self, name: &Path, place: Option<&Whereabouts<'_>>) -> PathBuf {
        let beside = place.map_or(Path::new(""), |place| place.folder).join(name);
        // gcc and argparse start from the current folder, so their formats look there first.
        let is_here = self.format != FileFormat::Plain && (name.exists() || !beside.exists());
        if is_here { name.into() } else { beside }
    }

    fn include(&mut self, path: &Path, parent: Option<&Whereabouts<'_>>) -> Result<(), String> {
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
        let origin = Whereabouts { path, identity, folder: folder_of(path), line: 1, parent };
        formats::split(self.format, &text, &mut OpenFile { expansion: self, origin })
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

/// The folder that a file is in. A pipe has none worth the name, and neither has a descriptor such
/// as `/dev/stdin`, even if a file is behind it: they get the current one.
fn folder_of(path: &Path) -> &Path {
    let holds_descriptors = |folder: &Path| {
        fs::canonicalize(folder).is_ok_and(|real| {
            let is_system = real.starts_with("/proc") || real.parent() == Some("/dev".as_ref());
            real == Path::new("/dev") || (is_system && real.ends_with("fd"))
        })
    };
    path.parent()
        .filter(|folder| path.is_file() && !holds_descriptors(folder))
        .unwrap_or(Path::new(""))
}

/// What follows the `@` that starts a word, unless that is nothing.
fn after_at<'w>(word: &'w &OsStr) -> Option<&'w OsStr> {
    let word = word_of(word);
    word.part(word.as_bytes().strip_prefix(b"@").filter(|rest| !rest.is_empty())?).to_os_str()
}

fn message(
    path: &Path,
    line: Option<usize>,
    parent: Option<&Whereabouts<'_>>,
    cause: &str,
) -> String {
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
