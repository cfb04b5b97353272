//! Errors: what they hold, and their one-line messages.

mod detail;
mod kind;
mod message;
#[cfg(feature = "alloc")]
mod owned;
mod rules;
mod spelling;

use core::fmt;
use core::ops::Bound;

use crate::dialect::Dialect;
use crate::table::{Everything, Path, Row, SMALL, Uses};
use crate::text::{Drawn, Look, Pen, Word};

pub use detail::{Detail, MOST_NAMED, NO_ROW, Origin, Range};
pub use kind::ErrorKind;
pub use message::{Message, Series};
#[cfg(feature = "alloc")]
pub use owned::OwnedError;
pub use spelling::{Parameter, Speller};

/// Stands for no index.
pub const NOWHERE: usize = usize::MAX;
/// The index of a word from the program's configuration. An error's `variable` is then its place.
pub const IN_CONFIGURATION: usize = NOWHERE - 1;

/// Why a parse gave no result. It borrows the word at fault.
///
/// `Display` gives one line; [`Parser::report`](crate::Parser::report) gives the whole text, with
/// tips and usage. The methods expose the parts, for a program that words errors itself.
///
/// ```
/// use argkey::{ErrorKind, name};
///
/// let cli = argkey::parser("demo").named::<'p', name!("port"), u16>("Port").range(1..=1023);
/// let error = cli.parse(&["--port=8080"]).unwrap_err();
/// assert_eq!(error.to_string(), "invalid value '8080' for '--port': must be from 1 to 1023");
///
/// assert_eq!(error.kind(), ErrorKind::OutOfRange);
/// assert_eq!(error.exit_code(), 2);
/// assert_eq!(error.index(), Some(0));
/// assert_eq!(error.word().unwrap().to_str(), Some("--port=8080"));
/// assert_eq!(error.value().unwrap().to_str(), Some("8080"));
/// assert_eq!(error.parameter().unwrap().long(), Some("port"));
/// assert_eq!(error.reason().unwrap().to_string(), "must be from 1 to 1023");
/// assert_eq!(error.bounds().1.map(|high| high.to_string()), std::ops::Bound::Included("1023".into()));
/// assert!(error.variable().is_none() && error.choices().is_empty());
/// ```
#[derive(Clone, Copy, thiserror::Error)]
pub struct Error<'w> {
    pub(crate) kind: ErrorKind,
    pub(crate) index: usize,
    pub(crate) word: Option<&'w [u8]>,
    /// The start and length of the part of `word` at fault. Offsets keep the error small.
    part: [u32; 2],
    pub(crate) row: Option<&'static Row>,
    pub(crate) variable: Option<&'static str>,
    pub(crate) detail: Detail<'w>,
    /// The command in which it happened.
    pub(crate) path: Path,
    pub(crate) dialect: Dialect,
    /// In firmware, what writes the message if the program's features have wording of their own. So
    /// `Display` links the wording of no others. A host has all of it, and no room for this: clippy
    /// objects to a `Result` with a larger error.
    wording: [Option<fn(&Error<'_>, &mut Pen<'_, '_>)>; SMALL as usize],
}

impl<'w> Error<'w> {
    #[inline]
    pub(crate) const fn new(kind: ErrorKind, detail: Detail<'w>) -> Self {
        Self {
            kind,
            index: NOWHERE,
            word: None,
            part: [0; 2],
            row: None,
            variable: None,
            detail,
            path: Path::ROOT,
            dialect: Dialect::DEFAULT,
            wording: [None; SMALL as usize],
        }
    }

    /// The same, as an error of a program with these features.
    #[inline(always)]
    pub(crate) fn worded<U: Uses>(mut self) -> Self {
        if const { SMALL && U::BITS & message::WORDED != 0 } {
            self.wording.fill(Some(|error, pen| Message::<U>::new(error, "").write(pen)));
        }
        self
    }

    /// Names the word at fault, and the part of it that is to blame.
    #[inline]
    pub(crate) fn blame(&mut self, index: usize, word: &'w [u8], part: &[u8]) {
        let start = part.as_ptr().addr().wrapping_sub(word.as_ptr().addr());
        self.index = index;
        self.word = Some(word);
        self.part = [start, part.len()].map(|offset| offset.try_into().unwrap_or(u32::MAX));
    }

    /// The part of the word that is to blame.
    #[inline(never)]
    pub(crate) fn part(&self) -> &'w [u8] {
        let word = self.word.unwrap_or_default();
        let [start, len] = self.part.map(|offset| offset as usize);
        word.get(start..).and_then(|rest| rest.get(..len)).unwrap_or(word)
    }

    /// The program's own error, to be reported like the parser's. [`Args::invalid`](crate::Args::invalid)
    /// makes one that names a parameter.
    ///
    /// ```
    /// let cli = argkey::parser("demo");
    /// let error = argkey::Error::custom("there is nothing to do");
    /// assert!(cli.report(&error).to_string().starts_with("error: there is nothing to do\n"));
    /// ```
    #[must_use]
    pub const fn custom(message: &'w str) -> Self {
        Self::new(ErrorKind::Custom, Detail::Reason(message))
    }

    /// What went wrong. See [`Error`] for an example of this and the other parts.
    #[must_use]
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The status to exit with: 0 for help and version, otherwise 2. The help that
    /// [`help_when_empty`](crate::Parser::help_when_empty) shows was not asked for, and has 2.
    #[must_use]
    pub const fn exit_code(&self) -> u8 {
        let is_request = matches!(self.kind, ErrorKind::Help | ErrorKind::Version);
        if is_request && self.word.is_some() { 0 } else { 2 }
    }

    /// The index of the word at fault, if a word of the command line is.
    #[must_use]
    pub const fn index(&self) -> Option<usize> {
        if self.index >= IN_CONFIGURATION { None } else { Some(self.index) }
    }

    /// The whole word at fault, or the whole value of the variable.
    #[must_use]
    pub fn word(&self) -> Option<Word<'w>> {
        self.word.map(Word::raw)
    }

    /// The part of the word that is to blame: a value, a list item, an unknown key.
    #[must_use]
    pub fn value(&self) -> Option<Word<'w>> {
        self.word.map(|_| Word::raw(self.part()))
    }

    /// The parameter concerned.
    #[must_use]
    pub fn parameter(&self) -> Option<Parameter> {
        self.row.map(|row| Parameter::new(row, self.dialect))
    }

    /// The parameter that [`parameter`](Self::parameter) conflicts with or requires; of several, the
    /// first.
    ///
    /// ```
    /// use argkey::Short;
    ///
    /// let cli = argkey::parser("demo")
    ///     .flag::<'a', ()>("All")
    ///     .flag::<'b', ()>("Brief")
    ///     .requires::<Short<'a'>>();
    /// let error = cli.parse(&["-b"]).unwrap_err();
    /// assert_eq!(error.other_parameter().unwrap().short(), Some('a'));
    /// ```
    #[must_use]
    pub fn other_parameter(&self) -> Option<Parameter> {
        match self.detail {
            Detail::Other(row) | Detail::Rival(row, _) => Some(Parameter::new(row, self.dialect)),
            Detail::Several(table, [first, ..]) => {
                table.rows.get(usize::from(first)).map(|row| Parameter::new(row, self.dialect))
            }
            _ => None,
        }
    }

    /// The variable that the value came from.
    #[must_use]
    pub const fn variable(&self) -> Option<&'static str> {
        if self.index == IN_CONFIGURATION { None } else { self.variable }
    }

    /// The place in the program's configuration that the value came from. See
    /// [`parse_configured`](crate::Parser::parse_configured) for an example.
    #[must_use]
    pub const fn place(&self) -> Option<&'static str> {
        if self.index == IN_CONFIGURATION { self.variable } else { None }
    }

    #[inline]
    fn origin(&self) -> Option<Origin> {
        self.place().map(Origin::Place).or(self.variable.map(Origin::Variable))
    }

    /// Why the value was refused, as the message words it after the colon.
    #[must_use]
    pub fn reason(&self) -> Option<impl fmt::Display + use<'w>> {
        let error = *self;
        let reason =
            move |pen: &mut Pen<'_, '_>| Message::<Everything>::new(&error, "").reason(pen);
        (Pen::measure(reason) > 0).then_some(Drawn::by(reason))
    }

    /// The values that would have been accepted, for [`ErrorKind::InvalidChoice`].
    #[must_use]
    pub const fn choices(&self) -> &'static [&'static str] {
        match self.detail {
            Detail::Choices(every) | Detail::Spellings { every, .. } => every,
            _ => &[],
        }
    }

    /// The lower and upper bound, for [`ErrorKind::OutOfRange`].
    #[must_use]
    pub fn bounds(&self) -> (Bound<impl fmt::Display + use<>>, Bound<impl fmt::Display + use<>>) {
        let (limits, range) = match self.detail {
            Detail::Limits(limits) | Detail::TooLow(limits) => (Some(limits), None),
            Detail::Range(range) => (None, Some(range)),
            _ => (None, None),
        };
        let bound = |side: usize| {
            let number = range.and_then(|range| Some((range.show, [range.low, range.high][side]?)));
            let text = Drawn::by(move |pen| match number {
                Some((show, bytes)) => show(bytes, pen),
                None => pen.put(limits.and_then(|limits| limits.get(side)).unwrap_or(&"")),
            });
            match range {
                Some(range) if number.is_some() && side == 1 && range.open => Bound::Excluded(text),
                _ if number.is_some() || limits.is_some() => Bound::Included(text),
                _ => Bound::Unbounded,
            }
        };
        (bound(0), bound(1))
    }

    /// The byte offset in the line, for an error in splitting it.
    ///
    /// ```
    /// let cli = argkey::parser("demo");
    /// let mut line = *b"say 'hello";
    /// assert_eq!(cli.parse_line(&mut line).unwrap_err().position(), Some(4));
    /// ```
    #[must_use]
    pub const fn position(&self) -> Option<usize> {
        match self.detail {
            Detail::Position(position) => Some(position),
            _ => None,
        }
    }
}

impl fmt::Display for Error<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Pen::draw(out, Look::PLAIN, |pen| match self.wording.first() {
            Some(Some(wording)) => wording(self, pen),
            Some(None) => Message::<message::Common>::new(self, "").write(pen),
            None => Message::<Everything>::new(self, "").write(pen),
        })
    }
}

/// Holds the message, since this is what `main` prints when it returns the error.
impl fmt::Debug for Error<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Error")
            .field("kind", &self.kind)
            .field("index", &self.index())
            .field("message", &format_args!("\"{self}\""))
            .finish()
    }
}
