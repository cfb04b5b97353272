//! Argument files and default arguments: words that join the process's own before any parsing.
//!
//! A file's bytes are decoded (`encoding`) and split (`formats`), and its words take the place of
//! the word that named it (`expansion`).

pub mod encoding;
mod expansion;
mod formats;
mod gathered;
mod process;

use std::ffi::{OsStr, OsString};
use std::format;
use std::string::String;
use std::vec::Vec;

use super::{Position, Source, split};
use crate::dialect::Quoting;
use crate::error::{Detail, Error, ErrorKind, OwnedError};
use crate::text::Word;
use expansion::Expansion;
pub use formats::FileFormat;
use gathered::Gathered;
pub use process::{Request, expand};

/// What the crate exports.
pub mod public {
    pub use super::{FileFormat, expand_argument_files};
}

/// Replaces each word `@path` with the words in that file, for a caller that has words of its own.
/// [`Parser::argument_files`](crate::Parser::argument_files) does this to the process's.
///
/// In a file, blanks and line ends part the words, either kind of quote holds them together, `#`
/// starts a comment, and a backslash stands for itself. A file may name others, relative to its own
/// folder. `@@x` gives the word `@x`. A lone `@`, and all that follows `--`, stay as they are.
///
/// That is [`FileFormat::Plain`]. [`FileFormat::expand`] reads the others, and gives warnings.
///
/// Whoever chooses the words can have any file read, so keep this from words you do not trust.
///
/// # Errors
/// [`ErrorKind::ArgumentFile`], with the file, line and cause, and the index of the word in `words`.
///
/// ```
/// let file = std::env::temp_dir().join(format!("argkey-{}.txt", std::process::id()));
/// std::fs::write(&file, "-o 'My Documents'  # where to write\n")?;
///
/// let words = argkey::expand_argument_files([format!("@{}", file.display()), "@@home".into()])?;
/// assert_eq!(words, ["-o", "My Documents", "@home"]);
/// # std::fs::remove_file(file)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn expand_argument_files(
    words: impl IntoIterator<Item: Into<OsString>>,
) -> Result<Vec<OsString>, OwnedError> {
    FileFormat::Plain.expand(words, |_| {})
}

impl FileFormat {
    /// As [`expand_argument_files`], for files in this format. `warn` gets a line of text for each
    /// file that is probably not read as it was meant.
    ///
    /// # Errors
    /// As for [`expand_argument_files`].
    ///
    /// ```
    /// use argkey::FileFormat;
    ///
    /// let file = std::env::temp_dir().join(format!("argkey-lines-{}.txt", std::process::id()));
    /// std::fs::write(&file, "--title\nNightly build\n")?;
    ///
    /// let words = [format!("@{}", file.display())];
    /// let words = FileFormat::Lines.expand(words, |warning| eprintln!("warning: {warning}"))?;
    /// assert_eq!(words, ["--title", "Nightly build"]);
    /// # std::fs::remove_file(file)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn expand(
        self,
        words: impl IntoIterator<Item: Into<OsString>>,
        mut warn: impl FnMut(&str),
    ) -> Result<Vec<OsString>, OwnedError> {
        let mut never = |_: &mut Gathered| false;
        let mut expansion = Expansion::new(self, &mut warn, &mut never);
        for (index, word) in words.into_iter().enumerate() {
            if let Err(reason) = expansion.add(&word.into()) {
                let mut error = refusal(&reason);
                error.index = index;
                return Err(error.into_owned());
            }
        }
        Ok(expansion.finish().into_words())
    }
}

/// The words in a variable, followed by the process's; and how many the first are.
pub fn prepend_variable(
    source: Source<'static>,
    variable: &'static str,
    quoting: Quoting,
) -> Result<(Source<'static>, usize), Error<'static>> {
    let Some(text) = std::env::var_os(variable).filter(|text| !text.is_empty()) else {
        return Ok((source, 0));
    };
    let mut all = split_text(text, quoting)
        .map_err(|cause| refusal(format!("default arguments in {variable}: {cause}").leak()))?;
    let len = all.len();
    all.extend(words(source).map(|word| os_str(word).into()));
    Ok((Source::slice(all.leak()), len))
}

fn split_text(text: OsString, quoting: Quoting) -> Result<Vec<OsString>, String> {
    let mut text = text.into_encoded_bytes();
    let words = split(&mut text, quoting).map_err(|error| format!("{error}"))?;
    let words = words.map(|word| Word::raw(word).to_os_str().map(OsString::from));
    words.collect::<Option<_>>().ok_or_else(|| "the text is not Unicode".into())
}

fn refusal(reason: &str) -> Error<'_> {
    Error::new(ErrorKind::ArgumentFile, Detail::Reason(reason))
}

fn words(source: Source<'_>) -> impl Iterator<Item = Word<'_>> {
    let mut position = Position::START;
    core::iter::from_fn(move || source.word(&mut position))
}

/// A word of the process, which is always an `OsStr`.
fn os_str(word: Word<'_>) -> &OsStr {
    word.to_os_str().unwrap_or_default()
}
