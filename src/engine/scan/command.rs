//! Entering subcommands, by name or by default.

use super::{Cursor, Token};
use crate::error::ErrorKind;
use crate::table::{Hit, Row, Uses, bit};

impl Cursor<'_> {
    fn enter(&mut self, (number, row): (usize, &'static Row)) {
        self.hit = Hit { row, number, depth: self.scope.path.depth(), negated: false };
        self.scope.enter(row);
        (self.greedy, self.led, self.named) = (false, 0, 0);
    }

    /// Enters the subcommand that `word` names, if it names one.
    pub(super) fn enter_named<U: Uses>(&mut self) -> bool {
        let table = self.scope.table;
        let in_any_case = || {
            let mut rows = table.rows.iter().enumerate();
            rows.find(|(_, row)| {
                row.is(bit::COMMAND) && row.name.as_bytes().eq_ignore_ascii_case(self.word)
            })
        };
        let found = table
            .long(self.word, bit::COMMAND)
            .or_else(|| if self.dialect::<U>().ignores_case() { in_any_case() } else { None });
        found.map(|found| self.enter(table.original(found))).is_some()
    }

    /// Whether the bare word just read is the built-in `help` subcommand. It exists where there
    /// are subcommands and no bare word could mean anything else.
    pub fn is_help_command<U: Uses>(&self) -> bool {
        let table = self.scope.table;
        let spelled = self.word == b"help"
            || (self.dialect::<U>().ignores_case() && self.word.eq_ignore_ascii_case(b"help"));
        spelled && self.line.builtins.help && table.is(bit::COMMAND) && !table.is(bit::BARE)
    }

    /// Follows the words after `help` down the subcommands. Says whether each one named one.
    pub fn follow_help<U: Uses>(&mut self) -> bool {
        while let Some(word) = self.read() {
            let asks_again = self.is_help_command::<U>() || self.looks_like_option::<U>(word);
            if !self.enter_named::<U>() && !asks_again {
                return false;
            }
        }
        true
    }

    #[inline(always)]
    pub(super) fn has_default_command(&self) -> bool {
        self.scope.table.is(bit::DEFAULT_COMMAND)
    }

    /// Reads the next token, but enters the default subcommand at the end of the words, or at a
    /// word that only that subcommand has a use for.
    #[inline(never)]
    pub(super) fn scan_or_default<U: Uses>(&mut self) -> Token {
        let mut entered = *self;
        let token = self.scan::<U>(|_| false);
        let number = usize::from(entered.scope.table.default_command);
        match entered.scope.table.rows.get(number) {
            Some(row) if token == Token::End || self.has_no_use_for::<U>(token) => {
                entered.enter((number, row));
                let mut trial = entered;
                let next = trial.advance();
                if trial.has_no_use_for::<U>(next) {
                    return token;
                }
                *self = entered;
                Token::Command
            }
            _ => token,
        }
    }

    fn has_no_use_for<U: Uses>(&self, token: Token) -> bool {
        match token {
            Token::Bare => !self.scope.table.is(bit::BARE) && !self.is_help_command::<U>(),
            _ => token == Token::Fault(ErrorKind::UnknownOption),
        }
    }
}
