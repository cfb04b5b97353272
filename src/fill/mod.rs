//! The parse: from the scanner's tokens to the slots of a result.
//!
//! This code is not generic over a declaration. It reaches a parameter's settings and its slot by
//! the offsets in a [`Plan`], which [`shape`](crate::shape) computes from the types. Safe code
//! would need several generic functions for each parameter, each with the whole chain in its name,
//! and those make a long chain slow to compile. All pointer work on slots is in [`frame`].

mod bare;
mod fallback;
mod frame;
mod option;
mod plan;
mod replay;
mod rules;
mod slot;
mod suboptions;

use crate::error::{Detail, Error, ErrorKind, NOWHERE};
use crate::scan::{Cursor, Line, Token};
use crate::table::{Hit, Path, Row, Uses, bit, uses};
use crate::text::Word;

pub use frame::{Frame, Param, View};
pub use plan::{Action, Aids, Choose, Nested, Plan, Step, Take, Texts, Tie};
pub use replay::Replay;
pub use slot::{Held, ListHead, Tag};

/// A required value that is missing, to be asked for.
#[cfg_attr(not(feature = "std"), expect(dead_code))]
pub struct Question<'a> {
    pub row: &'static Row,
    pub help: &'static str,
    /// Why the last answer was refused.
    pub refusal: Option<&'a Error<'a>>,
}

pub type Lookup<'a, 'w> = &'a mut dyn FnMut(&str) -> Option<Word<'w>>;
pub type Ask<'a, 'w> = &'a mut dyn FnMut(Question<'_>) -> Option<Word<'w>>;

/// What a parse may use besides its words.
#[derive(Default)]
pub struct Outside<'a, 'w> {
    pub variable: Option<Lookup<'a, 'w>>,
    pub ask: Option<Ask<'a, 'w>>,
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

/// One parse.
pub struct Filler<'a, 'w> {
    cursor: Cursor<'w>,
    outside: Outside<'a, 'w>,
    /// Built in place, since it is too large to pass from function to function.
    pub error: Error<'w>,
}

impl<'a, 'w> Filler<'a, 'w> {
    #[inline(always)]
    pub fn new(line: Line<'w>, outside: Outside<'a, 'w>) -> Self {
        Self {
            cursor: Cursor::new(line),
            outside,
            error: Error::new(ErrorKind::Help, Detail::None),
        }
    }

    /// Fills the program's result. On success, no slot that `get` reads as a plain `T` is absent.
    #[inline]
    pub fn fill<U: Uses>(&mut self, frame: Frame<'_, 'w>) -> Outcome {
        self.level::<U>(&Level { frame, path: Path::ROOT, parent: None })
    }

    /// Scans one command's words, then those of its subcommand, and only then finishes the command:
    /// a global option, or `--help`, may still come.
    #[inline]
    fn level<U: Uses>(&mut self, level: &Level<'_, 'w>) -> Outcome {
        let mut bare = bare::Tally::NONE;
        loop {
            match self.cursor.step::<U>() {
                Token::Option => self.option::<U>(level)?,
                Token::Bare => self.count_bare::<U>(level, &mut bare)?,
                Token::Command if uses!(U, COMMAND) => {
                    let path = self.cursor.scope.path;
                    let line = Line { depth: path.depth(), ..self.cursor.line };
                    if let Some(frame) = level.frame.choose(self.cursor.hit.number, line) {
                        self.level::<U>(&Level { frame, path, parent: Some(level) })?;
                    }
                    break;
                }
                Token::Fault(kind) => self.fault::<U>(kind)?,
                Token::Separator | Token::Command => {}
                Token::End => break,
            }
        }
        if uses!(U, COMMAND) {
            self.error.path = level.path;
        }
        if uses!(U, BARE) && bare.count > 0 {
            self.bind::<U>(level.frame, &bare)?;
        }
        self.settle::<U>(level.frame)
    }

    /// Handles a word that the scanner refused.
    #[cold]
    fn fault<U: Uses>(&mut self, kind: ErrorKind) -> Outcome {
        let Hit { row, .. } = self.cursor.hit;
        let unknown = matches!(kind, ErrorKind::UnknownOption | ErrorKind::AmbiguousOption);
        if uses!(U, DIALECT) && kind == ErrorKind::AmbiguousOption {
            self.error.detail = Detail::Among(self.cursor.scope.root);
        } else if unknown && uses!(U, LENIENT) && self.cursor.line.lenient {
            return Ok(());
        } else if unknown && row.is(bit::OPTION) {
            self.error.detail = Detail::Swallowed(row);
        }
        self.blame_scanned::<U>(kind, (!unknown).then_some(row));
        self.go_on::<U>()
    }

    /// Starts an error that no word is at fault for. `detail` has been set, if there is any.
    #[inline]
    fn blame_nothing(&mut self, kind: ErrorKind, row: Option<&'static Row>) -> Stopped {
        (self.error.kind, self.error.row) = (kind, row);
        Stopped
    }

    /// Makes an error of the word that the cursor stands on.
    #[cold]
    fn blame(&mut self, kind: ErrorKind, row: Option<&'static Row>) -> Stopped {
        let Cursor { here, word, value, .. } = &self.cursor;
        self.error.blame(here.index, word, value.as_bytes());
        self.blame_nothing(kind, row)
    }

    /// [`blame`](Self::blame) during the scan, when the error belongs to the cursor's command.
    #[inline]
    fn blame_scanned<U: Uses>(&mut self, kind: ErrorKind, row: Option<&'static Row>) -> Stopped {
        if uses!(U, COMMAND) {
            self.error.path = self.cursor.scope.path;
        }
        self.blame(kind, row)
    }

    /// Stops at the error just made, or in a lenient parse hands it over and goes on.
    #[inline]
    fn go_on<U: Uses>(&mut self) -> Outcome {
        if !uses!(U, LENIENT) {
            return Err(Stopped);
        }
        self.error.dialect = self.cursor.line.dialect;
        self.outside.tolerate.as_mut().ok_or(Stopped)?(self.error);
        self.forget_error();
        Ok(())
    }

    fn forget_error(&mut self) {
        let path = self.error.path;
        self.error = Error::new(ErrorKind::Help, Detail::None);
        self.error.path = path;
    }

    /// Makes the cursor stand on a value from outside the command line.
    fn present(&mut self, row: &'static Row, text: Word<'w>) {
        self.cursor.present(row, Some(text));
        (self.cursor.word, self.cursor.here.index) = (text.as_bytes(), NOWHERE);
    }
}
