//! Splitting text in place. The words end up one after another, each closed by a NUL, so there is
//! no table of them and no limit on their number.

use core::iter::FusedIterator;
use core::ops::Range;

use super::plain::{plain_len, word_len};
use super::quoting::{END, Posix, Rules, Windows};
use crate::dialect::Quoting;
use crate::error::{Detail, Error, ErrorKind};
use crate::raw::words::{Source, Splitter};
use crate::table::SMALL;
use crate::text::cut;

/// Where splitting went wrong: the kind, the byte offset and the index of the word.
type SplitFault = (ErrorKind, usize, usize);

/// Runs the rules over `text`, and returns the length of the output, which overwrites `text` if
/// `write` is set.
fn run<R: Rules>(text: &mut [u8], one_line: bool, write: bool) -> Result<usize, SplitFault> {
    let (mut rules, mut ended) = (R::default(), false);
    let (mut len, mut words, mut opened) = (0, 0, 0);
    for at in 0..=text.len() {
        let byte = text.get(at).copied().unwrap_or(END);
        if ended {
            if matches!(byte, END | b'\n' | b'\r' | b' ' | b'\t') {
                continue;
            }
            return Err((ErrorKind::ExtraLine, at, words));
        }
        if !rules.is_open() {
            opened = at;
        }
        let index = words;
        let mut emit = |byte| {
            if let Some(cell) = text.get_mut(len) {
                *cell = if write { byte } else { *cell };
                len += 1;
            }
            words += usize::from(byte == END);
        };
        ended = if byte == END {
            rules.finish(&mut emit) || return Err((ErrorKind::OpenQuote, opened, index))
        } else {
            rules.feed(byte, &mut emit) && one_line
        };
    }
    Ok(len)
}

/// Splits `text`, or leaves it as it was so that the error can show it.
fn in_place<R: Rules>(text: &mut [u8], one_line: bool) -> Result<&[u8], Error<'_>> {
    // Firmware leaves every byte to the rules, which takes less flash.
    let start = if SMALL { 0 } else { plain_len(text) };
    let (plain, rest) = text.split_at_mut_checked(start).unwrap_or_default();
    let split = match rest {
        [] | [b'\n' | b'\r'] | [b'\r', b'\n'] if !SMALL => Ok(0),
        _ => run::<R>(rest, one_line, false).and_then(|_| run::<R>(rest, one_line, true)),
    };
    match split {
        Ok(len) => {
            plain.iter_mut().for_each(|byte| *byte = if *byte == b' ' { END } else { *byte });
            Ok(text.get(..start + len).unwrap_or_default())
        }
        Err((kind, at, index)) => {
            let (at, index) =
                (start + at, index + plain.iter().filter(|byte| **byte == b' ').count());
            let rest = text.get(at..).unwrap_or_default();
            let word = cut(rest, |byte| matches!(byte, END | b'\n' | b'\r')).0;
            let mut error = Error::new(kind, Detail::Position(at));
            error.blame(index, word, word);
            Err(error)
        }
    }
}

#[inline(always)]
fn by(quoting: Quoting, text: &mut [u8], one_line: bool) -> Result<&[u8], Error<'_>> {
    match quoting {
        Quoting::Posix => in_place::<Posix>(text, one_line),
        Quoting::Windows => in_place::<Windows>(text, one_line),
    }
}

/// Splits one line into a source of words.
#[inline(always)]
pub fn split_line(line: &mut [u8], quoting: Quoting) -> Result<Source<'_>, Error<'_>> {
    by(quoting, line, true).map(Source::line::<Split<'_>>)
}

/// Splits text into words, in place and without allocating. It may have several lines.
///
/// To parse a line, [`Parser::parse_line`](crate::Parser::parse_line) does both steps.
///
/// # Errors
/// [`ErrorKind::OpenQuote`], or [`ErrorKind::ExtraLine`] for text after a NUL. The text is then
/// unchanged.
///
/// ```
/// use argkey::{Quoting, split};
///
/// let mut text = b"join 'Back Room' now # a comment".to_vec();
/// let words: Vec<&[u8]> = split(&mut text, Quoting::Posix).unwrap().collect();
/// assert_eq!(words, [&b"join"[..], b"Back Room", b"now"]);
/// ```
pub fn split(text: &mut [u8], quoting: Quoting) -> Result<Split<'_>, Error<'_>> {
    by(quoting, text, false).map(|words| Split { words, offset: 0 })
}

/// The words that [`split`] found. See there for an example.
#[derive(Clone, Debug)]
#[must_use]
pub struct Split<'w> {
    words: &'w [u8],
    offset: usize,
}

impl Splitter for Split<'_> {
    #[inline]
    fn word(line: &[u8], offset: &mut usize) -> Option<Range<usize>> {
        let rest = line.get(*offset..).filter(|rest| !rest.is_empty())?;
        let len = if SMALL { cut(rest, |byte| byte == END).0.len() } else { word_len(rest) };
        let word = *offset..*offset + len;
        *offset = word.end + 1;
        Some(word)
    }
}

impl<'w> Iterator for Split<'w> {
    type Item = &'w [u8];

    fn next(&mut self) -> Option<&'w [u8]> {
        self.words.get(Self::word(self.words, &mut self.offset)?)
    }
}

impl FusedIterator for Split<'_> {}

/// Finds words without changing the line, so their quotes stay in them.
struct Unsplit<R>(R);

impl<R: Rules> Splitter for Unsplit<R> {
    /// The next word that a blank closes.
    fn word(line: &[u8], offset: &mut usize) -> Option<Range<usize>> {
        let rest = line.get(*offset..)?.trim_ascii_start();
        let (mut rules, mut ended) = (R::default(), false);
        let len = rest.iter().position(|byte| {
            // To the rules a NUL is the end of a word, so it is shown to them as another byte.
            rules.feed((*byte).max(END + 1), &mut |byte| ended |= byte == END);
            ended
        })?;
        *offset = line.len() - rest.len() + len;
        Some(*offset - len..*offset)
    }
}

/// A line still being typed: its finished words, and the unfinished one at its end.
#[inline(always)]
pub fn partial_line(line: &[u8], quoting: Quoting) -> (Source<'_>, &[u8]) {
    fn by<R: Rules>(line: &[u8]) -> (Source<'_>, &[u8]) {
        let mut offset = 0;
        while Unsplit::<R>::word(line, &mut offset).is_some() {}
        (
            Source::line::<Unsplit<R>>(line),
            line.get(offset..).unwrap_or_default().trim_ascii_start(),
        )
    }
    match quoting {
        Quoting::Posix => by::<Posix>(line),
        Quoting::Windows => by::<Windows>(line),
    }
}
