//! What a command says at length, and which of its two pages of help was asked for.

use super::page::Page;
use crate::dialect::Prefix;
use crate::engine::describe::About;
use crate::table::{Uses, bit, has, uses};

impl<U: Uses> Page<'_, U> {
    /// The last text that `pick` finds in the rows that hold the command's own texts.
    fn own_text(&self, pick: fn(&About<'_>) -> &'static str) -> &'static str {
        let mut text = "";
        for (number, row) in self.command.rows().iter().enumerate() {
            let is_parameter = row.is(bit::OPTION | bit::VALUE | bit::COMMAND);
            if has!(U, row, DETAILS) && !is_parameter {
                self.command.visit(number, &mut |about| {
                    text = Some(pick(about)).filter(|own| !own.is_empty()).unwrap_or(text);
                });
            }
        }
        text
    }

    /// The command's own usage line, or nothing.
    #[inline]
    pub fn own_usage(&self) -> &'static str {
        if uses!(U, DETAILS) { self.own_text(|about| about.help) } else { "" }
    }

    /// The command's details, given in its own chain or else in its parent's.
    #[inline]
    pub fn own_details(&self) -> &'static str {
        match if uses!(U, DETAILS) { self.own_text(|about| about.details) } else { "" } {
            "" if uses!(U, DETAILS) && uses!(U, COMMAND) => {
                self.description.along(self.scope.path).last().map_or("", |about| about.details)
            }
            details => details,
        }
    }

    /// What this page shows of an entry's details. A subcommand's are on its own page.
    #[inline]
    pub fn details(&self, about: &About<'_>) -> &'static str {
        let is_shown = uses!(U, DETAILS) && !self.brief && !about.row.is(bit::COMMAND);
        if is_shown { about.details } else { "" }
    }

    /// Whether the entry or one of its sub-options has details.
    pub fn is_detailed(&self, about: &About<'_>) -> bool {
        let inner = about.inner.filter(|_| has!(U, about.row, NESTED));
        !about.row.is(bit::COMMAND)
            && (about.row.is(bit::DETAILS)
                || inner.is_some_and(|inner| inner.table().is(bit::DETAILS)))
    }

    /// Whether the two pages differ.
    pub fn has_details(&self) -> bool {
        let mut any = !self.own_details().is_empty();
        self.each(&mut |about| any |= self.is_detailed(about));
        any
    }

    /// Whether `word`, which asked for help, did so by a short key that has a long name beside it.
    pub fn asks_briefly(&self, word: &[u8]) -> bool {
        let (prefix, body) = match word {
            [b'-', b'-', ..] => return false,
            [b'-', body @ ..] => (Prefix::Dash, body),
            [b'/', body @ ..] => (Prefix::Slash, body),
            [b'+', body @ ..] => (Prefix::Plus, body),
            _ => return false,
        };
        let dialect = self.speller.dialect();
        let (mut has_name, mut is_name) = (false, false);
        self.each(&mut |About { row, .. }| {
            if row.is(bit::HELP) && self.speller.long_prefix(row).is_some() {
                has_name = true;
                is_name |= dialect.long.has(prefix)
                    && body.len() > 1
                    && dialect.starts(body, "", row.name);
            }
        });
        // Without a long name, the details could be read nowhere else.
        has_name && !is_name
    }
}
