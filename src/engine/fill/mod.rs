//! The parse: from the scanner's tokens to the slots of a result.
//!
//! This code is not generic over a declaration. It reaches the slots through a [`Frame`].

mod bare;
mod fallback;
mod option;
mod replay;
mod rules;
mod suboptions;

use crate::engine::scan::{Cursor, Given, Line, Token};
use crate::error::{Detail, Error, ErrorKind};
use crate::table::{Path, Row, Uses, bit, uses};
use crate::text::Word;
use crate::value::Input;

pub use super::facts::{Action, Relation};
pub use crate::raw::slots::{Field, Frame, ListHead, Tag, Tagged, View};
pub use replay::Replay;

/// A required value that is missing, to be asked for.
#[cfg_attr(not(feature = "std"), expect(dead_code))]
pub struct Question<'a> {
    pub row: &'static Row,
    pub help: &'static str,
    /// Why the last answer was refused.
    pub refusal: Option<&'a Error<'a>>,
}

pub type VariableFn<'a, 'w> = &'a mut dyn FnMut(&str) -> Option<Word<'w>>;
pub type AskFn<'a, 'w> = &'a mut dyn FnMut(Question<'_>) -> Option<Word<'w>>;

/// What a parse may use besides its words.
#[derive(Default)]
pub struct Outside<'a, 'w> {
    pub variable: Option<VariableFn<'a, 'w>>,
    pub ask: Option<AskFn<'a, 'w>>,
    /// Takes the errors that a lenient parse goes past.
    pub tolerate: Option<&'a mut dyn FnMut(Error<'w>)>,
}

/// The parse has stopped, and [`Filler::error`] says why.
pub struct Stopped;

type Outcome<T = ()> = Result<T, Stopped>;

/// A command being filled.
struct Level<'a, 'w> {
    frame: Frame<'a, 'w>,
    path: Path,
    parent: Option<&'a Level<'a, 'w>>,
}

/// What an error would say beyond the cursor and the input. The [`Error`] itself is made only on
/// demand, so a program that ignores it has no code for it.
#[derive(Clone, Copy)]
struct Fault {
    kind: ErrorKind,
    /// Whether the word at the cursor is to blame.
    at_word: bool,
    row: Option<&'static Row>,
    variable: Option<&'static str>,
    path: Path,
}

/// One parse.
pub struct Filler<'a, 'w> {
    cursor: Cursor<'w>,
    input: Input<'w>,
    fault: Fault,
    outside: Outside<'a, 'w>,
}

/// Does `work`, with subcommands in a stack frame of its own: the caller's is there once for each
/// level, and so is kept small.
#[inline(always)]
fn apart<U: Uses, T>(work: impl FnOnce() -> T) -> T {
    #[inline(never)]
    fn call<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
    if uses!(U, COMMAND) { call(work) } else { work() }
}

impl<'a, 'w> Filler<'a, 'w> {
    #[inline(always)]
    pub fn new(line: &Line<'w>, outside: Outside<'a, 'w>) -> Self {
        let fault = Fault {
            kind: ErrorKind::Help,
            at_word: false,
            row: None,
            variable: None,
            path: Path::ROOT,
        };
        Self { cursor: Cursor::new(line), input: Input::of(line.source.blank()), fault, outside }
    }

    /// Fills the program's result. On success, no slot that `get` reads as a plain `T` is absent.
    #[inline]
    pub fn fill<U: Uses>(&mut self, frame: Frame<'_, 'w>) -> Outcome {
        self.level::<U>(&Level { frame, path: Path::ROOT, parent: None })
    }

    /// Why the parse stopped.
    #[inline]
    pub fn error(&self) -> Error<'w> {
        let Fault { kind, at_word, row, variable, path } = self.fault;
        let mut error = Error::new(kind, self.input.why);
        (error.row, error.variable, error.path, error.dialect) =
            (row, variable, path, self.cursor.line.dialect);
        if at_word {
            error.blame(self.cursor.here.index, self.cursor.word, self.cursor.value.as_bytes());
        }
        error
    }

    /// Scans one command's words, then those of its subcommand, and only then finishes the command:
    /// a global option, or `--help`, may still come.
    #[inline]
    fn level<U: Uses>(&mut self, level: &Level<'_, 'w>) -> Outcome {
        let mut bare = bare::Tally::NONE;
        if apart::<U, _>(|| self.scan::<U>(level, &mut bare))? {
            if let Some(frame) = self.choose(level.frame) {
                self.level::<U>(&Level { frame, path: self.fault.path, parent: Some(level) })?;
            }
            self.fault.path = level.path;
        }
        apart::<U, _>(|| {
            if uses!(U, BARE) && bare.count > 0 {
                self.bind::<U>(level.frame, &bare)?;
            }
            self.settle::<U>(level.frame)
        })
    }

    /// Scans one command's words. Says whether they end at a subcommand.
    #[inline(always)]
    fn scan<U: Uses>(&mut self, level: &Level<'_, 'w>, bare: &mut bare::Tally) -> Outcome<bool> {
        loop {
            let token = self.cursor.step::<U>();
            if uses!(U, COMMAND) {
                self.fault.path = self.cursor.scope.path;
            }
            match token {
                Token::Option => self.option::<U>(level)?,
                Token::Bare => self.count_bare::<U>(level, bare)?,
                Token::Command if uses!(U, COMMAND) => return Ok(true),
                Token::Fault(kind) => self.refuse_word::<U>(kind)?,
                Token::Separator | Token::Command => {}
                Token::End => return Ok(false),
            }
        }
    }

    /// The frame of the subcommand that the cursor has entered.
    #[inline(never)]
    fn choose<'f>(&self, parent: Frame<'f, 'w>) -> Option<Frame<'f, 'w>> {
        parent.choose(
            self.cursor.hit.number,
            &Line { depth: self.fault.path.depth(), ..self.cursor.line },
        )
    }

    /// Handles a word that the scanner refused.
    #[inline]
    fn refuse_word<U: Uses>(&mut self, kind: ErrorKind) -> Outcome {
        let row = self.cursor.hit.row;
        let ambiguous = uses!(U, DIALECT) && kind == ErrorKind::AmbiguousOption;
        let unknown = kind == ErrorKind::UnknownOption;
        if ambiguous {
            self.input.why = Detail::Among(self.cursor.scope.root);
        } else if unknown && uses!(U, LENIENT) && self.cursor.line.lenient {
            return Ok(());
        } else if unknown && row.is(bit::OPTION) {
            self.input.why = Detail::Swallowed(row);
        }
        self.blame(kind, (!unknown && !ambiguous).then_some(row));
        self.go_on::<U>()
    }

    /// Makes an error that no word is at fault for. The input has the reason, if there is one.
    #[inline(always)]
    fn blame_nothing(&mut self, kind: ErrorKind, row: Option<&'static Row>) -> Stopped {
        (self.fault.kind, self.fault.row) = (kind, row);
        Stopped
    }

    /// Makes an error of the word that the cursor stands on.
    #[inline(always)]
    fn blame(&mut self, kind: ErrorKind, row: Option<&'static Row>) -> Stopped {
        self.fault.at_word = true;
        self.blame_nothing(kind, row)
    }

    /// Stops at the error just made, or in a lenient parse hands it over and goes on.
    #[inline]
    fn go_on<U: Uses>(&mut self) -> Outcome {
        if !uses!(U, LENIENT) || self.outside.tolerate.is_none() {
            return Err(Stopped);
        }
        let error = self.take_error();
        self.outside.tolerate.as_mut().map(|tolerate| tolerate(error)).ok_or(Stopped)
    }

    /// Gives the error, and makes ready for another.
    fn take_error(&mut self) -> Error<'w> {
        let error = self.error();
        (self.fault.at_word, self.fault.variable, self.input.why) = (false, None, Detail::None);
        error
    }

    /// Makes the cursor stand on a word that it did not read: `index` is `NOWHERE` for a value from
    /// outside the command line.
    fn present(&mut self, index: usize, word: Word<'w>) {
        let cursor = &mut self.cursor;
        (cursor.here.index, cursor.word, cursor.value) = (index, word.as_bytes(), word);
        (cursor.given, cursor.hit.negated) = (Given::Attached, false);
    }
}
