//! Which parameters the rest of a line rules out.

use super::place::Mention;
use crate::engine::describe::Command;
use crate::engine::facts::Action;
use crate::table::{Row, Uses, bit, has, uses};

/// Whether the parameter with this number would be refused, given how the others are present.
/// A flag that is being `negated` conflicts with nothing.
pub fn is_barred<U: Uses>(
    command: Command<'_>,
    number: usize,
    negated: bool,
    mention: &dyn Fn(usize) -> Mention,
) -> bool {
    let row = command.rows().get(number).unwrap_or(&Row::NONE);
    (has!(U, row, ONCE) && mention(number) != Mention::Absent)
        || (uses!(U, RULES) && !negated && conflicts(command, number, mention))
}

fn conflicts(command: Command<'_>, number: usize, mention: &dyn Fn(usize) -> Mention) -> bool {
    let is_given = |other| other != number && mention(other) == Mention::Given;
    let mut subjects = command.rows().iter().enumerate().filter(|(_, row)| row.is(bit::RULES));
    subjects.any(|(subject, _)| {
        let mut last = None;
        command.visit(subject, &mut |about| last = about.relations);
        core::iter::successors(last, |relation| relation.earlier).any(|relation| {
            let mut others = relation.keys.iter().map(|id| command.table().number_of(*id));
            let is_among = others.clone().any(|other| other == number);
            match relation.action {
                _ if relation.clause.is_some() => false,
                Action::Excludes if subject == number => {
                    let mut rows = command.rows().iter().enumerate();
                    rows.any(|(other, row)| !row.is(bit::GLOBAL) && is_given(other))
                }
                Action::Conflicts if subject == number => others.any(is_given),
                Action::Conflicts => is_among && is_given(subject),
                Action::ExactlyOne | Action::AtMostOne => is_among && others.any(is_given),
                _ => false,
            }
        })
    })
}
