//! Bare words: counted during the scan, and shared out once it is known what was given by name.

use super::unroll::each_param;
use super::{Field, Filled, Filler, Frame, Level, ListHead, Tag, View};
use crate::engine::scan::{Cursor, Gaps};
use crate::error::{Detail, ErrorKind};
use crate::table::{Row, SMALL, Uses, bit, has, has_all, uses};
use crate::words::Position;

/// A command's bare words.
pub struct Tally {
    pub count: usize,
    first: Position,
    /// The index after the last.
    end: usize,
    /// What is between them, from the first on.
    gaps: Gaps,
}

impl Tally {
    pub const NONE: Self = Self { count: 0, first: Position::START, end: 0, gaps: Gaps::NONE };
}

/// How many of the `left` bare words go to the parameter in this row.
#[inline(always)]
pub fn share<U: Uses>(view: View<'_, '_>, number: usize, row: &Row, left: usize) -> usize {
    // The scanner has given those their words.
    if has!(U, row, LAST | TERMINATED) {
        return 0;
    }
    let words = if uses!(U, ARRAY) { usize::from(row.words) } else { 1 };
    if uses!(U, BARE_SINGLE) && !row.is(bit::MANY) {
        return if view.tag(number).is_named() { 0 } else { words.min(left) };
    }
    if !uses!(U, AFTER_LIST) {
        return left;
    }
    let mut spare = left;
    for (later, row) in view.rows().iter().enumerate().skip(number + 1) {
        if row.is_all(bit::BARE | bit::REQUIRED)
            && !has!(U, row, LAST | TERMINATED)
            && !view.tag(later).is_named()
        {
            spare = spare.saturating_sub(row.words.into());
        }
    }
    let needs_one = row.is(bit::REQUIRED) && !view.tag(number).is_named();
    if needs_one { spare.max(words).min(left) } else { spare }
}

impl<'w> Filler<'_, 'w> {
    /// Counts the bare word at the cursor, and those right after it.
    #[inline(always)]
    pub(super) fn count_bare<U: Uses>(
        &mut self,
        level: &Level<'_, 'w>,
        cursor: &mut Cursor<'w>,
        bare: &mut Tally,
    ) -> Filled {
        let table = level.frame.view().table();
        let is_help = has_all!(U, table, EXTERNAL) && cursor.is_help_command::<U>();
        if !uses!(U, BARE) || (uses!(U, COMMAND) && (!table.is(bit::BARE) || is_help)) {
            return self.stray::<U>(cursor);
        }
        let here = cursor.here;
        if bare.count == 0 {
            bare.first = here;
        } else {
            bare.gaps = bare.gaps.with(bare.end - bare.first.index, here.index - bare.first.index);
        }
        if !SMALL {
            cursor.skip_bare::<U>();
        }
        bare.end = cursor.next.index;
        bare.count += bare.end - here.index;
        Ok(())
    }

    /// Handles a bare word in a command that takes none.
    #[inline(always)]
    fn stray<U: Uses>(&mut self, cursor: &mut Cursor<'w>) -> Filled {
        let expects_command =
            |cursor: &Cursor<'_>| uses!(U, COMMAND) && cursor.scope.table.is(bit::COMMAND);
        let mut kind = ErrorKind::UnexpectedWord;
        if expects_command(cursor) && cursor.is_help_command::<U>() {
            if cursor.follow_help::<U>() {
                kind = ErrorKind::Help;
            }
            self.fault.path = cursor.scope.path;
        } else if uses!(U, LENIENT) && cursor.line.lenient {
            return Ok(());
        }
        if kind != ErrorKind::Help && expects_command(cursor) && !cursor.ended {
            (kind, self.input.why) = (ErrorKind::UnknownCommand, Detail::Among(cursor.scope.table));
        }
        self.stand_on(cursor);
        Err(self.blame(kind, None))
    }

    /// Gives the bare words to the parameters that are still open, in declaration order.
    #[inline(always)]
    pub(super) fn bind<U: Uses>(
        &mut self,
        frame: Frame<'_, 'w>,
        bare: &Tally,
        spent: &mut Cursor<'w>,
    ) -> Filled {
        #[cfg(feature = "std")]
        if let (true, Some((preamble, parting))) = (uses!(U, BARE_SINGLE), self.outside.defaults) {
            if bare.first.index >= preamble.len {
                (parting.reopen)(frame, bare.count);
            }
        }
        // A new cursor lets the scan keep its own in registers, and firmware has no stack for one.
        let (line, mut fresh) = (spent.line, None);
        let cursor = if SMALL {
            spent.rewind::<U>();
            spent
        } else {
            fresh.insert(Cursor::new(&line))
        };
        cursor.seek(bare.first, bare.gaps);
        // The words before this are a parent command's.
        let from = if uses!(U, COMMAND) { bare.first.index } else { 0 };
        let mut left = bare.count;
        each_param::<U>(
            frame,
            bit::BARE,
            #[inline(always)]
            |param| {
                let due = share::<U>(frame.view(), param.number(), param.row(), left);
                left -= due;
                if has!(U, param.row(), MANY) && due > 0 {
                    // With nothing to check, the last words need no second pass.
                    let is_done = (!SMALL || const { U::UNROLLED > 0 })
                        && left == 0
                        && param.row().lists_any_word(line.source.is_utf8());
                    let (next, gaps, words) = (cursor.next, cursor.gaps(), param.row().words);
                    param.edit_list(|ListHead { tag, items, .. }| {
                        items.gaps = if items.len == 0 { gaps } else { Gaps::UNKNOWN };
                        items.bare_start = if next.index < from { bare.first } else { next };
                        if uses!(U, ARRAY) {
                            items.parts = words.saturating_sub(1);
                        }
                        if is_done {
                            *tag = if *tag == Tag::Named { Tag::Named } else { Tag::Bare };
                            (items.len, items.bare_end) = (items.len + due, bare.end);
                        }
                    });
                    if is_done {
                        return Ok(());
                    }
                }
                self.give::<U>(param, due, cursor, from)
            },
        )?;
        let all_taken = !uses!(U, BARE_SINGLE | AFTER_LIST | LAST | TERMINATED) || left == 0;
        if all_taken || (uses!(U, LENIENT) && line.lenient) {
            return Ok(());
        }
        cursor.next_bare(from);
        self.stand_on(cursor);
        Err(self.blame(ErrorKind::UnexpectedWord, None))
    }

    /// Gives `param` the next `due` bare words.
    #[inline(always)]
    fn give<U: Uses>(
        &mut self,
        param: Field<'_, 'w>,
        mut due: usize,
        cursor: &mut Cursor<'w>,
        from: usize,
    ) -> Filled {
        let words = if uses!(U, ARRAY) { param.row().words } else { 1 };
        while due > 0 {
            cursor.next_bare(from);
            self.present(cursor.here.index, cursor.value);
            let Some(after) = due.checked_sub(words.into()) else {
                return Err(self.blame(ErrorKind::MissingValue, Some(param.row())));
            };
            self.store::<U>(param, Tag::Bare, true, has!(U, param.row(), ARRAY).then_some(cursor))?;
            for _ in 1..words {
                cursor.next_bare(from);
            }
            param.edit_list(|list| list.items.bare_end = cursor.next.index);
            due = after;
        }
        Ok(())
    }
}
