//! The particulars of an error. They are data, so that a program that shows no error links no text
//! code.

use crate::raw::Captured;
use crate::table::{Clause, Id, Row, Table};
use crate::text::Pen;

/// What an error knows beyond its kind, word and parameter.
#[derive(Clone, Copy, Debug)]
pub enum Detail<'w> {
    None,
    /// What the value should have been: "an integer".
    Expected(&'static str),
    /// The lowest and highest value of a type.
    Limits(&'static [&'static str; 2]),
    /// The same, for a value that is too low for a type whose highest value is of no interest.
    TooLow(&'static [&'static str; 2]),
    Range(Range),
    Choices(&'static [&'static str]),
    /// Choices with several spellings: all of those, and the first of each, which is what is listed.
    Spellings {
        every: &'static [&'static str],
        first: &'static [&'static str],
    },
    /// The program's own words.
    Reason(&'w str),
    /// Converts the value again, to write out the type's own error.
    Explain(fn(&[u8], &mut Pen<'_, '_>)),
    /// The other parameter of a rule.
    Other(&'static Row),
    /// The same, where it was not typed.
    Rival(&'static Row, Origin),
    /// The variable whose default arguments hold the option too.
    Also(&'static str),
    /// The numbers of several rows that a rule requires, and then [`NO_ROW`].
    Several(&'static Table, [u16; MOST_NAMED]),
    /// A rule's condition, and the value that it is narrowed to. The table is the program's, or
    /// that of some sub-options.
    When(&'static Table, &'static Clause, Option<Captured>),
    /// Tests the value again, to write out the program's reason.
    Formatted(Captured),
    /// The option that took `--` as its value just before this word.
    Swallowed(&'static Row),
    /// More of the command's required parameters are missing: a bit for each, in declaration order.
    AlsoMissing(u64),
    /// A set of parameters of which one is required.
    Set(&'static Table, &'static [Id]),
    /// The program's table for an ambiguous option, the command's for a subcommand, the
    /// sub-options' for one of those.
    Among(&'static Table),
    /// A byte offset in the line.
    Position(usize),
}

/// How many missing parameters one error can name.
pub const MOST_NAMED: usize = 12;
pub const NO_ROW: u16 = u16::MAX;

/// Where a value came from that was not typed.
#[derive(Clone, Copy, Debug)]
pub enum Origin {
    Variable(&'static str),
    /// In the program's configuration.
    Place(&'static str),
}

/// A declared range of any number type. Each bound is the number's little-endian bytes.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub low: Option<[u8; 16]>,
    pub high: Option<[u8; 16]>,
    /// Whether `high` itself is outside.
    pub open: bool,
    pub show: fn([u8; 16], &mut Pen<'_, '_>),
}

impl Range {
    /// "from 1 to 9", "exactly 2", "at least 1", "at most 9", "at least 1 and below 9".
    pub fn write(&self, pen: &mut Pen<'_, '_>) {
        let closed = self.high.is_some() && !self.open;
        if let Some(low) = self.low {
            if closed && self.high.is_some_and(|high| high.iter().eq(&low)) {
                pen.put("exactly ");
                return (self.show)(low, pen);
            }
            pen.put(if closed { "from " } else { "at least " });
            (self.show)(low, pen);
        }
        if let Some(high) = self.high {
            pen.put(match (self.low.is_some(), closed) {
                (true, true) => " to ",
                (true, false) => " and below ",
                (false, true) => "at most ",
                (false, false) => "below ",
            });
            (self.show)(high, pen);
        }
    }
}
