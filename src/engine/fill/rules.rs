//! Rules between parameters.

use super::{Action, Field, Filler, Frame, Outcome, Relation, Replay, Tag};
use crate::error::{Detail, ErrorKind};
use crate::table::{Uses, bit};

/// Whether the command line gives the parameter. Only that sets a rule off.
fn triggers(param: &Field<'_, '_>) -> bool {
    param.tag().is_on_line() && param.is_on()
}

/// Whether the user gave the parameter in any way. A default does not count.
fn satisfies(param: &Field<'_, '_>) -> bool {
    !matches!(param.tag(), Tag::Absent | Tag::Default) && param.is_on()
}

impl<'w> Filler<'_, 'w> {
    pub(super) fn check_rules<U: Uses>(&mut self, frame: Frame<'_, 'w>) -> Outcome {
        for number in frame.view().table().agenda() {
            let Some(param) = frame.param(number).filter(|param| param.row().is(bit::RULES)) else {
                continue;
            };
            for relation in param.relations() {
                if self.breaks(frame, param, relation) {
                    self.go_on::<U>()?;
                }
            }
        }
        Ok(())
    }

    /// Whether the rule is broken. If so, the error is made.
    fn breaks(
        &mut self,
        frame: Frame<'_, 'w>,
        subject: Field<'_, 'w>,
        relation: &'static Relation,
    ) -> bool {
        let others = || relation.keys.iter().filter_map(|id| frame.keyed(*id));
        let table = frame.view().table();
        let (kind, first, second) = match relation.action {
            Action::Conflicts if triggers(&subject) => {
                let other =
                    others().find(|other| other.number() != subject.number() && triggers(other));
                (ErrorKind::Conflict, Some(subject), other)
            }
            Action::Requires if triggers(&subject) => (
                ErrorKind::MissingDependency,
                Some(subject),
                others().find(|other| !satisfies(other)),
            ),
            Action::ExactlyOne | Action::AtLeastOne if !others().any(|other| satisfies(&other)) => {
                self.input.why = Detail::Set(table, relation.keys);
                self.blame_nothing(ErrorKind::MissingRequired, None);
                return true;
            }
            Action::ExactlyOne | Action::AtMostOne => {
                let first = others().find(triggers);
                let differs = |other: &Field<'_, '_>| {
                    first.is_some_and(|first| first.number() != other.number())
                };
                (ErrorKind::Conflict, first, others().filter(differs).find(triggers))
            }
            Action::NeedsCommand if !frame.view().has_chosen() => {
                self.input.why = Detail::Among(table);
                self.blame_nothing(ErrorKind::MissingCommand, None);
                // `dispatch` relies on a command being chosen, so even a lenient parse ends here.
                self.outside.tolerate = None;
                return true;
            }
            _ => return false,
        };
        let (Some(mut culprit), Some(mut other)) = (first, second) else { return false };
        // The word at fault is the subject's, or in a conflict the later of the two.
        let [mut at, other_at] =
            [culprit, other].map(|param| Replay::first(frame.view(), param.number()));
        if kind == ErrorKind::Conflict && other_at.map(|at| at.0) > at.map(|at| at.0) {
            (culprit, other, at) = (other, culprit, other_at);
        }
        if let Some((index, word)) = at {
            self.present(index, word);
            self.fault.at_word = true;
        }
        self.input.why = Detail::Other(other.row());
        self.blame_nothing(kind, Some(culprit.row()));
        true
    }
}
