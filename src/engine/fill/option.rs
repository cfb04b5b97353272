//! Storing one occurrence of an option, or one value from anywhere else.

use super::rivals::overrule;
use super::unroll::with_param;
use super::{Field, Filled, Filler, Level, Stopped, Tag, Tagged};
use crate::engine::scan::{Cursor, Given, split_item};
use crate::error::ErrorKind;
use crate::table::{Row, SMALL, Uses, bit, has, uses};

/// For a value of several words, the cursor that stands on the first.
pub type First<'a, 'w> = Option<&'a Cursor<'w>>;

impl<'w> Filler<'_, 'w> {
    /// Stores the option that the cursor stands on, in this command or the one that declares it.
    #[inline(always)]
    pub(super) fn option<U: Uses>(
        &mut self,
        mut level: &Level<'_, 'w>,
        cursor: &Cursor<'w>,
    ) -> Filled {
        while let (true, Some(parent)) = (uses!(U, GLOBAL), level.parent) {
            if level.path.depth() <= cursor.hit.depth {
                break;
            }
            level = parent;
        }
        let stored = with_param::<U, _>(
            level.frame,
            cursor.hit.number,
            #[inline(always)]
            |param| self.declared::<U>(param, cursor),
        );
        stored.unwrap_or_else(
            #[inline(always)]
            || {
                self.stand_on(cursor);
                Err(self.request(cursor.hit.row))
            },
        )
    }

    #[inline(always)]
    fn declared<U: Uses>(&mut self, param: Field<'_, 'w>, cursor: &Cursor<'w>) -> Filled {
        let (row, alone) = (param.row(), cursor.given == Given::Alone);
        // The scanner gives no other. Said here, it drops those copies from each of its places.
        let fits = row.is(bit::OPTION | bit::LAST | bit::TERMINATED)
            && (SMALL || alone != row.is(bit::VALUE) || row.is(bit::IMPLICIT | bit::EMPTY));
        if const { U::UNROLLED > 0 } && !fits {
            return Ok(());
        }
        #[cfg(feature = "std")]
        if let (true, Some((_, parting))) =
            (uses!(U, RULES) && has!(U, row, EFFECT), self.outside.defaults)
        {
            if (parting.loses)(param, *cursor) {
                return Ok(());
            }
        }
        if has!(U, param.frame().view().table(), OVERRIDES) && !overrule::<U>(param, *cursor) {
            return Ok(());
        }
        let negated = uses!(U, NEGATABLE) && cursor.hit.negated;
        // A flag that only has to be turned on or off saves a call, which firmware would rather make.
        let does_more = has!(U, row, HELP | VERSION | ONCE | EFFECT)
            || (uses!(U, DIALECT) && self.dialect.keeps_first());
        if !SMALL && alone && !does_more && param.set_flag(!negated) {
            return Ok(());
        }
        self.stand_on(cursor);
        (self.input.alone, self.input.negated) = (alone, negated);
        self.occur::<U>(param, cursor.given, has!(U, row, ARRAY).then_some(cursor))
    }

    /// Stops for help or the version, whichever this option asks for.
    #[inline]
    fn request(&mut self, row: &Row) -> Stopped {
        self.blame(if row.is(bit::VERSION) { ErrorKind::Version } else { ErrorKind::Help }, None)
    }

    /// Stores an occurrence of `param`, an option or a sub-option.
    #[inline(always)]
    pub(super) fn occur<U: Uses>(
        &mut self,
        param: Field<'_, 'w>,
        given: Given,
        first: First<'_, 'w>,
    ) -> Filled {
        let row = param.row();
        if has!(U, row, HELP | VERSION) {
            return Err(self.request(row));
        }
        if has!(U, row, ONCE) && param.tag() == Tag::Named && given != Given::Further {
            #[cfg(feature = "std")]
            if let Some((preamble, parting)) = self.outside.defaults {
                if self.fault.index >= preamble.len && (parting.holds)(param) {
                    self.input.why = crate::error::Detail::Also(preamble.variable);
                }
            }
            self.blame(ErrorKind::Repeated, Some(row));
            self.go_on::<U>()?;
        }
        let first_wins = uses!(U, DIALECT) && self.dialect.keeps_first();
        if has!(U, row, EFFECT) && !self.input.negated && self.act::<U>(param, Tag::Set, first_wins)
        {
            return Ok(());
        }
        let keep = !(first_wins && param.tag().is_named() && row.is(bit::VALUE | bit::FLAG));
        // Firmware has no room for a second copy.
        if SMALL {
            return self.store::<U>(param, Tag::Named, keep, first);
        }
        self.store_in_line::<U>(param, Tag::Named, keep, first)
    }

    /// Checks the value in the input and, if `keep` is set, gives it to `param`.
    #[inline(always)]
    pub(super) fn store<U: Uses>(
        &mut self,
        param: Field<'_, 'w>,
        tag: Tag,
        keep: bool,
        first: First<'_, 'w>,
    ) -> Filled {
        if const { U::UNROLLED > 0 } {
            return self.store_in_line::<U>(param, tag, keep, first);
        }
        self.store_apart::<U>(param, tag, keep, first)
    }

    #[inline(never)]
    fn store_apart<U: Uses>(
        &mut self,
        param: Field<'_, 'w>,
        tag: Tag,
        keep: bool,
        first: First<'_, 'w>,
    ) -> Filled {
        self.store_in_line::<U>(param, tag, keep, first)
    }

    #[inline(always)]
    fn store_in_line<U: Uses>(
        &mut self,
        param: Field<'_, 'w>,
        tag: Tag,
        keep: bool,
        first: First<'_, 'w>,
    ) -> Filled {
        let row = param.row();
        if has!(U, row, NESTED) {
            return self.suboptions::<U>(param, tag);
        }
        if has!(U, row, MANY) {
            return self.add_items::<U>(param, tag, first);
        }
        let retags = uses!(U, BARE_SINGLE | VARIABLE | DEFAULT_TEXT | PROMPT) && tag != Tag::Named;
        if self.take::<U>(param, keep, first)? && keep && retags {
            param.retag(tag);
        }
        Ok(())
    }

    /// Checks the items in the input, and counts them into a list.
    #[inline(always)]
    fn add_items<U: Uses>(
        &mut self,
        list: Field<'_, 'w>,
        tag: Tag,
        first: First<'_, 'w>,
    ) -> Filled {
        let (row, whole, alone) = (list.row(), self.input.word, self.input.alone);
        let delimiter = if has!(U, row, DELIMITED) { list.texts().delimiter } else { None };
        let is_empty = has!(U, row, EMPTY) && alone && !row.is(bit::IMPLICIT);
        let (mut more, mut added) = (!is_empty, 0);
        while more {
            let rest = delimiter
                .filter(|_| !alone)
                .and_then(|mark| split_item(&mut self.input.word, mark));
            added += usize::from(self.take::<U>(list, true, first)?);
            more = rest.map(|rest| self.input.word = rest).is_some();
        }
        if added == 0 && !is_empty {
            return Ok(());
        }
        list.edit_list(|head| {
            // A list that has options keeps saying so, whatever bare words are added.
            if !uses!(U, NAMED_LIST) || head.tag != Tag::Named {
                head.tag = tag;
            }
            head.items.len += added;
            if let Some(delimiter) = delimiter {
                (head.items.delimited, head.items.delimiter) = (true, delimiter);
            }
            if uses!(U, VARIABLE | DEFAULT_TEXT | PROMPT) && !tag.is_on_line() {
                head.text = Tagged::Named(whole);
            }
        });
        Ok(())
    }

    /// Converts the value in the input. Says whether it was good, which only a lenient parse
    /// lives to deny.
    #[inline(always)]
    fn take<U: Uses>(
        &mut self,
        param: Field<'_, 'w>,
        keep: bool,
        first: First<'_, 'w>,
    ) -> Filled<bool> {
        if uses!(U, LENIENT) {
            self.input.converted = false;
        }
        let mut more = first.filter(|_| uses!(U, ARRAY)).copied();
        let Err(kind) = param.take(keep, &mut self.input, more.as_mut().map(|more| more as _))
        else {
            return Ok(true);
        };
        if let Some(at_fault) = more {
            (self.fault.index, self.fault.word) = (at_fault.here.index, at_fault.word);
        }
        // A list finds its items again without the parser, so it can leave out what its type
        // refuses, but not what a constraint does.
        let is_final = uses!(U, LENIENT) && param.row().is(bit::MANY) && self.input.converted;
        let stopped = self.blame(kind, Some(param.row()));
        if is_final { Err(stopped) } else { self.go_on::<U>().map(|()| false) }
    }
}
