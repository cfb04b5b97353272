//! What a parameter's settings tell help, reports, completion and the manual.

use core::ops::Bound;

use super::facts::{Relation, Texts};
use crate::error::Range;
use crate::table::{Id, Row, Table, bit};
use crate::text::Pen;
use crate::value::{Hints, Ranged};

/// Gives the values that could follow what has been typed of one.
pub type Completer = fn(typed: &str, offer: &mut dyn FnMut(&str));

/// What a command says of itself. Each text may be empty.
#[derive(Clone, Copy, Debug)]
pub struct Prose {
    pub about: &'static str,
    pub footer: &'static str,
    /// Replaces the whole help.
    pub help: &'static str,
}

/// What [`Parser::hide`](crate::Parser::hide) leaves out of help and the manual. See there for an
/// example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Hide {
    /// The default value.
    Default,
    /// The choices. Errors and completion still list them.
    Choices,
    /// The name of the variable.
    Variable,
}

impl Hide {
    pub(crate) const fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// How many values a list may have.
#[derive(Clone, Copy, Debug)]
pub struct Count {
    pub low: Option<u32>,
    pub high: Bound<u32>,
}

impl Count {
    #[inline]
    pub const fn new((low, high): (Option<u32>, Bound<u32>)) -> Self {
        Self { low, high }
    }

    pub fn most(&self) -> u32 {
        match self.high {
            Bound::Included(most) => most,
            Bound::Excluded(end) => end.saturating_sub(1),
            Bound::Unbounded => u32::MAX,
        }
    }

    pub fn erased(&self) -> Range {
        let high = Some(self.most()).filter(|most| *most != u32::MAX).map(u32::to_bytes);
        Range { low: self.low.map(u32::to_bytes), high, open: false, show: u32::show_bytes }
    }
}

/// A value that help can show.
pub trait Show {
    fn show(&self, pen: &mut Pen<'_, '_>);
}

/// Everything that is known of one parameter or subcommand. `Inner` is a
/// [`Command`](super::describe::Command), which is made of these in turn.
#[derive(Clone, Copy)]
pub struct Notes<'p, Inner> {
    pub table: &'static Table,
    /// Its row's number in `table`.
    pub number: usize,
    pub row: Row,
    /// In a row that is no parameter, the command's own usage line, or empty.
    pub help: &'static str,
    /// Longer text. In a row that is no parameter, it is the command's.
    pub details: &'static str,
    /// The heading of its group, or empty.
    pub heading: &'static str,
    /// Empty unless one was declared.
    pub value_name: &'static str,
    /// One for each word of an array, or none.
    pub value_names: &'static [&'static str],
    /// The notes that help leaves out, a bit for each [`Hide`].
    pub unlisted: u8,
    pub hints: Hints,
    pub texts: Texts,
    pub default: Option<&'p dyn Show>,
    pub implicit: Option<&'p dyn Show>,
    pub range: Option<Range>,
    pub completer: Option<Completer>,
    /// These are references, to keep the whole small.
    pub count: Option<&'p Count>,
    pub terminator: Option<&'p &'static str>,
    /// What `hyphen_values` says, if the row has that bit.
    pub hyphens: bool,
    /// The subcommand itself, or the sub-options.
    pub inner: Option<Inner>,
    /// Its relations, if a rule is among them.
    pub relations: Option<&'static Relation>,
    /// For a rule about a set of parameters, the set. It is empty if the rule is about subcommands.
    pub set: &'static [Id],
    /// Whether the rule requires one of them.
    pub needs_one: bool,
}

impl<Inner> Notes<'_, Inner> {
    /// A row with nothing but its help.
    #[inline(never)]
    pub const fn plain(number: usize, row: &Row, help: &'static str) -> Self {
        Self {
            table: &Table::EMPTY,
            number,
            row: *row,
            help,
            details: "",
            heading: "",
            value_names: &[],
            unlisted: 0,
            value_name: "",
            hints: Hints::NONE,
            texts: Texts::NONE,
            default: None,
            implicit: None,
            range: None,
            completer: None,
            count: None,
            terminator: None,
            hyphens: false,
            inner: None,
            relations: None,
            set: &[],
            needs_one: false,
        }
    }

    /// A built-in option.
    pub fn builtin(row: &Row) -> Self {
        Self::plain(usize::MAX, row, if row.is(bit::HELP) { "Print help" } else { "Print version" })
    }
}
