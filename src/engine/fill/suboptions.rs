//! Sub-options: `ro,size=4`, split at commas, spaces and tabs outside double quotes.

use super::rivals::override_rivals;
use super::{Field, Filled, Filler, Frame, Level, Tag};
use crate::engine::scan::{Given, Line};
use crate::error::{Detail, ErrorKind};
use crate::table::{Hit, Table, Uses, bit, has};
use crate::text::{Word, cut};
use crate::words::Source;

/// The first item of `text` and what follows it, or `None` if a quote stays open.
fn first_item(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut quoted = false;
    let end = text.iter().position(|byte| {
        quoted ^= *byte == b'"';
        !quoted && matches!(byte, b',' | b' ' | b'\t')
    });
    let (item, rest) = text.split_at_checked(end.unwrap_or(text.len()))?;
    (!quoted).then_some((item, rest.get(1..).unwrap_or_default()))
}

/// The sub-option with this name or one-letter key.
fn find(table: &'static Table, key: &[u8]) -> Option<Hit> {
    let short =
        || key.first().filter(|_| key.len() == 1).and_then(|key| table.short(*key, bit::OPTION));
    let named = |name| table.long(name, bit::OPTION).map(|found| table.original(found));
    let plain = named(key).or_else(|| short().map(|found| table.original(found)));
    let negated = || match key {
        [b'n', b'o', b'-', name @ ..] => named(name).filter(|(_, row)| row.is(bit::NEGATABLE)),
        _ => None,
    };
    let (number, row) = plain.or_else(negated)?;
    Some(Hit { row, number, depth: 0, negated: plain.is_none() })
}

/// The frame of a parameter's sub-options. They have no words of their own to go back to.
fn open<'a, 'w>(param: Field<'a, 'w>) -> Option<Frame<'a, 'w>> {
    param.open(&Line { source: Source::slice::<&str>(&[]), ..*param.line() })
}

impl<'w> Filler<'_, 'w> {
    #[inline(never)]
    pub(super) fn settle_suboptions<U: Uses>(&mut self, owner: Field<'_, 'w>) -> Filled {
        let Some(frame) = open(owner) else { return Ok(()) };
        self.settle::<U>(frame)?;
        if has!(U, frame.view().table(), CONDITION) {
            self.conclude::<U>(&Level { frame, path: self.fault.path, parent: None })?;
        }
        Ok(())
    }

    /// Stores each sub-option in the input.
    #[inline(never)]
    pub(super) fn suboptions<U: Uses>(&mut self, owner: Field<'_, 'w>, tag: Tag) -> Filled {
        let Some(frame) = open(owner) else { return Ok(()) };
        owner.retag(tag);
        let whole = self.input.word;
        let mut rest = whole.as_bytes();
        while !rest.is_empty() {
            let Some((item, later)) = first_item(rest) else {
                self.input.word = whole.part(rest);
                self.input.why = Detail::Expected("a closing quote");
                self.blame(ErrorKind::InvalidValue, Some(owner.row()));
                self.go_on::<U>()?;
                break;
            };
            if !item.is_empty() {
                self.suboption::<U>(owner, frame, whole.part(item), tag)?;
            }
            rest = later;
        }
        Ok(())
    }

    fn suboption<U: Uses>(
        &mut self,
        owner: Field<'_, 'w>,
        frame: Frame<'_, 'w>,
        item: Word<'w>,
        tag: Tag,
    ) -> Filled {
        let (key, value) = cut(item.as_bytes(), |byte| byte == b'=');
        let value = value.map(|value| match value {
            [b'"', inside @ .., b'"'] if !inside.contains(&b'"') => item.part(inside),
            _ => item.part(value),
        });
        self.input.word = item.part(key);
        let table = frame.view().table();
        let found = find(table, key).and_then(|hit| Some((hit, frame.param(hit.number)?)));
        let Some((hit, param)) = found else {
            self.input.why = Detail::Among(table);
            self.blame(ErrorKind::UnknownSuboption, Some(owner.row()));
            return self.go_on::<U>();
        };
        if has!(U, table, OVERRIDES) && !hit.negated {
            override_rivals::<U>(param, 0);
        }
        let given = if value.is_some() { Given::Attached } else { Given::Alone };
        let input = &mut self.input;
        (input.word, input.alone, input.negated) =
            (value.unwrap_or(input.word), value.is_none(), hit.negated);
        let fault = match (given, hit.row.is(bit::VALUE)) {
            (Given::Alone, true) if !hit.row.is(bit::IMPLICIT) => ErrorKind::MissingValue,
            (Given::Attached, false) => ErrorKind::UnexpectedValue,
            _ => return self.occur::<U>(param, given, None).map(|()| param.retag(tag)),
        };
        self.blame(fault, Some(hit.row));
        self.go_on::<U>()
    }
}
