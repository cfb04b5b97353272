//! The parse: from the scanner's tokens to the slots of a result.
//!
//! This code is not generic over a declaration. It reaches the slots through a [`Frame`].

mod bare;
mod conditions;
mod configuration;
mod effects;
mod fallback;
mod given;
mod option;
#[cfg(feature = "std")]
mod preamble;
mod replay;
mod rivals;
mod rules;
mod suboptions;
mod unroll;

use crate::dialect::Dialect;
use crate::engine::facts::Texts;
use crate::engine::scan::{Cursor, Line, Preamble, Token};
use crate::error::{Detail, Error, ErrorKind, IN_CONFIGURATION};
use crate::table::{Path, Row, SMALL, Uses, bit, has_all, uses};
use crate::text::Word;
use crate::value::Input;

pub use super::facts::{Action, Relation};
pub use crate::raw::slots::{Field, Frame, ListHead, Tag, Tagged, View};
pub use configuration::{Configuration, Configured};
#[cfg(feature = "std")]
pub use preamble::{PARTING, Parting};
pub use replay::Replay;
pub use unroll::MOST_UNROLLED;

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
    pub configuration: Option<&'a mut dyn Configuration<'w>>,
    /// The default arguments among the words, and the code that keeps them apart.
    #[cfg(feature = "std")]
    pub defaults: Option<(Preamble, &'static Parting)>,
    pub ask: Option<AskFn<'a, 'w>>,
    /// Takes the errors that a lenient parse goes past.
    pub tolerate: Option<&'a mut dyn FnMut(Error<'w>)>,
}

/// The parse has stopped, and [`Filler::error`] says why.
pub struct Stopped;

type Filled<T = ()> = Result<T, Stopped>;

/// A command being filled.
struct Level<'a, 'w> {
    frame: Frame<'a, 'w>,
    path: Path,
    parent: Option<&'a Level<'a, 'w>>,
}

/// What an error would say beyond the input. The [`Error`] itself is made only on demand, so a
/// program that ignores it has no code for it.
#[derive(Clone, Copy)]
struct Fault<'w> {
    kind: ErrorKind,
    /// Whether `word` is to blame.
    at_word: bool,
    /// The word that the input is from. Its index is `NOWHERE` if that is not the command line.
    word: &'w [u8],
    index: usize,
    row: Option<&'static Row>,
    variable: Option<&'static str>,
    path: Path,
}

/// One parse. Its cursor is kept apart: a value's conversion gets the address of `input`, and
/// with that nothing in here can stay in a register.
pub struct Filler<'a, 'w> {
    input: Input<'w>,
    fault: Fault<'w>,
    dialect: Dialect,
    preamble: Option<&'static Preamble>,
    outside: Outside<'a, 'w>,
}

impl<'a, 'w> Filler<'a, 'w> {
    #[inline(always)]
    pub fn new(line: &Line<'w>, outside: Outside<'a, 'w>) -> Self {
        let fault = Fault {
            kind: ErrorKind::Help,
            at_word: false,
            word: &[],
            index: 0,
            row: None,
            variable: None,
            path: Path::ROOT,
        };
        Self {
            input: Input::of(line.source.blank()),
            fault,
            dialect: line.dialect,
            preamble: line.syntax.preamble(),
            outside,
        }
    }

    /// Fills the program's result. On success, no slot that `get` reads as a plain `T` is absent.
    ///
    /// Inlined, it sees the plan as a constant, and the loops over the parameters fold away. A debug
    /// build shares one copy instead.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fill<U: Uses>(&mut self, line: &Line<'w>, frame: Frame<'_, 'w>) -> Filled {
        let (level, cursor) =
            (Level { frame, path: Path::ROOT, parent: None }, &mut Cursor::new(line));
        if let (true, Some(configuration)) = (uses!(U, CONFIGURED), &mut self.outside.configuration)
        {
            configuration.start(*line);
        }
        if uses!(U, COMMAND) {
            self.descend::<U>(&level, cursor)?;
        } else {
            self.level::<U>(&level, cursor)?;
        }
        if uses!(U, CONDITION) { self.conclude::<U>(&level) } else { Ok(()) }
    }

    /// Why the parse stopped.
    #[inline]
    pub fn error<U: Uses>(&self) -> Error<'w> {
        let Fault { kind, at_word, word, index, row, variable, path } = self.fault;
        let mut error = Error::new(kind, self.input.why).worded::<U>();
        (error.row, error.variable, error.path, error.dialect) =
            (row, variable, path, self.dialect);
        if at_word {
            error.blame(index, word, self.input.word.as_bytes());
            if let Some(preamble) = self.preamble.filter(|preamble| index < preamble.len) {
                error.variable = Some(preamble.variable);
            }
        }
        error
    }

    /// An error about a parameter with this tag and these texts, saying where that came from.
    pub fn with_origin(&mut self, mut error: Error<'w>, tag: Tag, texts: Texts) -> Error<'w> {
        match (tag, &mut self.outside.configuration) {
            (Tag::Variable, _) => error.variable = texts.variable,
            (Tag::Configured, Some(configuration)) => {
                let found = texts.configured.and_then(|key| configuration.get(key));
                (error.index, error.variable) = (IN_CONFIGURATION, found.map(|found| found.place));
            }
            _ => {
                let preamble = self.preamble.filter(|preamble| error.index < preamble.len);
                error.variable = preamble.map(|preamble| preamble.variable);
            }
        }
        error
    }

    /// [`level`](Self::level), as a call: the one copy of it that a program and its subcommands share.
    #[inline(never)]
    fn descend<U: Uses>(&mut self, level: &Level<'_, 'w>, cursor: &mut Cursor<'w>) -> Filled {
        self.level::<U>(level, cursor)
    }

    /// Scans one command's words, then those of its subcommand, and only then finishes the command:
    /// a global option, or `--help`, may still come.
    #[inline(always)]
    fn level<U: Uses>(&mut self, level: &Level<'_, 'w>, cursor: &mut Cursor<'w>) -> Filled {
        let mut bare = bare::Tally::NONE;
        let is_parent = self.apart::<U, _>(
            cursor,
            #[inline(always)]
            |filler, cursor| filler.scan::<U>(level, cursor, &mut bare),
        )?;
        if uses!(U, COMMAND) && is_parent {
            let path = cursor.scope.path;
            self.fault.path = path;
            if let Some(frame) = choose(level.frame, cursor) {
                self.descend::<U>(&Level { frame, path, parent: Some(level) }, cursor)?;
            }
            self.fault.path = level.path;
        }
        self.apart::<U, _>(
            cursor,
            #[inline(always)]
            |filler, cursor| {
                if uses!(U, BARE) && bare.count > 0 {
                    filler.bind::<U>(level.frame, &bare, cursor)?;
                }
                filler.settle::<U>(level.frame)
            },
        )
    }

    /// Does `work`, in firmware with subcommands in a stack frame of its own: the caller's is there
    /// once for each level, and so is kept small.
    ///
    /// As arguments, the filler and the cursor are known not to overlap. Captured, a copy from one
    /// to the other would link `memmove`, which is 700 bytes.
    #[inline(always)]
    fn apart<U: Uses, T>(
        &mut self,
        cursor: &mut Cursor<'w>,
        work: impl FnOnce(&mut Self, &mut Cursor<'w>) -> T,
    ) -> T {
        #[inline(never)]
        fn call<A, B, T>(
            first: &mut A,
            second: &mut B,
            work: impl FnOnce(&mut A, &mut B) -> T,
        ) -> T {
            work(first, second)
        }
        if SMALL && uses!(U, COMMAND) { call(self, cursor, work) } else { work(self, cursor) }
    }

    /// Scans one command's words. Says whether they end at a subcommand.
    #[inline(always)]
    fn scan<U: Uses>(
        &mut self,
        level: &Level<'_, 'w>,
        cursor: &mut Cursor<'w>,
        bare: &mut bare::Tally,
    ) -> Filled<bool> {
        if has_all!(U, level.frame.view().table(), WHEN_EMPTY) && { *cursor }.has_nothing_typed() {
            return Err(self.blame_nothing(ErrorKind::Help, None));
        }
        loop {
            match cursor.run::<U>(
                #[inline(always)]
                |cursor| self.option::<U>(level, cursor).is_ok(),
            ) {
                Token::Option => return Err(Stopped),
                Token::Bare => self.count_bare::<U>(level, cursor, bare)?,
                Token::Command if uses!(U, COMMAND) => return Ok(true),
                Token::Fault(kind) => self.refuse_word::<U>(kind, cursor)?,
                Token::Separator | Token::Terminator | Token::Command => {}
                Token::End => return Ok(false),
            }
        }
    }

    /// Handles a word that the scanner refused.
    #[inline(always)]
    fn refuse_word<U: Uses>(&mut self, kind: ErrorKind, cursor: &Cursor<'w>) -> Filled {
        let row = cursor.hit.row;
        let ambiguous = uses!(U, DIALECT) && kind == ErrorKind::AmbiguousOption;
        let unknown = kind == ErrorKind::UnknownOption;
        if ambiguous {
            self.input.why = Detail::Among(cursor.scope.root);
        } else if unknown && uses!(U, LENIENT) && cursor.line.lenient {
            return Ok(());
        } else if unknown && row.is(bit::OPTION) {
            self.input.why = Detail::Swallowed(row);
        }
        self.stand_on(cursor);
        self.blame(kind, (!unknown && !ambiguous).then_some(row));
        self.go_on::<U>()
    }

    /// Makes an error that no word is at fault for. The input has the reason, if there is one.
    #[inline(always)]
    fn blame_nothing(&mut self, kind: ErrorKind, row: Option<&'static Row>) -> Stopped {
        (self.fault.kind, self.fault.row) = (kind, row);
        Stopped
    }

    /// Makes an error of the word that the input is from.
    #[inline(always)]
    fn blame(&mut self, kind: ErrorKind, row: Option<&'static Row>) -> Stopped {
        self.fault.at_word = true;
        self.blame_nothing(kind, row)
    }

    /// Stops at the error just made, or in a lenient parse hands it over and goes on.
    #[inline]
    fn go_on<U: Uses>(&mut self) -> Filled {
        if !uses!(U, LENIENT) || self.outside.tolerate.is_none() {
            return Err(Stopped);
        }
        let error = self.take_error::<U>();
        self.outside.tolerate.as_mut().map(|tolerate| tolerate(error)).ok_or(Stopped)
    }

    /// Gives the error, and makes ready for another.
    fn take_error<U: Uses>(&mut self) -> Error<'w> {
        let error = self.error::<U>();
        (self.fault.at_word, self.fault.variable, self.input.why) = (false, None, Detail::None);
        error
    }

    /// Makes the cursor's value the input.
    #[inline(always)]
    fn stand_on(&mut self, cursor: &Cursor<'w>) {
        (self.fault.index, self.fault.word) = (cursor.here.index, cursor.word);
        self.input.word = cursor.value;
    }

    /// Makes a whole word the input: `index` is `NOWHERE` for one from outside the command line.
    #[inline]
    fn present(&mut self, index: usize, word: Word<'w>) {
        (self.fault.index, self.fault.word) = (index, word.as_bytes());
        (self.input.word, self.input.alone, self.input.negated) = (word, false, false);
    }
}

/// The frame of the subcommand that the cursor has entered.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
fn choose<'f, 'w>(parent: Frame<'f, 'w>, cursor: &Cursor<'w>) -> Option<Frame<'f, 'w>> {
    parent.choose(cursor.hit.number, &Line { depth: cursor.scope.path.depth(), ..cursor.line })
}
