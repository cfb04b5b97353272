//! What kind of word comes next: an option, a bare word, or the end of the options.

use super::{Cursor, Given, Token, number};
use crate::dialect::Prefix;
use crate::table::{Uses, bit, uses};

impl<'w> Cursor<'w> {
    /// Reads tokens up to the first that is no option, or an option for which `go_on` says no.
    #[inline(always)]
    pub(super) fn scan<U: Uses>(&mut self, mut go_on: impl FnMut(&Self) -> bool) -> Token {
        let mut keys = core::mem::take(&mut self.cluster);
        loop {
            // A further value of a greedy option is an option too.
            let token = match self.up_to_value::<U>(core::mem::take(&mut keys), &mut go_on) {
                Ok(()) => Token::Option,
                Err(Token::Bare) => self.bare::<U>(),
                Err(token) => return token,
            };
            if token != Token::Option || !go_on(self) {
                return token;
            }
        }
    }

    /// Reads flags, starting with `keys`, up to an option with a value or the token in `Err`.
    ///
    /// Flags reach `go_on` from places of their own, so that the parse gets code made for them, and
    /// has nothing of a cluster to keep while it converts a value.
    #[inline(always)]
    fn up_to_value<U: Uses>(
        &mut self,
        mut keys: &'w [u8],
        go_on: &mut impl FnMut(&Self) -> bool,
    ) -> Result<(), Token> {
        let attached = 'words: loop {
            if keys.is_empty() {
                let (prefix, body) = self.next_option::<U>()?;
                match self.one_key::<U>(prefix, body)? {
                    None => keys = body,
                    Some(None) if !self.hit.row.is(bit::VALUE) => {
                        self.flag::<U>(&[], go_on)?;
                        continue;
                    }
                    Some(attached) => break attached,
                }
            }
            while !keys.is_empty() {
                let attached = self.short_key::<U>(&mut keys)?;
                if attached.is_some() || self.hit.row.is(bit::VALUE) {
                    break 'words attached;
                }
                self.flag::<U>(keys, go_on)?;
            }
        };
        self.valued::<U>(attached)
    }

    /// Reads a word, and gives its prefix and the rest if it may be an option.
    #[inline(always)]
    fn next_option<U: Uses>(&mut self) -> Result<(Prefix, &'w [u8]), Token> {
        while uses!(U, ARRAY) && self.owed > 0 {
            self.owed -= 1;
            self.read_value();
        }
        let word = self.read().ok_or(Token::End)?;
        if uses!(U, GREEDY) && self.greedy && self.line.syntax.is_seam(self.here.index) {
            self.greedy = self.ended;
        }
        let may_separate = uses!(U, TRAILING) && core::mem::take(&mut self.before_trailing);
        if self.ended && !may_separate {
            return Err(Token::Bare);
        }
        let prefixed = self.prefixed::<U>(word);
        // Only a dialect can keep `--` from being a prefix.
        if (uses!(U, DIALECT) || matches!(prefixed, Some((Prefix::DoubleDash, _)))) && word == b"--"
        {
            (self.ended, self.greedy) = (true, false);
            return Err(Token::Separator);
        }
        prefixed.filter(|_| !may_separate || !self.ended).ok_or(Token::Bare)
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
        // No number starts with a letter.
        let signed = *body.first()? <= b'9' && prefix != Prefix::Slash;
        let is_number = signed && dialect.has_negative_numbers() && number::is_number(body);
        let is_bare = is_number && !(uses!(U, DIGIT) && self.reach().has_digit_key::<U>());
        (!is_bare).then_some((prefix, body))
    }

    /// Whether `word` has an option's prefix, or is a declared option that needs none.
    pub(super) fn looks_like_option<U: Uses>(&self, word: &'w [u8]) -> bool {
        match self.prefixed::<U>(word) {
            Some((Prefix::None, _)) if uses!(U, DIALECT) => self.option_in::<U>(word).is_some(),
            prefixed => prefixed.is_some() || word == b"--",
        }
    }

    /// Takes `word` as a bare word: a further value, a subcommand's name, or just that.
    #[inline(always)]
    pub(super) fn bare<U: Uses>(&mut self) -> Token {
        if uses!(U, GREEDY | TRAILING) && self.greedy {
            self.given = Given::Further;
            return self.owe_parts::<U>().err().unwrap_or(Token::Option);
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

    /// After a [`Token::Bare`], goes past the words that could only give more of them. It may
    /// stop early, and leaves `word` as it is.
    ///
    /// Whatever [`bare`](Self::bare) looks for in a word has to stop it here too.
    #[inline(always)]
    pub fn skip_bare<U: Uses>(&mut self) {
        let table = self.scope.table;
        if self.ended {
            if !uses!(U, TRAILING) || !self.before_trailing {
                self.line.source.skip(&mut self.next, |_| true);
            }
        } else if self.dialect::<U>().has_only_dashes()
            && !(uses!(U, COMMAND) && table.is(bit::COMMAND))
            && !(uses!(U, TRAILING) && table.lead.is_some())
        {
            self.line.source.skip(&mut self.next, |word| word.first() != Some(&b'-'));
        }
    }
}
