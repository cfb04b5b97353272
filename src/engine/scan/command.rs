//! Entering subcommands, by name or by default.

use super::{Cursor, Token};
use crate::error::ErrorKind;
use crate::table::{Hit, Row, Uses, bit, has_all, uses, uses_all};

impl Cursor<'_> {
    fn enter(&mut self, (number, row): (usize, &'static Row)) {
        self.hit = Hit { row, number, depth: self.scope.path.depth(), negated: false };
        self.scope.enter(row);
        self.start_command();
    }

    /// The subcommand that `word` names.
    fn command_named<U: Uses>(&self, word: &[u8]) -> Option<(usize, &'static Row)> {
        let (table, dialect) = (self.scope.table, self.dialect::<U>());
        let fitting = || {
            let rows = table.rows.iter().enumerate();
            rows.filter(move |(_, row)| row.is(bit::COMMAND) && dialect.starts(word, "", row.name))
        };
        let in_any_case = || fitting().find(|(_, row)| row.name.len() == word.len());
        let abbreviated = || {
            let mut all = fitting().map(|found| table.original(found));
            let first = all.next().filter(|_| !word.is_empty() && !self.is_help::<U>(word))?;
            all.all(|other| other.0 == first.0).then_some(first)
        };
        let found = table
            .long(word, bit::COMMAND)
            .or_else(|| if dialect.ignores_case() { in_any_case() } else { None })
            .or_else(|| if dialect.abbreviates_commands() { abbreviated() } else { None });
        found.map(|found| table.original(found))
    }

    /// Enters the subcommand that `word` names, unless it is a value here. Says whether it does.
    pub(super) fn enters_command<U: Uses>(&mut self) -> bool {
        let Some(found) = self.command_named::<U>(self.word) else { return false };
        let is_value = if uses!(U, GREEDY) && self.greedy {
            !has_all!(U, found.1, ENDS_LISTS)
        } else {
            uses_all!(U, LEADING) && self.is_due_value::<U>()
        };
        if !is_value {
            self.enter(found);
        }
        !is_value
    }

    /// Whether only this word can fill a required parameter, and a later one can be the subcommand.
    fn is_due_value<U: Uses>(&self) -> bool {
        let other_ways = bit::OPTION | bit::MANY | bit::VARIABLE;
        let is_due = |Hit { row, .. }| row.is(bit::REQUIRED) && !row.is(other_ways);
        let mut next = self.next;
        let mut later = core::iter::from_fn(|| self.line.source.read(&mut next));
        self.next_positional().is_some_and(is_due)
            && later.any(|word| self.command_named::<U>(word).is_some())
    }

    /// Whether the bare word just read is the built-in `help` subcommand. It exists where there
    /// are subcommands and no bare word could mean anything else, an external subcommand aside.
    pub fn is_help_command<U: Uses>(&self) -> bool {
        self.is_help::<U>(self.word)
    }

    fn is_help<U: Uses>(&self, word: &[u8]) -> bool {
        let table = self.scope.table;
        let spelled = word == b"help"
            || (self.dialect::<U>().ignores_case() && word.eq_ignore_ascii_case(b"help"));
        let is_free = !table.is(bit::BARE) || (has_all!(U, table, EXTERNAL) && !self.ended);
        spelled && self.line.builtins.help && table.is(bit::COMMAND) && is_free
    }

    /// Follows the words after `help` down the subcommands. Says whether each one named one.
    pub fn follow_help<U: Uses>(&mut self) -> bool {
        while let Some(word) = self.read() {
            let asks_again = self.is_help_command::<U>() || self.looks_like_option::<U>(word);
            if self.command_named::<U>(word).map(|found| self.enter(found)).is_none() && !asks_again
            {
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
