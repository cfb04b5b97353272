//! How an option, once found, comes by its value.

use super::{Cursor, Given, Token};
use crate::dialect::SeparateValue;
use crate::error::ErrorKind;
use crate::table::{Uses, bit, has, uses};

impl<'w> Cursor<'w> {
    /// Completes the token for the option in `hit`.
    #[inline(always)]
    pub(super) fn option<U: Uses>(&mut self, attached: Option<&'w [u8]>) -> Token {
        let row = self.hit.row;
        if uses!(U, GREEDY | TRAILING) {
            self.greedy = false;
        }
        self.given = Given::Alone;
        if let Some(value) = attached {
            if !row.is(bit::VALUE) || has!(U, row, SEPARATE) {
                return self.fault(ErrorKind::UnexpectedValue, value);
            }
            self.hold(value);
            self.given = Given::Attached;
        } else if !row.is(bit::VALUE) {
            return Token::Option;
        } else if !has!(U, row, IMPLICIT | EMPTY) || has!(U, row, GREEDY) && self.bare_ahead::<U>(1)
        {
            let refused = has!(U, row, ATTACHED)
                || self.dialect::<U>().separate == SeparateValue::Never
                || (uses!(U, DIALECT | ARRAY) && !self.values_ahead::<U>(row.words));
            let Some(value) = (if refused { None } else { self.read() }) else {
                return self.fault(ErrorKind::MissingValue, self.word);
            };
            self.hold(value);
            self.given = Given::Separate;
        }
        if uses!(U, GREEDY | TRAILING) {
            self.take_following::<U>();
        }
        self.owe_parts::<U>()
    }

    /// Notes what the option means for the bare words after it.
    fn take_following<U: Uses>(&mut self) {
        let row = self.hit.row;
        self.greedy = row.is(bit::GREEDY | bit::TRAILING);
        self.ended |= row.is(bit::TRAILING);
        let own = self.hit.depth == self.scope.path.depth();
        let mark = 1_u32.checked_shl(row.link.into()).unwrap_or(0) & !self.named;
        if uses!(U, TRAILING) && own && row.is(bit::BARE) && !row.is(bit::MANY) && mark != 0 {
            self.named |= mark;
            self.led += u16::from(row.words);
        }
    }

    /// With the first word of a value in hand, makes sure of the others.
    #[inline(always)]
    pub(super) fn owe_parts<U: Uses>(&mut self) -> Token {
        if has!(U, self.hit.row, ARRAY) && self.given != Given::Alone {
            let owed = self.hit.row.words.saturating_sub(1);
            if !self.values_ahead::<U>(owed) {
                return self.fault(ErrorKind::MissingValue, self.word);
            }
            self.owed = owed;
        }
        Token::Option
    }

    /// Whether the next `count` words can be values.
    fn values_ahead<U: Uses>(&self, count: u8) -> bool {
        if self.dialect::<U>().separate == SeparateValue::NotOptionLike && !self.ended {
            return self.bare_ahead::<U>(count);
        }
        let mut next = self.next;
        (0..count).all(|_| self.line.source.read(&mut next).is_some())
    }

    /// Whether there are `count` more words, none of which looks like an option.
    fn bare_ahead<U: Uses>(&self, count: u8) -> bool {
        let mut next = self.next;
        let mut read = || self.line.source.read(&mut next);
        (0..count).all(|_| read().is_some_and(|word| !self.looks_like_option::<U>(word)))
    }
}
