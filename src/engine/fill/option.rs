//! Storing one occurrence of an option, or one value from anywhere else.

use super::{Action, Field, Filler, Level, Outcome, Stopped, Tag, Tagged};
use crate::engine::scan::{Given, split_item};
use crate::error::ErrorKind;
use crate::table::{Uses, bit, has, uses};
use crate::text::Word;
use crate::value::Input;

impl<'w> Filler<'_, 'w> {
    /// Stores the option that the cursor stands on, in this command or the one that declares it.
    #[inline]
    pub(super) fn option<U: Uses>(&mut self, mut level: &Level<'_, 'w>) -> Outcome {
        while let (true, Some(parent)) = (uses!(U, GLOBAL), level.parent) {
            if level.path.depth() <= self.cursor.hit.depth {
                break;
            }
            level = parent;
        }
        match level.frame.param(self.cursor.hit.number) {
            Some(param) => self.occur::<U>(param),
            None => Err(self.request()),
        }
    }

    /// Stops for help or the version, whichever the option at the cursor asks for.
    #[inline]
    fn request(&mut self) -> Stopped {
        let version = self.cursor.hit.row.is(bit::VERSION);
        self.blame(if version { ErrorKind::Version } else { ErrorKind::Help }, None)
    }

    /// Stores an occurrence of `param`, an option or a sub-option.
    #[inline]
    pub(super) fn occur<U: Uses>(&mut self, param: Field<'_, 'w>) -> Outcome {
        let row = param.row();
        if has!(U, row, HELP | VERSION) {
            return Err(self.request());
        }
        if has!(U, row, ONCE) && param.tag() == Tag::Named && self.cursor.given != Given::Further {
            self.blame(ErrorKind::Repeated, Some(row));
            self.go_on::<U>()?;
        }
        let first_wins = uses!(U, DIALECT) && self.cursor.line.dialect.keeps_first();
        if has!(U, row, EFFECT) && !self.cursor.hit.negated && self.act(param, Tag::Set, first_wins)
        {
            return Ok(());
        }
        let loses = first_wins && param.tag().is_named() && row.is(bit::VALUE | bit::FLAG);
        self.store::<U>(param, Tag::Named, !loses)
    }

    /// Carries out what a flag does to other parameters, which a variable never does to those on the
    /// command line. Says whether the flag did something to itself.
    pub(super) fn act(&mut self, flag: Field<'_, 'w>, tag: Tag, first_wins: bool) -> bool {
        let mut on_itself = false;
        for relation in flag.relations() {
            let clears = matches!(relation.action, Action::Clears);
            let toggles = matches!(relation.action, Action::Toggles);
            let acts = clears || toggles || matches!(relation.action, Action::Sets);
            let Some(target) = flag.target(relation).filter(|_| acts) else { continue };
            let itself = target.number() == flag.number();
            on_itself |= itself;
            let spared = if tag == Tag::Variable {
                itself || target.tag().is_on_line()
            } else {
                first_wins && !clears && !toggles && target.tag().is_named()
            };
            if spared {
                continue;
            }
            if toggles && target.tag() == Tag::Absent && !target.apply_default() {
                // A default text that is no `bool` leaves it absent, which counts as off.
                let _ = target
                    .texts()
                    .default
                    .map(|text| target.take(true, &mut Input::of(Word::text(text)), None));
            }
            match relation.action {
                Action::Clears => target.clear(),
                Action::Toggles => {
                    target.set::<bool>(!target.holds::<bool, ()>(|on, ()| *on, &()));
                }
                _ => {
                    flag.apply(relation, target);
                }
            }
            target.edit_list(|list| {
                (list.tag, list.items.len, list.items.from) = (tag, 0, self.cursor.here.index)
            });
            target.retag(match tag {
                Tag::Set if clears => Tag::Cleared,
                Tag::Set if itself => Tag::Named,
                _ => tag,
            });
        }
        on_itself
    }

    /// Checks the value at the cursor and, if `keep` is set, gives it to `param`.
    #[inline(never)]
    pub(super) fn store<U: Uses>(&mut self, param: Field<'_, 'w>, tag: Tag, keep: bool) -> Outcome {
        let row = param.row();
        if has!(U, row, NESTED) {
            return self.suboptions::<U>(param, tag);
        }
        let alone = self.cursor.given == Given::Alone;
        let whole = self.cursor.value;
        let delimiter = if has!(U, row, DELIMITED) { param.texts().delimiter } else { None };
        let mut more = !(has!(U, row, EMPTY) && alone && !row.is(bit::IMPLICIT));
        let mut added = 0;
        let mut present = !more;
        while more {
            let rest = delimiter
                .filter(|_| !alone)
                .and_then(|mark| split_item(&mut self.cursor.value, mark));
            if self.take::<U>(param, keep || has!(U, row, MANY), alone)? {
                (added, present) = (added + 1, true);
            }
            more = rest.map(|rest| self.cursor.value = rest).is_some();
        }
        if present && has!(U, row, MANY) {
            param.edit_list(|head| {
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
        } else if present && keep && uses!(U, BARE_SINGLE | VARIABLE | DEFAULT_TEXT | PROMPT) {
            param.retag(tag);
        }
        Ok(())
    }

    /// Converts the value at the cursor. Says whether it was good, which only a lenient parse
    /// lives to deny.
    #[inline(always)]
    fn take<U: Uses>(&mut self, param: Field<'_, 'w>, keep: bool, alone: bool) -> Outcome<bool> {
        let input = &mut self.input;
        (input.word, input.alone, input.negated) =
            (self.cursor.value, alone, self.cursor.hit.negated);
        if uses!(U, LENIENT) {
            input.converted = false;
        }
        let mut more = has!(U, param.row(), ARRAY).then_some(self.cursor);
        let Err(kind) = param.take(keep, input, more.as_mut()) else { return Ok(true) };
        more.inspect(|at_fault| self.cursor.blame(at_fault));
        self.cursor.value = input.word;
        // A list finds its items again without the parser, so it can leave out what its type
        // refuses, but not what a constraint does.
        let is_final = uses!(U, LENIENT) && param.row().is(bit::MANY) && input.converted;
        let stopped = self.blame(kind, Some(param.row()));
        if is_final { Err(stopped) } else { self.go_on::<U>().map(|()| false) }
    }
}
