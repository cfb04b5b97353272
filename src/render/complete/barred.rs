//! Which parameters the rest of a line rules out.

use super::place::Presence;
use crate::engine::describe::Command;
use crate::table::{Row, Uses, has};

/// Whether the parameter with this number would be refused, given how the others are present.
pub fn is_barred<U: Uses>(
    command: Command<'_>,
    number: usize,
    _negated: bool,
    presence: &dyn Fn(usize) -> Presence,
) -> bool {
    let row = command.rows().get(number).unwrap_or(&Row::NONE);
    has!(U, row, ONCE) && presence(number) != Presence::Absent
}
