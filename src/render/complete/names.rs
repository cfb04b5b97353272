//! Offering options and subcommands.

use super::{Candidate, Offers, offer_if_fitting};
use crate::dialect::SeparateValue;
use crate::engine::describe::About;
use crate::render::page::OF_DEFAULT;
use crate::table::{Hit, Row, Uses, bit, has, uses, uses_all};

impl<U: Uses> Offers<'_, '_, U> {
    /// Offers the options or subcommands, whichever `kinds` has the bits of. For `ENDS_LISTS`, those
    /// subcommands.
    #[inline(never)]
    pub(super) fn names(&self, kinds: u64, offer: &mut dyn FnMut(Candidate<'_>)) {
        self.page.each(&mut |about| {
            let fits = match uses_all!(U, ENDS_LISTS) && kinds == bit::ENDS_LISTS {
                true => about.row.is_all(kinds),
                false => about.row.is(kinds),
            };
            // Another spelling beside one that fits would only lengthen the list.
            if fits && !self.spelling(about, &about.row, offer) && uses!(U, ALIAS) {
                self.page.aliases(about).any(|alias| self.spelling(about, &alias, offer));
            }
        });
    }

    /// Offers a parameter by the keys in `keys`. Says whether one fits what was typed.
    fn spelling(
        &self,
        about: &About<'_>,
        keys: &Row,
        offer: &mut dyn FnMut(Candidate<'_>),
    ) -> bool {
        let (row, speller) = (&about.row, self.page.speller);
        let mut offer = |pieces, negated| {
            let hit = || match row.is(bit::COMMAND) {
                true if OF_DEFAULT.contains(&about.heading) => None,
                true => Some(Hit {
                    number: about.number,
                    depth: self.page.scope.path.depth(),
                    ..Hit::NONE
                }),
                false => self.page.hit(keys),
            };
            !(uses!(U, ONCE | RULES) && hit().is_some_and(|hit| self.is_barred(hit, negated)))
                && offer_if_fitting(self.typed, offer, pieces, about.help)
        };
        let mut fits = false;
        let long = speller.long_prefix(keys);
        if let Some(prefix) = long {
            // Where the value cannot be the next word, a space after the name would be wrong.
            let joins = has!(U, row, ATTACHED)
                || (uses!(U, DIALECT)
                    && row.is(bit::VALUE)
                    && speller.dialect().separate == SeparateValue::Never);
            let needs_value = joins && !row.is(bit::IMPLICIT | bit::EMPTY);
            let joiner = if needs_value { speller.joiner(keys) } else { "" };
            fits = offer([prefix, keys.name, joiner], false);
            if has!(U, row, NEGATABLE) {
                fits |= offer([prefix, "no-", keys.name], true);
            }
        }
        // A short key beside its long name would only double the list.
        let mut key = [0; 4];
        if let Some(prefix) = speller.short_prefix(keys) {
            if long.is_none() || self.typed.len() > prefix.len() {
                let key = char::from(keys.short & 0x7f).encode_utf8(&mut key);
                fits |= offer([prefix, "", key], false);
            }
        }
        fits
    }
}
