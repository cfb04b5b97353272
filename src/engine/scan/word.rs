//! What kind of word comes next: an option, a bare word, or the end of the options.

use super::{Cursor, Given, Token, number};
use crate::dialect::Prefix;
use crate::table::{Hit, Uses, bit, uses};

impl<'w> Cursor<'w> {
    #[inline(always)]
    pub(super) fn scan<U: Uses>(&mut self) -> Token {
        while uses!(U, ARRAY) && self.owed > 0 {
            self.next_part();
        }
        let (prefix, body) = if self.is_in_cluster() {
            (Prefix::Dash, self.cluster)
        } else {
            let Some(word) = self.read() else { return Token::End };
            let may_separate = uses!(U, TRAILING) && core::mem::take(&mut self.before_trailing);
            if (!self.ended || may_separate) && matches!(word, b"--") {
                (self.ended, self.greedy) = (true, false);
                return Token::Separator;
            }
            match if self.ended { None } else { self.prefixed::<U>(word) } {
                Some(prefixed) => prefixed,
                None => return self.bare::<U>(),
            }
        };
        match self.keyed::<U>(prefix, body) {
            Ok(attached) => self.option::<U>(attached),
            Err(token) => token,
        }
    }

    /// The prefix and the rest of a word that may be an option.
    #[inline(always)]
    pub fn prefixed<U: Uses>(&self, word: &'w [u8]) -> Option<(Prefix, &'w [u8])> {
        let dialect = self.dialect::<U>();
        let has = |prefix| dialect.long.has(prefix) || dialect.short.has(prefix);
        let (prefix, body) = match word {
            [b'-', b'-', body @ ..] if has(Prefix::DoubleDash) => {
                return Some((Prefix::DoubleDash, body));
            }
            [b'-', body @ ..] if has(Prefix::Dash) => (Prefix::Dash, body),
            [b'/', body @ ..] if has(Prefix::Slash) => (Prefix::Slash, body),
            [b'+', body @ ..] if has(Prefix::Plus) => (Prefix::Plus, body),
            _ => return has(Prefix::None).then_some((Prefix::None, word)),
        };
        let signed = prefix != Prefix::Slash && dialect.has_negative_numbers();
        let digit_key =
            || uses!(U, DIGIT) && (b'0'..b'9' + 1).any(|key| self.find_short::<U>(key).is_some());
        let is_bare = body.is_empty() || (signed && number::is_number(body) && !digit_key());
        (!is_bare).then_some((prefix, body))
    }

    /// Whether `word` has an option's prefix, or is a declared option that needs none.
    pub fn looks_like_option<U: Uses>(&self, word: &'w [u8]) -> bool {
        match self.prefixed::<U>(word) {
            Some((Prefix::None, _)) if uses!(U, DIALECT) => self.option_in::<U>(word).is_some(),
            prefixed => prefixed.is_some() || word == b"--",
        }
    }

    /// The option that `word`, read here, would start with, and its attached value.
    pub fn option_in<U: Uses>(&self, word: &'w [u8]) -> Option<(Hit, Option<&'w [u8]>)> {
        let (prefix, body) = self.prefixed::<U>(word)?;
        let mut trial = Self { cluster: &[], ..*self };
        trial.line.lenient = false;
        let attached = trial.keyed::<U>(prefix, body).ok()?;
        Some((trial.hit, attached))
    }

    /// Takes `word` as a bare word: a further value, a subcommand's name, or just that.
    #[inline(always)]
    pub(super) fn bare<U: Uses>(&mut self) -> Token {
        self.hold(self.word);
        if uses!(U, GREEDY | TRAILING) && self.greedy {
            self.given = Given::Further;
            return self.owe_parts::<U>();
        }
        if !self.ended {
            if uses!(U, COMMAND) && self.scope.table.is(bit::COMMAND) && self.enter_named::<U>() {
                return Token::Command;
            }
            if let (true, Some(lead)) = (uses!(U, TRAILING), self.scope.table.lead) {
                self.led += 1;
                (self.ended, self.before_trailing) = (self.led >= lead, self.led == lead);
            }
            if self.dialect::<U>().has_options_first() {
                self.ended = true;
            }
        }
        Token::Bare
    }
}
