//! Offering the values of one parameter.

use super::barred::is_barred;
use super::place::Mention;
use super::{Candidate, Offers, PathPlace, offer_if_fitting};
use crate::engine::describe::{About, Command};
use crate::table::{Uses, bit, has, uses};
use crate::text::cut;

impl<U: Uses> Offers<'_, '_, U> {
    /// Offers the values of a parameter, whose value starts at `value_start` in what was typed. If
    /// a path could be one, returns where that starts.
    pub(super) fn values(
        &self,
        about: &About<'_>,
        value_start: usize,
        offer: &mut dyn FnMut(Candidate<'_>),
    ) -> Option<PathPlace> {
        let typed = self.typed;
        let mut marks = [0; 4];
        let mark = match about.texts.delimiter {
            Some(delimiter) if uses!(U, DELIMITED) => delimiter.encode_utf8(&mut marks).as_bytes(),
            _ if has!(U, about.row, NESTED) => b",",
            _ => &[],
        };
        let ends_item =
            |end: &usize| typed.as_bytes().get(..*end).is_some_and(|before| before.ends_with(mark));
        let mut start = value_start;
        if !mark.is_empty() {
            start = (start..typed.len() + 1).rev().find(ends_item).unwrap_or(start);
        }
        let (before, value) = typed.split_at_checked(start)?;
        if let (true, Some(inner)) = (has!(U, about.row, NESTED), about.inner) {
            return self.suboptions(inner, before, value_start, offer);
        }
        let mut offer = |text: &str, help| offer_if_fitting(typed, offer, [before, "", text], help);
        let mut fits = false;
        if uses!(U, CHOICES) {
            about.hints.described().for_each(|(choice, help)| fits |= offer(choice, help));
        }
        if !fits {
            about.hints.spellings.iter().for_each(|spelling| _ = offer(spelling, ""));
        }
        // Not for an empty word: as the only candidate, a shell would put it in at once.
        if let Some(terminator) =
            about.terminator.filter(|_| uses!(U, TERMINATED) && start == 0 && !typed.is_empty())
        {
            offer(terminator, "");
        }
        about.completer.inspect(|completer| completer(value, &mut |text| _ = offer(text, "")));
        let folder = has!(U, about.row, FOLDER);
        ((about.hints.path || folder) && about.completer.is_none())
            .then_some(PathPlace { start, folder })
    }

    /// Offers the sub-options that can follow `before`, in which their list starts at `list_start`.
    fn suboptions(
        &self,
        inner: Command<'_>,
        before: &str,
        list_start: usize,
        offer: &mut dyn FnMut(Candidate<'_>),
    ) -> Option<PathPlace> {
        let table = inner.table();
        let number_of = |item: &[u8]| {
            let key = cut(item, |byte| byte == b'=').0;
            let short = || table.short(*key.first().filter(|_| key.len() == 1)?, bit::OPTION);
            table.long(key, bit::OPTION).or_else(short).map(|found| table.original(found).0)
        };
        let mention = |number| {
            let mut earlier = before.as_bytes().get(list_start..);
            while let Some((item, later)) = earlier.map(|list| cut(list, |byte| byte == b',')) {
                if number_of(item) == Some(number) {
                    return Mention::Given;
                }
                earlier = later;
            }
            Mention::Absent
        };
        let item = self.typed.as_bytes().get(before.len()..)?;
        if let (key, Some(_)) = cut(item, |byte| byte == b'=') {
            let about = inner.about(number_of(key)?)?;
            return self.values(&about, before.len() + key.len() + 1, offer);
        }
        for about in inner.abouts() {
            let row = &about.row;
            if !row.is(bit::OPTION) || row.is(bit::HIDDEN) {
                continue;
            }
            let needs_value = row.is(bit::VALUE) && !row.is(bit::IMPLICIT);
            let mut offer = |pieces: [&str; 3], negated| {
                !is_barred::<U>(inner, about.number, negated, &mention)
                    && offer_if_fitting(self.typed, offer, pieces, about.help)
            };
            let aliases = table
                .aliases(about.number)
                .filter(|alias| uses!(U, ALIAS) && !alias.is(bit::HIDDEN));
            core::iter::once(*row).chain(aliases.copied()).any(|keys| {
                let mut key = [0; 4];
                let key = match keys.name {
                    "" => char::from(keys.short & 0x7f).encode_utf8(&mut key),
                    name => name,
                };
                offer([before, key, if needs_value { "=" } else { "" }], false)
                    | (has!(U, row, NEGATABLE) && offer([before, "no-", keys.name], true))
            });
        }
        None
    }
}
