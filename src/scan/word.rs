//! What kind of word comes next: an option, a bare word, or the end of the options.

use super::{Cursor, Given, Token, number};
use crate::dialect::Prefix;
use crate::table::{Hit, Uses, bit, uses};

impl<'w> Cursor<'w> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn scan<U: Uses>(&mut self) -> Token {
        if uses!(U, ARRAY) && self.owed > 0 {
            self.owed -= 1;
            self.given = Given::Part;
            let Some(word) = self.read() else { return Token::End };
            self.hold(word);
            return Token::Option;
        }
        let found = if self.cluster.is_empty() {
            let Some(word) = self.read() else { return Token::End };
            let may_separate = uses!(U, TRAILING) && core::mem::take(&mut self.before_trailing);
            if (!self.ended || may_separate) && matches!(word, b"--") {
                (self.ended, self.greedy) = (true, false);
                return Token::Separator;
            }
            match self.prefixed::<U>(word) {
                Some((prefix, body)) if !self.ended => self.keyed::<U>(prefix, body),
                _ => return self.bare::<U>(),
            }
        } else {
            self.clustered::<U>(self.cluster)
        };
        match found {
            Ok(attached) => self.option::<U>(attached),
            Err(token) => token,
        }
    }

    /// The prefix and the rest of a word that may be an option.
    #[inline(always)]
    pub fn prefixed<U: Uses>(&self, word: &'w [u8]) -> Option<(Prefix, &'w [u8])> {
        let dialect = self.dialect::<U>();
        let has = |prefix| dialect.long.has(prefix) || dialect.short.has(prefix);
        match word {
            [b'-', b'-', body @ ..] if has(Prefix::DoubleDash) => Some((Prefix::DoubleDash, body)),
            [b'-' | b'+', b'.'..=b'9', ..] if self.is_number::<U>(word) => None,
            [b'-', body @ ..] if has(Prefix::Dash) && !body.is_empty() => {
                Some((Prefix::Dash, body))
            }
            [b'/', body @ ..] if has(Prefix::Slash) && !body.is_empty() => {
                Some((Prefix::Slash, body))
            }
            [b'+', body @ ..] if has(Prefix::Plus) && !body.is_empty() => {
                Some((Prefix::Plus, body))
            }
            _ => has(Prefix::None).then_some((Prefix::None, word)),
        }
    }

    /// Whether a word that starts with a sign is to be read as a number.
    #[cold]
    fn is_number<U: Uses>(&self, word: &[u8]) -> bool {
        self.dialect::<U>().has_negative_numbers()
            && number::is_number(word.get(1..).unwrap_or_default())
            && !(b'0'..b'9' + 1).any(|digit| self.find_short::<U>(digit).is_some())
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
        let mut trial = *self;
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

    /// After a bare word, passes over those that follow it and are plainly bare. Returns how many.
    #[inline(always)]
    pub fn skip_bare<U: Uses>(&mut self) -> usize {
        let special = uses!(U, COMMAND | TRAILING)
            && (self.scope.table.is(bit::COMMAND | bit::TRAILING) && !self.ended
                || self.before_trailing);
        let (long, short) = (self.dialect::<U>().long, self.dialect::<U>().short);
        let dashes_only = [Prefix::Slash, Prefix::Plus, Prefix::None]
            .iter()
            .all(|prefix| !long.has(*prefix) && !short.has(*prefix));
        // This is only a short cut, and firmware has more use for the flash.
        let worth_it = !cfg!(target_os = "none") && !special && dashes_only;
        let words = self.line.source.as_strs().filter(|_| worth_it).unwrap_or_default();
        let words = words.get(self.next.offset..).unwrap_or_default();
        let count = if self.ended { words.len() } else { undashed(words) };
        self.next.offset += count;
        self.next.index += count;
        count
    }
}

/// How many of the first words start with no dash.
#[inline]
fn undashed(words: &[&str]) -> usize {
    words.iter().position(|word| word.as_bytes().first() == Some(&b'-')).unwrap_or(words.len())
}
