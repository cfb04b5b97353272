//! The wording of a broken rule.

use core::fmt;

use super::{Detail, Error, ErrorKind as Kind, Origin, Speller};
use crate::raw::Captured;
use crate::table::{Clause, Id, Row, Scope, Table, Uses, bit, uses};
use crate::text::{Pen, Style};

/// The sentence for a rule with a condition, as in `Message`.
pub fn conditional(error: &Error<'_>) -> Option<&'static str> {
    Some(match (error.kind, &error.detail) {
        (_, Detail::When(_, Clause::All([]), _)) if error.kind == Kind::MissingRequired => {
            return None;
        }
        (Kind::MissingRequired, Detail::When(..)) => "% is required when &",
        (Kind::MissingRequired, Detail::Other(_) | Detail::Rival(..)) => "% is required with &",
        (Kind::Conflict, Detail::When(..)) => "% cannot be used when &",
        (Kind::MissingDependency, Detail::When(..)) => "% can be used only when &",
        _ => return None,
    })
}

impl Origin {
    #[inline(never)]
    pub fn write<U: Uses>(self, pen: &mut Pen<'_, '_>) {
        match self {
            Self::Place(place) if uses!(U, CONFIGURED) => {
                pen.put(" in ");
                pen.escaped(place.as_bytes(), usize::MAX);
            }
            Self::Variable(name) | Self::Place(name) => {
                pen.put(" in the variable ");
                pen.styled(Style::Literal, name);
            }
        }
    }
}

/// Writes the other side of a rule.
pub fn other_side<U: Uses>(error: &Error<'_>, speller: Speller<U>, pen: &mut Pen<'_, '_>) {
    match &error.detail {
        Detail::Other(other) => speller.quoted(other, "", pen),
        Detail::Rival(other, origin) => {
            speller.quoted(other, "", pen);
            origin.write::<U>(pen);
        }
        Detail::Several(table, numbers) => {
            let rows = numbers.iter().filter_map(|number| table.rows.get(usize::from(*number)));
            let (mut left, mut before) = (rows.clone().count(), "");
            for row in rows {
                pen.put(before);
                speller.quoted(row, "", pen);
                left = left.wrapping_sub(1);
                before = if left == 1 { " and " } else { ", " };
            }
        }
        Detail::When(table, clause, value) if uses!(U, CONDITION) => {
            Phrase { error, speller, table, value: *value }.write(clause, false, false, pen);
        }
        _ => {}
    }
}

/// Writes what a value makes of `word`.
pub fn captured(captured: Captured, word: &[u8], pen: &mut Pen<'_, '_>) {
    struct Shown<'a>(Captured, &'a [u8]);

    impl fmt::Display for Shown<'_> {
        fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.write(self.1, out)
        }
    }
    pen.display(&Shown(captured, word));
}

/// Puts a condition into words.
struct Phrase<'a, U> {
    error: &'a Error<'a>,
    speller: Speller<U>,
    /// The program's table, or that of some sub-options.
    table: &'static Table,
    value: Option<Captured>,
}

impl<U: Uses> Phrase<'_, U> {
    /// The row with this key in the error's command, or with `outer` in the nearest above it.
    fn row(&self, id: Id, outer: bool) -> &'static Row {
        let path = self.error.path;
        let mut depths = (0..path.depth().saturating_add(u8::from(!outer))).rev();
        let found = depths.find_map(|depth| {
            let is_inner = self.table.is(bit::INNER);
            let table =
                if is_inner { self.table } else { Scope::at(self.table, path.up_to(depth)).table };
            table.rows.get(table.number_of(id))
        });
        found.unwrap_or(&Row::NONE)
    }

    /// A negation goes down to the keys, since "not (a or b)" is no English.
    fn write(&self, clause: &Clause, negated: bool, nested: bool, pen: &mut Pen<'_, '_>) {
        match *clause {
            Clause::Own(id) | Clause::Outer(id) => {
                self.speller.quoted(self.row(id, matches!(clause, Clause::Outer(_))), "", pen);
                pen.put(if negated { " is not " } else { " is " });
                match self.value {
                    Some(value) => captured(value, &[], pen),
                    None => pen.put("given"),
                }
            }
            Clause::Not(clause) => self.write(clause, !negated, nested, pen),
            Clause::All(each) | Clause::Any(each) => {
                let is_all = matches!(clause, Clause::All(_)) != negated;
                let mut before = if nested { "(" } else { "" };
                for clause in each {
                    pen.put(core::mem::replace(&mut before, if is_all { " and " } else { " or " }));
                    self.write(clause, negated, true, pen);
                }
                pen.put(if nested { ")" } else { "" });
            }
        }
    }
}
