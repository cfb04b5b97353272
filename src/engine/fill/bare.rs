//! Bare words: counted during the scan, and shared out once it is known what was given by name.

use super::{Filler, Frame, Level, Outcome, Tag, View};
use crate::engine::scan::{Cursor, Given};
use crate::error::{Detail, ErrorKind};
use crate::table::{Row, SMALL, Uses, bit, has, uses};
use crate::words::Position;

/// A command's bare words.
pub struct Tally {
    pub count: usize,
    first: Position,
    /// The index after the last.
    end: usize,
}

impl Tally {
    pub const NONE: Self = Self { count: 0, first: Position::START, end: 0 };
}

/// How many of the `left` bare words go to the parameter in this row.
#[inline]
pub fn share<U: Uses>(view: View<'_, '_>, number: usize, row: &Row, left: usize) -> usize {
    let words = if uses!(U, ARRAY) { usize::from(row.words) } else { 1 };
    if uses!(U, BARE_SINGLE) && !row.is(bit::MANY) {
        return if view.tag(number).is_named() { 0 } else { words.min(left) };
    }
    if !uses!(U, AFTER_LIST) {
        return left;
    }
    let mut spare = left;
    for (later, row) in view.rows().iter().enumerate().skip(number + 1) {
        if row.is(bit::BARE) && row.is(bit::REQUIRED) && !view.tag(later).is_named() {
            spare = spare.saturating_sub(row.words.into());
        }
    }
    let needs_one = row.is(bit::REQUIRED) && !view.tag(number).is_named();
    if needs_one { spare.max(words).min(left) } else { spare }
}

impl<'w> Filler<'_, 'w> {
    /// Counts the bare word at the cursor.
    #[inline]
    pub(super) fn count_bare<U: Uses>(
        &mut self,
        level: &Level<'_, 'w>,
        bare: &mut Tally,
    ) -> Outcome {
        if !uses!(U, BARE) || (uses!(U, COMMAND) && !level.frame.view().table().is(bit::BARE)) {
            return self.stray::<U>();
        }
        if bare.count == 0 {
            bare.first = self.cursor.here;
        }
        (bare.count, bare.end) = (bare.count + 1, self.cursor.next.index);
        Ok(())
    }

    /// Handles a bare word in a command that takes none.
    #[cold]
    fn stray<U: Uses>(&mut self) -> Outcome {
        let expects_command =
            |cursor: &Cursor<'_>| uses!(U, COMMAND) && cursor.scope.table.is(bit::COMMAND);
        if expects_command(&self.cursor) && self.cursor.is_help_command::<U>() {
            let known = self.cursor.follow_help::<U>();
            self.fault.path = self.cursor.scope.path;
            if known {
                return Err(self.blame(ErrorKind::Help, None));
            }
        } else if uses!(U, LENIENT) && self.cursor.line.lenient {
            return Ok(());
        }
        if expects_command(&self.cursor) && !self.cursor.ended {
            self.input.why = Detail::Among(self.cursor.scope.table);
            return Err(self.blame(ErrorKind::UnknownCommand, None));
        }
        Err(self.blame(ErrorKind::UnexpectedWord, None))
    }

    /// Gives the bare words to the parameters that are still open, in declaration order.
    #[inline]
    pub(super) fn bind<U: Uses>(&mut self, frame: Frame<'_, 'w>, bare: &Tally) -> Outcome {
        let run = !SMALL && bare.end - bare.first.index == bare.count;
        // The words before this are a parent command's.
        let from = if uses!(U, COMMAND) { bare.first.index } else { 0 };
        self.cursor.rewind::<U>();
        if run {
            self.cursor.seek_run(bare.first);
        }
        let mut left = bare.count;
        for param in frame.params().filter(|param| param.row().is(bit::BARE)) {
            let mut due = share::<U>(frame.view(), param.number(), param.row(), left);
            let words = if uses!(U, ARRAY) { param.row().words } else { 1 };
            let next = self.cursor.next;
            if has!(U, param.row(), MANY) && due > 0 {
                param.edit_list(|list| {
                    list.items.run = run && list.items.len == 0;
                    list.items.bare_start = if next.index < from { bare.first } else { next };
                    list.items.parts = words.saturating_sub(1);
                });
            }
            left -= due;
            let takes_the_rest = !SMALL && due > 0 && left == 0;
            if takes_the_rest && param.row().lists_any_word(self.cursor.line.source.is_utf8()) {
                // There is nothing to check, so the words need no second pass.
                param.edit_list(|list| {
                    if list.tag != Tag::Named {
                        list.tag = Tag::Bare;
                    }
                    (list.items.len, list.items.bare_end) = (list.items.len + due, bare.end);
                });
                break;
            }
            while due > 0 {
                self.cursor.next_bare(from);
                let end = self.cursor.next.index;
                self.cursor.given = Given::Separate;
                let Some(after) = due.checked_sub(words.into()) else {
                    return Err(self.blame(ErrorKind::MissingValue, Some(param.row())));
                };
                self.store::<U>(param, Tag::Bare, true)?;
                param.edit_list(|list| list.items.bare_end = end);
                for _ in 1..words {
                    self.cursor.next_bare(from);
                }
                due = after;
            }
        }
        let all_taken = !uses!(U, BARE_SINGLE | AFTER_LIST) || left == 0;
        if all_taken || (uses!(U, LENIENT) && self.cursor.line.lenient) {
            return Ok(());
        }
        self.cursor.next_bare(from);
        Err(self.blame(ErrorKind::UnexpectedWord, None))
    }
}
