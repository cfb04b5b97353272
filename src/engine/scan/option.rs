//! How an option, once found, comes by its value.

use super::extents::Intake;
use super::key::Attached;
use super::{Cursor, Given, Line, Token};
use crate::dialect::SeparateValue;
use crate::error::ErrorKind;
use crate::table::{Scope, Uses, bit, has, has_all, uses};
use crate::text::Word;
use crate::words::Position;

impl<'w> Cursor<'w> {
    /// Completes the token for the flag in `hit`, which `keys` follow, and shows it to `go_on`.
    #[inline(always)]
    pub(super) fn flag<U: Uses>(
        &mut self,
        keys: &'w [u8],
        go_on: &mut impl FnMut(&Self) -> bool,
    ) -> Result<(), Token> {
        if uses!(U, FED) {
            self.greedy = false;
        }
        self.given = Given::Alone;
        if go_on(self) {
            return Ok(());
        }
        self.cluster = keys;
        Err(Token::Option)
    }

    /// Completes the token for any other option in `hit`. `value` still holds its whole word.
    #[inline(always)]
    pub(super) fn valued<U: Uses>(&mut self, attached: Attached<'w>) -> Result<(), Token> {
        let row = self.hit.row;
        if uses!(U, FED) {
            self.greedy = false;
        }
        if uses!(U, EXTENT) {
            self.intake =
                if row.is(bit::EXTENT) { self.intake_of(self.hit) } else { Intake::PLAIN };
        }
        self.given = Given::Alone;
        if let Some(value) = attached {
            // Keys and the marks after them are ASCII, so the tail is just this value.
            self.value = self.value.tail(value.len());
            if !row.is(bit::VALUE) || has!(U, row, SEPARATE) {
                return Err(Token::Fault(ErrorKind::UnexpectedValue));
            }
            self.given = Given::Attached;
        } else if !has!(U, row, IMPLICIT | EMPTY) || self.takes_next_word::<U>() {
            let refused = has!(U, row, ATTACHED)
                || self.dialect::<U>().separate == SeparateValue::Never
                || (has!(U, row, TERMINATED) && self.terminator_ahead())
                || (uses!(U, DIALECT | HYPHEN)
                    && self.wants_bare::<U>()
                    && !self.bare_ahead::<U>(row.words))
                || (has!(U, row, ARRAY) && !self.any_ahead(row.words));
            if refused || !self.read_value() {
                return Err(Token::Fault(ErrorKind::MissingValue));
            }
            self.given = Given::Separate;
        }
        if has!(U, row, GREEDY | TRAILING) {
            let is_alone =
                self.given == Given::Attached && self.dialect::<U>().ends_list_at_attached();
            self.greedy = !is_alone || row.is(bit::TRAILING);
            self.ended |= row.is(bit::TRAILING);
            if uses!(U, COUNTED) && self.given != Given::Alone {
                self.intake.fill::<U>(self.value);
            }
        }
        if uses!(U, TRAILING | HYPHEN | TERMINATED) && row.is(bit::BARE) && !row.is(bit::MANY) {
            self.lead_by_name();
        }
        self.owe_parts::<U>()
    }

    /// Whether the next word is the value of `hit`, which need not have one.
    #[inline(always)]
    fn takes_next_word<U: Uses>(&self) -> bool {
        let row = self.hit.row;
        let is_value = || match self.intake.hyphens {
            Some(true) if uses!(U, HYPHEN) => {
                self.any_ahead(1) && !self.line.syntax.is_seam(self.next.index)
            }
            _ => self.bare_ahead::<U>(1),
        };
        (has!(U, row, GREEDY) || has_all!(U, row, NEXT_WORD))
            && !has_all!(U, row, EQUALS)
            && !(has!(U, row, TERMINATED) && self.terminator_ahead())
            && is_value()
    }

    #[inline(always)]
    fn terminator_ahead(&self) -> bool {
        let source = self.line.source;
        source.read(&mut { self.next }).is_some_and(|word| { self.intake }.ends_at(word, &source))
    }

    /// Reads a word for the value of `hit`. Says whether there is one.
    #[inline(always)]
    pub(super) fn read_value(&mut self) -> bool {
        let word = self.read();
        if matches!(word, Some(b"--")) {
            self.swallowed = (self.hit.row, self.next.index);
        }
        word.is_some()
    }

    /// Notes that `hit` needs no bare words before a trailing list.
    #[inline(always)]
    fn lead_by_name(&mut self) {
        let row = self.hit.row;
        let mark = 1_u32.checked_shl(row.link.into()).unwrap_or(0) & !self.named;
        if self.hit.depth == self.scope.path.depth() && mark != 0 {
            self.named |= mark;
            self.led += u16::from(row.words);
        }
    }

    /// With the first word of a value in hand, makes sure of the others.
    #[inline(always)]
    pub(super) fn owe_parts<U: Uses>(&mut self) -> Result<(), Token> {
        if has!(U, self.hit.row, ARRAY) && self.given != Given::Alone {
            let owed = self.hit.row.words.saturating_sub(1);
            if !(if self.wants_bare::<U>() {
                self.bare_ahead::<U>(owed)
            } else {
                self.any_ahead(owed)
            }) {
                self.value = Word::opaque(self.word);
                return Err(Token::Fault(ErrorKind::MissingValue));
            }
            self.owed = owed;
        }
        Ok(())
    }

    /// Whether a word that looks like an option cannot be a value here.
    #[inline(always)]
    fn wants_bare<U: Uses>(&self) -> bool {
        let by_dialect = self.dialect::<U>().separate == SeparateValue::NotOptionLike;
        let own = if uses!(U, HYPHEN) { self.intake.hyphens } else { None };
        own.map_or(by_dialect, |takes| !takes) && !self.ended
    }

    /// Whether there are `count` more words.
    #[inline(always)]
    fn any_ahead(&self, count: u8) -> bool {
        let mut next = self.next;
        (0..count).all(|_| self.line.source.read(&mut next).is_some())
    }

    /// Whether there are `count` more words, none of which looks like an option.
    #[inline(always)]
    fn bare_ahead<U: Uses>(&self, count: u8) -> bool {
        /// With a cursor of its own, so that the caller's can stay in registers.
        fn all_bare<U: Uses>(line: Line<'_>, scope: Scope, next: Position, count: u8) -> bool {
            let mut ahead = Cursor { scope, next, ..Cursor::new(&line) };
            (count == 0 || !line.syntax.is_seam(next.index))
                && (0..count)
                    .all(|_| ahead.read().is_some_and(|word| !ahead.looks_like_option::<U>(word)))
        }
        all_bare::<U>(self.line, self.scope, self.next, count)
    }
}
