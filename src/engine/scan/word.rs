//! What kind of word comes next: an option, a bare word, or the end of the options.

use super::{Cursor, Token, number};
use crate::dialect::Prefix;
use crate::table::{Uses, bit, has, has_all, uses, uses_all};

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
            if uses_all!(U, EQUALS) {
                keys = core::mem::take(&mut self.cluster);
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
                    if has_all!(U, self.hit.row, EQUALS) && attached.is_none() {
                        self.cluster = keys;
                    }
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
        if uses!(U, TERMINATED) && self.terminates() {
            return Err(Token::Terminator);
        }
        if uses!(U, COUNTED) && self.intake.room == 0 && !self.hit.row.is(bit::LAST) {
            self.greedy = false;
        }
        if uses!(U, HYPHEN) && self.greedy && self.intake.hyphens == Some(true) {
            return Err(Token::Bare);
        }
        let may_separate = uses!(U, TRAILING) && core::mem::take(&mut self.before_trailing);
        if self.ended && !may_separate {
            return Err(Token::Bare);
        }
        let prefixed = self.prefixed::<U>(word);
        // Only a dialect can keep `--` from being a prefix.
        if (uses!(U, DIALECT) || matches!(prefixed, Some((Prefix::DoubleDash, _)))) && word == b"--"
        {
            return Err(self.separate::<U>());
        }
        if may_separate && self.ended {
            return Err(Token::Bare);
        }
        let sees_otherwise = has!(U, self.scope.table, HYPHEN);
        if sees_otherwise { self.as_positional_sees::<U>(prefixed) } else { prefixed }
            .ok_or(Token::Bare)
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
        let table = self.scope.table;
        let is_fed = uses!(U, FED) && self.greedy;
        let may_be_command = !self.ended && (!is_fed || has_all!(U, table, ENDS_LISTS));
        if has!(U, table, COMMAND) && may_be_command && self.enters_command::<U>() {
            return Token::Command;
        }
        if is_fed {
            return self.further::<U>();
        }
        if !self.ended {
            if has_all!(U, table, EXTERNAL) && self.is_help_command::<U>() {
                return Token::Bare;
            }
            let waits = self.dialect::<U>().has_rest_from_first_item();
            if let (true, Some(lead)) = (uses!(U, TRAILING) && !self.is_past_trailing, table.lead) {
                self.led += 1;
                if self.led > lead || !waits || has_all!(U, table, VERBATIM) {
                    (self.ended, self.before_trailing) = (self.led >= lead, self.led == lead);
                }
            }
            if waits && has!(U, table, HYPHEN) && self.starts_list_of_any_words() {
                self.ended = true;
            }
            if self.dialect::<U>().has_options_first() {
                self.ended = true;
            }
        }
        if let Some(list) = uses!(U, TERMINATED).then(|| self.terminated_positional()).flatten() {
            return self.start_positional::<U>(list);
        }
        if uses!(U, HYPHEN | TERMINATED) || uses_all!(U, LEADING) {
            self.bares = self.bares.saturating_add(1);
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
        if has!(U, table, HYPHEN | TERMINATED) {
            // Those count the words.
        } else if self.ended {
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
