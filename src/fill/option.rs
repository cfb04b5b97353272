//! Storing one occurrence of an option, or one value from anywhere else.

use super::{Action, Filler, Level, Outcome, Param, Stopped, Tag};
use crate::error::ErrorKind;
use crate::scan::{Given, split_item};
use crate::table::{Uses, bit, has, uses};

impl<'w> Filler<'_, 'w> {
    /// Stores the option that the cursor stands on, in this command or the one that declares it.
    #[inline(always)]
    pub(super) fn option<U: Uses>(&mut self, mut level: &Level<'_, 'w>) -> Outcome {
        while let (true, Some(parent)) = (uses!(U, GLOBAL), level.parent) {
            if level.path.depth() <= self.cursor.hit.depth {
                break;
            }
            level = parent;
        }
        if uses!(U, COMMAND) {
            self.error.path = self.cursor.scope.path;
        }
        match level.frame.param(self.cursor.hit.number) {
            Some(param) => self.occur::<U>(param),
            None => Err(self.request()),
        }
    }

    /// Stops for help or the version, whichever the option at the cursor asks for.
    #[cold]
    fn request(&mut self) -> Stopped {
        let version = self.cursor.hit.row.is(bit::VERSION);
        self.blame(if version { ErrorKind::Version } else { ErrorKind::Help }, None)
    }

    /// Stores an occurrence of `param`, an option or a sub-option.
    #[inline(always)]
    pub(super) fn occur<U: Uses>(&mut self, param: Param<'_, 'w>) -> Outcome {
        let row = param.row;
        if has!(U, row, HELP | VERSION) {
            return Err(self.request());
        }
        let repeated = uses!(U, ONCE | DIALECT) && param.tag() == Tag::Named;
        if has!(U, row, ONCE) && repeated && self.cursor.given != Given::Further {
            self.blame(ErrorKind::Repeated, Some(row));
            self.go_on::<U>()?;
        }
        let first_wins = uses!(U, DIALECT) && self.cursor.line.dialect.keeps_first();
        if has!(U, row, EFFECT)
            && !self.cursor.hit.negated
            && self.act(param, Tag::Named, first_wins)
        {
            return Ok(());
        }
        let accumulates = || !row.is(bit::VALUE | bit::FLAG);
        self.store::<U>(param, Tag::Named, !(first_wins && repeated) || accumulates()).map(drop)
    }

    /// Carries out what a flag does to other parameters, sparing those already given if `yields`
    /// is set. Says whether the flag did something to itself.
    pub(super) fn act(&mut self, flag: Param<'_, 'w>, tag: Tag, yields: bool) -> bool {
        let mut on_itself = false;
        for tie in flag.ties() {
            let acts = matches!(tie.action, Action::Sets(_) | Action::Clears(_) | Action::Toggles);
            let Some(target) = flag.target(tie).filter(|_| acts) else { continue };
            on_itself |= target.number == flag.number;
            if !(yields && target.tag().is_on_line()) {
                flag.act(tie);
                target.edit_list(|list| {
                    list.tag = if target.row.is(bit::REQUIRED) { Tag::Absent } else { Tag::Named };
                    (list.items.len, list.items.from) = (0, self.cursor.here.index);
                });
                target.retag(tag);
            }
        }
        on_itself
    }

    /// Checks the value at the cursor and, if `keep` is set, gives it to `param`. Says whether the
    /// value was good, which only a lenient parse lives to deny.
    #[inline(always)]
    pub(super) fn store<U: Uses>(
        &mut self,
        param: Param<'_, 'w>,
        tag: Tag,
        keep: bool,
    ) -> Outcome<bool> {
        if has!(U, param.row, MANY) {
            return self.add_items::<U>(param, tag);
        }
        if has!(U, param.row, NESTED) {
            return self.suboptions::<U>(param, tag).map(|()| true);
        }
        match param.take(keep, &mut self.cursor, &mut self.error.detail) {
            Ok(()) if tag != Tag::Named => param.retag(tag),
            Ok(()) => {}
            Err(kind) => return self.refuse::<U>(param, kind).map(|()| false),
        }
        Ok(true)
    }

    /// Checks and counts the items in the value at the cursor.
    fn add_items<U: Uses>(&mut self, list: Param<'_, 'w>, tag: Tag) -> Outcome<bool> {
        let delimiter = if has!(U, list.row, DELIMITED) { list.texts().delimiter } else { None };
        let whole = self.cursor.value;
        let (mut added, mut all_good) = (0, true);
        let alone = uses!(U, IMPLICIT | EMPTY) && self.cursor.given == Given::Alone;
        let mut more = !alone || list.row.is(bit::IMPLICIT);
        while more {
            let rest = delimiter
                .filter(|_| !alone)
                .and_then(|mark| split_item(&mut self.cursor.value, mark));
            if uses!(U, LENIENT) {
                self.cursor.converted = false;
            }
            match list.take(true, &mut self.cursor, &mut self.error.detail) {
                Ok(()) => added += 1,
                Err(kind) => {
                    self.refuse::<U>(list, kind)?;
                    all_good = false;
                }
            }
            more = rest.map(|rest| self.cursor.value = rest).is_some();
        }
        list.edit_list(|head| {
            if head.tag == Tag::Absent && (added > 0 || all_good) {
                head.tag = tag;
            }
            head.items.len += added;
            if let Some(delimiter) = delimiter {
                (head.items.delimited, head.items.delimiter) = (true, delimiter);
            }
            if uses!(U, VARIABLE | DEFAULT_TEXT | PROMPT) && !tag.is_on_line() && added > 0 {
                head.text = super::Held::Named(whole);
            }
        });
        Ok(all_good)
    }

    /// Blames the value at the cursor.
    #[cold]
    fn refuse<U: Uses>(&mut self, param: Param<'_, 'w>, kind: ErrorKind) -> Outcome {
        let stopped = self.blame(kind, Some(param.row));
        // A list finds its items again without the parser, so it can leave out what its type
        // refuses, but not what a constraint does.
        if has!(U, param.row, MANY) && uses!(U, LENIENT) && self.cursor.converted {
            return Err(stopped);
        }
        self.go_on::<U>()
    }
}
