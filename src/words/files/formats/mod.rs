//! From a file's text to words, in each format.

mod foreign;
mod gcc;
mod msvc;
mod plain;

use std::string::String;

use super::encoding;

/// How the text of an argument file is split into words. A file in any of these formats gives the
/// same words in every later version.
///
/// Give one to [`Parser::argument_file_format`](crate::Parser::argument_file_format) for the
/// process, or call [`expand`](Self::expand) on words of your own.
///
/// ```
/// assert_eq!(argkey::FileFormat::default(), argkey::FileFormat::Plain);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FileFormat {
    /// For files that people write. Blanks part the words, either kind of quote holds them
    /// together, `#` starts a comment, and a backslash stands for itself.
    #[default]
    Plain,
    /// Each line is one word, exactly, as for rustc, Python's argparse and Bazel.
    Lines,
    /// As for gcc, and as CMake and Gradle write. Either kind of quote holds a word together, and a
    /// backslash escapes any character, in quotes too.
    Gcc,
    /// As for Microsoft's tools. Only `"` quotes, `""` in quotes is one, and a backslash stands for
    /// itself except before `"`.
    Msvc,
}

/// Takes what is found in a file. Lines count from 1, and an error is its whole message.
pub trait Findings {
    /// A word that starts on this line.
    fn word(&mut self, line: usize, word: &str) -> Result<(), String>;
    /// Something that is read by the rules, but probably not as it was meant.
    fn doubt(&mut self, line: usize, cause: &str);
    /// The message for a line that cannot be read.
    fn fault(&self, line: usize, cause: &str) -> String;
}

pub fn split(format: FileFormat, text: &str, findings: &mut dyn Findings) -> Result<(), String> {
    match format {
        FileFormat::Plain => split_plain(text, findings),
        FileFormat::Lines => (1..)
            .zip(encoding::ended_lines(text))
            // A blank line is the empty word, but nothing follows the last line end.
            .filter(|(_, ended)| *ended != ("", ""))
            .try_for_each(|(line, (word, _))| findings.word(line, word)),
        FileFormat::Gcc => gcc::split(text, findings),
        FileFormat::Msvc => msvc::split(text, findings),
    }
}

fn split_plain(text: &str, findings: &mut dyn Findings) -> Result<(), String> {
    for (number, line) in (1..).zip(encoding::lines(text)) {
        let mut rest = line;
        while let Some(word) = plain::next_word(&mut rest)
            .map_err(|misfit| findings.fault(number, &foreign::explain(misfit, line, text)))?
        {
            findings.word(number, &word)?;
        }
    }
    if let Some((line, cause)) = foreign::first_sign(text) {
        findings.doubt(line, &cause);
    }
    Ok(())
}
