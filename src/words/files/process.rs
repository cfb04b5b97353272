//! Argument files among the process's words.

use std::ffi::OsStr;
use std::vec::Vec;

use super::expansion::Expansion;
use super::gathered::{Gathered, leak};
use super::{FileFormat, os_str, refusal, words};
use crate::error::Error;
use crate::words::Source;

/// How a program wants its argument files read.
pub struct Request<'a> {
    pub format: FileFormat,
    /// The variable that the first words are from, and how many those are. Expansion updates that.
    pub defaults: Option<(&'static str, &'a mut usize)>,
    /// Takes each warning, as one line of safe text.
    pub warn: &'a mut dyn FnMut(&str),
    /// Says whether all that follows these words is to be left alone. Once that is so, it must be
    /// so for any words that start with these: it is asked before each file is read, but only a few
    /// times for any number of `@@` words.
    pub verbatim: &'a mut dyn FnMut(Source<'_>) -> bool,
}

/// The process's words, with those of the argument files that they name.
pub fn expand(
    source: Source<'static>,
    request: Request<'_>,
) -> Result<Source<'static>, Error<'static>> {
    if !words(source).any(|word| word.as_bytes().starts_with(b"@")) {
        return Ok(source);
    }
    let mut settled = Settled { words: Vec::new(), asked: None, verbatim: request.verbatim };
    let mut is_over = |gathered: &mut Gathered| settled.catch_up(gathered);
    let mut expansion = Expansion::new(request.format, request.warn, &mut is_over);
    let (variable, len) = request.defaults.unzip();
    let (before, mut after) = (len.as_deref().copied().unwrap_or(0), 0);
    for (index, word) in words(source).enumerate() {
        if let Err(mut reason) = expansion.add(os_str(word)) {
            if let Some(variable) = variable.filter(|_| index < before) {
                reason = std::format!("default arguments in {variable}: {reason}");
            }
            let mut error = refusal(reason.leak());
            error.blame(index, word.as_bytes(), word.as_bytes());
            return Err(error);
        }
        if index < before {
            after = expansion.count();
        }
    }
    len.into_iter().for_each(|len| *len = after);
    let mut gathered = expansion.finish();
    if !gathered.unescaped.is_empty() {
        settled.catch_up(&mut gathered);
    }
    gathered.leak_into(&mut settled.words);
    Ok(Source::slice(settled.words.leak()))
}

/// The words that the program has been shown.
struct Settled<'a> {
    words: Vec<&'static OsStr>,
    /// How many there were at the last question.
    asked: Option<usize>,
    verbatim: &'a mut dyn FnMut(Source<'_>) -> bool,
}

impl Settled<'_> {
    /// Takes in the words so far, and says whether the rest are to be left alone.
    fn catch_up(&mut self, gathered: &mut Gathered) -> bool {
        gathered.leak_into(&mut self.words);
        let unescaped = core::mem::take(&mut gathered.unescaped);
        let is_news = self.asked.replace(self.words.len()) != Some(self.words.len());
        let mut verbatim_from = |at: usize| (self.verbatim)(Source::slice(&self.words[..at]));
        if !is_news || !verbatim_from(gathered.count) {
            return false;
        }
        // A question costs a scan of the words, so `@@` was unescaped without one. Undo that where
        // it was wrong.
        let first = unescaped.partition_point(|at| !verbatim_from(*at));
        for at in &unescaped[first..] {
            self.words[*at] = leak([OsStr::new("@"), self.words[*at]].into_iter().collect());
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The words of a wrapper that leaves alone all after `rm`, and how often it was asked.
    fn wrapped(line: &'static str) -> (Vec<&'static str>, usize) {
        let mut questions = 0;
        let mut verbatim = |so_far: Source<'_>| {
            questions += 1;
            words(so_far).any(|word| word.as_bytes() == b"rm")
        };
        let request = Request {
            format: FileFormat::Plain,
            defaults: None,
            warn: &mut |_| {},
            verbatim: &mut verbatim,
        };
        let source = expand(Source::slice(line.split(' ').collect::<Vec<_>>().leak()), request);
        (words(source.unwrap()).map(|word| word.to_str().unwrap()).collect(), questions)
    }

    #[test]
    fn words_are_left_alone_from_where_the_program_says() {
        assert_eq!(wrapped("@@a rm @@b @missing @@c").0, ["@a", "rm", "@@b", "@missing", "@@c"]);
        assert_eq!(wrapped("@@a @@b rm @@c -- @@d").0, ["@a", "@b", "rm", "@@c", "--", "@@d"]);
        assert_eq!(wrapped("@@a rm").0, ["@a", "rm"]);
    }

    #[test]
    fn many_escaped_words_take_few_questions() {
        let half = "@@x ".repeat(5_000);
        let (words, questions) = wrapped([&half, "rm ", &half].concat().leak());
        assert_eq!(words.iter().position(|word| *word == "@@x"), Some(5_001));
        assert!(questions < 20, "{questions}");
    }
}
