//! Rules between parameters. They hold for every value but a default, wherever it came from.

use super::given::{cause, cause_besides, first_word, is_given, named};
use super::rivals::{is_chosen, is_local, ruled};
use super::{Action, Field, Filled, Filler, Frame, Relation, Tag};
use crate::error::{Detail, ErrorKind, IN_CONFIGURATION, MOST_NAMED, NO_ROW, Origin};
use crate::table::{Uses, uses};

/// Whether the chosen subcommand lifts this command's requirements.
#[inline]
pub fn is_lifted<U: Uses>(frame: Frame<'_, '_>) -> bool {
    let lifts = |relation: &Relation| matches!(relation.action, Action::Lifts | Action::Excludes);
    uses!(U, CONDITION)
        && ruled(frame).any(|command| command.relations().any(lifts) && is_chosen(command))
}

impl<'w> Filler<'_, 'w> {
    /// Checks the rules that have no condition.
    pub(super) fn check_rules<U: Uses>(&mut self, frame: Frame<'_, 'w>) -> Filled {
        for subject in ruled(frame) {
            // One error names all that is missing, however many calls require it.
            let mut has_required = false;
            for relation in subject.relations().filter(|relation| relation.clause.is_none()) {
                let is_repeated = relation.action == Action::Requires
                    && core::mem::replace(&mut has_required, true);
                if !is_repeated && self.breaks::<U>(subject, relation) {
                    self.go_on::<U>()?;
                }
            }
        }
        Ok(())
    }

    /// Whether the rule is broken. If so, the error is made.
    fn breaks<U: Uses>(&mut self, subject: Field<'_, 'w>, relation: &'static Relation) -> bool {
        let frame = subject.frame();
        let given = || named(subject, relation).filter(|other| is_given::<U>(*other));
        let first = match relation.action {
            Action::Conflicts if is_given::<U>(subject) => subject,
            // Two variables have no order by which one could win.
            Action::Overrides if uses!(U, OVERRIDES) && is_given::<U>(subject) => {
                if subject.tag().is_on_line() {
                    return false;
                }
                subject
            }
            Action::Requires if is_given::<U>(subject) && !is_lifted::<U>(frame) => {
                return self.lacks::<U>(subject);
            }
            Action::ExactlyOne | Action::AtLeastOne | Action::AtMostOne => {
                match (given().next(), relation.action) {
                    (Some(_), Action::AtLeastOne) | (None, Action::AtMostOne) => return false,
                    (Some(first), _) => first,
                    (None, _) if is_lifted::<U>(frame) => return false,
                    (None, _) => {
                        self.input.why = Detail::Set(frame.view().table(), relation.keys);
                        self.blame_nothing(ErrorKind::MissingRequired, None);
                        return true;
                    }
                }
            }
            Action::Excludes if uses!(U, CONDITION) && is_chosen(subject) => {
                let local = frame.params().find(|param| is_local(*param) && is_given::<U>(*param));
                return local.is_some_and(|local| self.conflict::<U>(local, subject));
            }
            Action::NeedsCommand if !frame.view().has_chosen() => {
                self.input.why = Detail::Among(frame.view().table());
                self.blame_nothing(ErrorKind::MissingCommand, None);
                // `dispatch` relies on a command being chosen, so even a lenient parse ends here.
                self.outside.tolerate = None;
                return true;
            }
            _ => return false,
        };
        given().any(|other| !other.is(first) && self.conflict::<U>(first, other))
    }

    /// Whether something that `subject` requires is missing. If so, the error is made.
    fn lacks<U: Uses>(&mut self, subject: Field<'_, 'w>) -> bool {
        let requires = |relation: &&Relation| relation.action == Action::Requires;
        let (mut numbers, mut first) = ([NO_ROW; MOST_NAMED], None);
        // Backwards, as the relations run, with each put in front of the others.
        for relation in subject.relations().filter(requires).filter(|r| r.clause.is_none()) {
            for missing in named(subject, relation).rev().filter(|other| !is_given::<U>(*other)) {
                let mut number = missing.number() as u16;
                if numbers.iter().all(|noted| *noted != number) {
                    numbers.iter_mut().for_each(|noted| core::mem::swap(noted, &mut number));
                    first = Some(missing.row());
                }
            }
        }
        self.input.why = match (first, numbers) {
            (None, _) => return false,
            (Some(only), [_, NO_ROW, ..]) => Detail::Other(only),
            _ => Detail::Several(subject.frame().view().table(), numbers),
        };
        self.accuse::<U>(ErrorKind::MissingDependency, typed::<U>(subject));
        true
    }

    /// Makes the error for two that exclude each other, unless one is there only because the other
    /// sets it. The later on the line is at fault.
    #[cold]
    pub(super) fn conflict<U: Uses>(&mut self, one: Field<'_, 'w>, other: Field<'_, 'w>) -> bool {
        let (one, other) = match (self.giver::<U>(one, other), self.giver::<U>(other, one)) {
            (Some(first), Some(second)) if !first.is(second) => (first, second),
            // One flag has set both.
            (Some(_), Some(_)) => (one, other),
            _ => return false,
        };
        let place = |param| first_word(param).map(|(index, _)| index);
        let (culprit, other) = if place(other) > place(one) { (other, one) } else { (one, other) };
        self.mention::<U>(other);
        self.accuse::<U>(ErrorKind::Conflict, culprit);
        true
    }

    /// What the user gave for `param` to have a value, besides `flag`.
    #[inline(always)]
    pub(super) fn giver<'a, U: Uses>(
        &mut self,
        param: Field<'a, 'w>,
        flag: Field<'_, 'w>,
    ) -> Option<Field<'a, 'w>> {
        if !uses!(U, EFFECT) {
            return Some(param);
        }
        cause_besides(param, flag).or_else(|| self.has_own_source::<U>(param).then_some(param))
    }

    /// Whether the source in which a flag has set `param` also holds a value for `param` itself.
    fn has_own_source<U: Uses>(&mut self, param: Field<'_, 'w>) -> bool {
        match (param.tag(), &mut self.outside.variable) {
            (Tag::Variable, Some(lookup)) if uses!(U, VARIABLE) => param
                .texts()
                .variable
                .and_then(lookup)
                .is_some_and(|word| !word.as_bytes().is_empty()),
            (Tag::Configured, _) if uses!(U, CONFIGURED) => self.look_up(param).is_some(),
            _ => false,
        }
    }

    /// Makes `other` the error's other parameter.
    pub(super) fn mention<U: Uses>(&mut self, other: Field<'_, 'w>) {
        self.input.why = match self.origin::<U>(other) {
            Some(origin) => Detail::Rival(other.row(), origin),
            None => Detail::Other(other.row()),
        };
    }

    /// Makes an error of `param`, and the word that gave it.
    #[cold]
    pub(super) fn accuse<U: Uses>(&mut self, kind: ErrorKind, param: Field<'_, 'w>) {
        let at = match param.tag() {
            Tag::Variable if uses!(U, VARIABLE) => {
                self.fault.variable = param.texts().variable;
                None
            }
            Tag::Configured if uses!(U, CONFIGURED) => self.look_up(param).map(|configured| {
                self.fault.variable = Some(configured.place);
                (IN_CONFIGURATION, configured.word)
            }),
            _ => first_word(param),
        };
        if let Some((index, word)) = at {
            self.present(index, word);
            self.fault.at_word = true;
        }
        self.blame_nothing(kind, Some(param.row()));
    }

    /// Where `param` was given, unless it was typed.
    #[inline]
    pub(super) fn origin<U: Uses>(&mut self, param: Field<'_, 'w>) -> Option<Origin> {
        match param.tag() {
            Tag::Variable if uses!(U, VARIABLE) => param.texts().variable.map(Origin::Variable),
            Tag::Configured if uses!(U, CONFIGURED) => {
                Some(Origin::Place(self.look_up(param)?.place))
            }
            _ => {
                let preamble = param.line().syntax.preamble()?;
                (first_word(param)?.0 < preamble.len).then_some(Origin::Variable(preamble.variable))
            }
        }
    }
}

/// What the user gave for `param` to have its value.
#[inline(always)]
pub fn typed<'a, 'w, U: Uses>(param: Field<'a, 'w>) -> Field<'a, 'w> {
    if uses!(U, EFFECT) { cause(param) } else { param }
}
