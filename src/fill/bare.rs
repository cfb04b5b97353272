//! Bare words: counted during the scan, and shared out once it is known what was given by name.

use super::{Filler, Frame, Level, Outcome, Param, Tag, View};
use crate::error::{Detail, ErrorKind};
use crate::scan::{Cursor, Given};
use crate::table::{Row, Uses, bit, has, uses};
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
pub fn share(view: View<'_, '_>, number: usize, row: &Row, left: usize) -> usize {
    let words = usize::from(row.words);
    if !row.is(bit::MANY) {
        return if view.tag(number) == Tag::Named { 0 } else { words.min(left) };
    }
    let mut spare = left;
    for (later, row) in view.rows().iter().enumerate().skip(number + 1) {
        if row.is(bit::BARE) && row.is(bit::REQUIRED) && view.tag(later) != Tag::Named {
            spare = spare.saturating_sub(row.words.into());
        }
    }
    let needs_one = row.is(bit::REQUIRED) && view.tag(number) != Tag::Named;
    if needs_one { spare.max(words).min(left) } else { spare }
}

impl<'w> Filler<'_, 'w> {
    /// Counts the bare word at the cursor, and any plain run of them after it.
    #[inline(always)]
    pub(super) fn count_bare<U: Uses>(
        &mut self,
        level: &Level<'_, 'w>,
        bare: &mut Tally,
    ) -> Outcome {
        if !uses!(U, BARE) || (uses!(U, COMMAND) && !level.frame.view.table().is(bit::BARE)) {
            return self.stray::<U>();
        }
        if bare.count == 0 {
            bare.first = self.cursor.here;
        }
        bare.count += 1 + self.cursor.skip_bare::<U>();
        bare.end = self.cursor.next.index;
        Ok(())
    }

    /// Handles a bare word in a command that takes none.
    #[cold]
    fn stray<U: Uses>(&mut self) -> Outcome {
        let expects_command =
            |cursor: &Cursor<'_>| uses!(U, COMMAND) && cursor.scope.table.is(bit::COMMAND);
        if expects_command(&self.cursor) && self.cursor.is_help_command::<U>() {
            if self.cursor.follow_help::<U>() {
                return Err(self.blame_scanned::<U>(ErrorKind::Help, None));
            }
        } else if uses!(U, LENIENT) && self.cursor.line.lenient {
            return Ok(());
        }
        if expects_command(&self.cursor) && !self.cursor.ended {
            self.error.detail = Detail::Among(self.cursor.scope.table);
            return Err(self.blame_scanned::<U>(ErrorKind::UnknownCommand, None));
        }
        Err(self.blame_scanned::<U>(ErrorKind::UnexpectedWord, None))
    }

    /// Gives the bare words to the parameters that are still open, in declaration order.
    #[inline]
    pub(super) fn bind<U: Uses>(&mut self, frame: Frame<'_, 'w>, bare: &Tally) -> Outcome {
        let run = bare.end - bare.first.index == bare.count;
        if run {
            self.cursor.seek_run(bare.first);
        } else {
            self.cursor = Cursor::new(self.cursor.line);
        }
        let mut left = bare.count;
        for param in frame.params().filter(|param| param.row.is(bit::BARE)) {
            let mut due = share(frame.view, param.number, param.row, left);
            left -= due;
            if has!(U, param.row, MANY) && due > 0 {
                let unchecked =
                    if self.takes_anything(param.row) { core::mem::take(&mut due) } else { 0 };
                self.start_list(param, bare, run, unchecked);
                if left > 0 {
                    self.pass_over(bare, run, unchecked);
                }
            }
            while due > 0 {
                self.cursor.next_bare(bare.first.index);
                self.cursor.given = Given::Separate;
                let words = if uses!(U, ARRAY) { param.row.words.into() } else { 1 };
                let Some(after) = due.checked_sub(words) else {
                    return Err(self.blame(ErrorKind::MissingValue, Some(param.row)));
                };
                self.store::<U>(param, Tag::Bare, true)?;
                due = after;
            }
            if left == 0 {
                return Ok(());
            }
            param.edit_list(|list| {
                list.items.bare_end = list.items.bare_end.min(self.cursor.next.index)
            });
        }
        if uses!(U, LENIENT) && self.cursor.line.lenient {
            return Ok(());
        }
        self.cursor.next_bare(bare.first.index);
        Err(self.blame(ErrorKind::UnexpectedWord, None))
    }

    /// Whether no word of this source could be refused by the list in `row`.
    #[inline]
    fn takes_anything(&self, row: &Row) -> bool {
        row.is(bit::ANY_BYTES) || (row.is(bit::ANY_TEXT) && self.cursor.line.source.is_utf8())
    }

    /// Notes that a list's bare words start at the cursor and for now reach to the last, and counts
    /// those that need no check.
    #[inline]
    fn start_list(&mut self, list: Param<'_, 'w>, bare: &Tally, run: bool, unchecked: usize) {
        let next = self.cursor.next;
        let start = if next.index < bare.first.index { bare.first } else { next };
        list.edit_list(|list| {
            list.items.run = run && list.items.len == 0;
            (list.items.bare_start, list.items.bare_end) = (start, bare.end);
            list.items.len += unchecked;
            if list.tag == Tag::Absent && unchecked > 0 {
                list.tag = Tag::Bare;
            }
        });
    }

    /// Moves the cursor past `count` bare words.
    fn pass_over(&mut self, bare: &Tally, run: bool, count: usize) {
        if run && self.cursor.line.source.as_strs().is_some() {
            self.cursor.next.offset += count;
            self.cursor.next.index += count;
        } else {
            for _ in 0..count {
                self.cursor.next_bare(bare.first.index);
            }
        }
    }
}
