//! Words that go to a parameter whatever they look like, and the words that end such a run.

use super::extents::Intake;
use super::{Cursor, Given, Token};
use crate::dialect::Prefix;
use crate::error::ErrorKind;
use crate::table::{Hit, Uses, bit, has, has_all, uses};

impl<'w> Cursor<'w> {
    #[inline(always)]
    pub(super) fn intake_of(&self, hit: Hit) -> Intake {
        { self.line.extents }.of(&{ self.scope }, &{ hit })
    }

    /// The parameter that the next bare word would go to, as far as the words so far can tell.
    pub fn next_positional(&self) -> Option<Hit> {
        let mut bares = self.bares;
        let is_named =
            |link: u16| self.named.checked_shr(link.into()).is_some_and(|set| set & 1 == 1);
        let (number, row) = self.scope.table.rows.iter().enumerate().find(|(_, row)| {
            let is_open = row.is(bit::BARE) && !row.is(bit::LAST) && !is_named(row.link);
            let mut is_full = || bares.checked_sub(row.words.into()).map(|left| bares = left);
            is_open && (row.is(bit::MANY) || is_full().is_none())
        })?;
        Some(Hit { row, number, depth: self.scope.path.depth(), negated: false })
    }

    /// Has the words from here on go to `hit`, as they would after its option.
    fn feed(&mut self, hit: Hit) {
        (self.hit, self.greedy, self.intake) = (hit, true, self.intake_of(hit));
    }

    /// The list with a terminator that the next bare word would go to.
    pub(super) fn terminated_positional(&self) -> Option<Hit> {
        let next = self.scope.table.is(bit::TERMINATED).then(|| self.next_positional())?;
        next.filter(|hit| hit.row.is(bit::TERMINATED))
    }

    /// Whether the next bare word goes to a list with `hyphen_values(true)` that only the line's end ends.
    pub(super) fn starts_list_of_any_words(&self) -> bool {
        self.next_positional().is_some_and(|list| {
            list.row.is_all(bit::MANY | bit::HYPHEN)
                && !list.row.is(bit::TERMINATED)
                && self.intake_of(list).hyphens == Some(true)
        })
    }

    /// Takes `word` as the first of a list that is no option. The parse cannot share those out at the
    /// end, as it does with other bare words: it would no longer know where the terminator was.
    pub(super) fn start_positional<U: Uses>(&mut self, list: Hit) -> Token {
        self.feed(list);
        self.further::<U>()
    }

    /// Takes `word` as a further value of `hit`.
    #[inline(always)]
    pub(super) fn further<U: Uses>(&mut self) -> Token {
        if has!(U, self.hit.row, LAST) && self.intake.room == 0 {
            return Token::Fault(ErrorKind::UnexpectedWord);
        }
        if uses!(U, COUNTED | LAST) {
            self.intake.fill::<U>(self.value);
        }
        self.given = Given::Further;
        self.owe_parts::<U>().err().unwrap_or(Token::Option)
    }

    /// Ends the list that `word` is the terminator of, if there is one. Says whether there is.
    pub(super) fn terminates(&mut self) -> bool {
        let list = match if self.greedy { None } else { self.terminated_positional() } {
            Some(list) => Some((list, self.intake_of(list))),
            None => self.greedy.then_some((self.hit, self.intake)),
        };
        let ends = |(_, intake): &(Hit, Intake)| intake.ends_at(self.word, &self.line.source);
        let Some((Hit { row, depth, .. }, _)) = list.filter(ends) else { return false };
        (self.greedy, self.before_trailing) = (false, false);
        self.ended &= !row.is(bit::TRAILING);
        if row.is(bit::BARE) && depth == self.scope.path.depth() {
            self.named |= 1_u32.checked_shl(row.link.into()).unwrap_or(0);
            self.is_past_trailing |= row.is(bit::TRAILING);
        }
        true
    }

    /// Deals with the first `--`.
    #[inline(always)]
    pub(super) fn separate<U: Uses>(&mut self) -> Token {
        let table = self.scope.table;
        if has_all!(U, table, VERBATIM) && self.is_at_trailing(bit::VERBATIM) && !self.greedy {
            self.ended = true;
            return Token::Bare;
        }
        // Where no bare word has a place, it is the only way from a greedy list to a subcommand.
        let only_ends_list = uses!(U, GREEDY)
            && self.greedy
            && has!(U, table, COMMAND)
            && !table.is(bit::BARE | bit::DEFAULT_COMMAND);
        (self.ended, self.greedy) = (!only_ends_list, false);
        if has!(U, table, LAST) {
            self.feed_last();
        }
        Token::Separator
    }

    fn feed_last(&mut self) {
        let mut rows = self.scope.table.rows.iter().enumerate();
        if let Some((number, row)) = rows.find(|(_, row)| row.is(bit::LAST)) {
            self.feed(Hit { row, number, depth: self.scope.path.depth(), negated: false });
            self.intake.room = if row.is(bit::MANY) { u32::MAX } else { 1 };
        }
    }

    /// Whether the next bare word goes to a trailing list that has all of `bits`.
    pub fn is_at_trailing(&self, bits: u64) -> bool {
        let table = self.scope.table;
        table.lead.is_some_and(|lead| self.led >= lead && !self.is_past_trailing)
            && table.rows.iter().any(|row| row.is_all(bits | bit::BARE | bit::TRAILING))
    }

    /// Lets the next positional parameter overrule what `word` looks like, which is `prefixed`.
    pub(super) fn as_positional_sees<U: Uses>(
        &mut self,
        prefixed: Option<(Prefix, &'w [u8])>,
    ) -> Option<(Prefix, &'w [u8])> {
        let next = self.next_positional().filter(|hit| hit.row.is(bit::HYPHEN));
        match (next.and_then(|hit| self.intake_of(hit).hyphens), prefixed, self.word) {
            (Some(true), Some((prefix, body)), _) if prefix != Prefix::None => {
                let is_known = self.knows::<U>(prefix, body);
                self.greedy &= is_known;
                prefixed.filter(|_| is_known)
            }
            (Some(false), None, [b'-', body @ ..]) if !body.is_empty() && !self.greedy => {
                Some((Prefix::Dash, body))
            }
            _ => prefixed,
        }
    }

    /// Whether the word is a declared option, or a cluster of nothing else.
    fn knows<U: Uses>(&self, prefix: Prefix, body: &'w [u8]) -> bool {
        match { *self }.one_key::<U>(prefix, body) {
            Ok(None) => self.reach().knows_all::<U>(body),
            found => found.is_ok(),
        }
    }
}
