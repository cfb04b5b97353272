//! Rules and defaults that hold on a condition.
//!
//! A condition may name a parameter of an enclosing command, which is finished after its
//! subcommand. So all this waits until the whole line is, and then goes from the program down.

use super::given::{cause_besides, is_given, rank};
use super::rivals::{retract, ruled};
use super::rules::{is_lifted, typed};
use super::{Action, Field, Filled, Filler, Level, Relation, Tag};
use crate::error::{Detail, ErrorKind};
use crate::raw::Captured;
use crate::table::{Clause, Everything, Uses, bit};

/// Whether the parameter has a default that depends on others, and so is still to be filled.
#[inline]
pub fn waits(param: Field<'_, '_>) -> bool {
    param.relations().any(|relation| relation.action == Action::DefaultIf)
}

/// One relation's condition, being judged.
struct Trial<'a, 'w> {
    level: &'a Level<'a, 'w>,
    subject: Field<'a, 'w>,
    relation: &'static Relation,
    /// The one parameter that makes it hold, if there is such a one and it is given.
    witness: Option<Field<'a, 'w>>,
    /// The value that the condition is narrowed to.
    value: Option<Captured>,
    holds: bool,
}

impl<'a, 'w> Trial<'a, 'w> {
    /// One for each relation of `subject` that has a condition, from the last declared.
    fn each(level: &'a Level<'a, 'w>, subject: Field<'a, 'w>) -> impl Iterator<Item = Self> {
        subject.relations().filter_map(move |relation| {
            let mut trial =
                Self { level, subject, relation, witness: None, value: None, holds: false };
            trial.holds = trial.judge(relation.clause?);
            Some(trial)
        })
    }

    fn judge(&mut self, clause: &Clause) -> bool {
        let param = match *clause {
            Clause::Own(id) => self.level.frame.keyed(id),
            Clause::Outer(id) => core::iter::successors(self.level.parent, |level| level.parent)
                .find_map(|level| level.frame.keyed(id)),
            Clause::Any(each) => return each.iter().any(|clause| self.judge(clause)),
            Clause::All(each) => {
                let holds = each.iter().all(|clause| self.judge(clause));
                self.witness = None;
                return holds;
            }
            Clause::Not(clause) => {
                let holds = !self.judge(clause);
                self.witness = None;
                return holds;
            }
        };
        let Some(param) = param else { return false };
        let holds = if self.relation.narrowed {
            self.has_value(param)
        } else {
            // A flag is no rival of the value that it sets itself.
            let may_be_own = self.relation.action == Action::Conflicts;
            is_given::<Everything>(param)
                && (!may_be_own || cause_besides(param, self.subject).is_some())
        };
        self.witness = Some(param).filter(|param| holds && is_given::<Everything>(*param));
        holds
    }

    fn has_value(&mut self, param: Field<'a, 'w>) -> bool {
        // A flag that is absent is read as `false`.
        let is_lent = param.tag() == Tag::Absent && param.set_flag(false);
        let holds = self.subject.compare(self.relation, param, &mut self.value);
        if is_lent {
            param.withdraw(0);
        }
        holds
    }

    fn is_conflict(&self) -> bool {
        self.relation.action == Action::Conflicts
            && self.holds
            && is_given::<Everything>(self.subject)
    }
}

impl<'w> Filler<'_, 'w> {
    #[inline(never)]
    pub(super) fn conclude<U: Uses>(&mut self, root: &Level<'_, 'w>) -> Filled {
        self.each_level(root, Self::displace_on_condition::<U>)?;
        self.each_level(root, Self::apply_conditions::<U>)
    }

    /// Does `work` on this command and then on those chosen below it, where they have conditions.
    fn each_level(
        &mut self,
        level: &Level<'_, 'w>,
        work: fn(&mut Self, &Level<'_, 'w>) -> Filled,
    ) -> Filled {
        let view = level.frame.view();
        if view.table().is(bit::CONDITION) {
            self.fault.path = level.path;
            work(self, level)?;
        }
        let Some(command) = view.chosen().and_then(|(number, _)| level.frame.param(number)) else {
            return Ok(());
        };
        let Some(frame) = level.frame.choose(command.number(), view.line()) else { return Ok(()) };
        let mut path = level.path;
        path.push(command.row());
        self.each_level(&Level { frame, path, parent: Some(level) }, work)
    }

    /// Where two sources conflict, takes back the weaker one's value.
    fn displace_on_condition<U: Uses>(&mut self, level: &Level<'_, 'w>) -> Filled {
        for subject in ruled(level.frame) {
            for trial in Trial::each(level, subject).filter(Trial::is_conflict) {
                let Some(rival) = trial.witness.filter(|rival| rank(*rival) != rank(subject))
                else {
                    continue;
                };
                let loser = if rank(rival) < rank(subject) { rival } else { subject };
                retract::<U>(loser);
                self.finish::<U>(loser.frame())?;
            }
        }
        Ok(())
    }

    fn apply_conditions<U: Uses>(&mut self, level: &Level<'_, 'w>) -> Filled {
        for subject in ruled(level.frame).filter(|subject| waits(*subject)) {
            let is_met =
                |trial: &Trial<'_, '_>| trial.holds && trial.relation.action == Action::DefaultIf;
            if let (Tag::Absent, Some(first)) =
                (subject.tag(), Trial::each(level, subject).filter(is_met).last())
            {
                subject.apply(first.relation, subject);
                subject.retag(Tag::Default);
            }
            self.complete::<U>(subject)?;
        }
        for subject in ruled(level.frame) {
            for trial in Trial::each(level, subject) {
                if self.fails::<U>(&trial) {
                    self.go_on::<U>()?;
                }
            }
        }
        Ok(())
    }

    /// Whether the rule is broken. If so, the error is made.
    fn fails<U: Uses>(&mut self, trial: &Trial<'_, 'w>) -> bool {
        let Trial { subject, relation, holds, value, .. } = *trial;
        let kind = match relation.action {
            _ if trial.is_conflict() => ErrorKind::Conflict,
            _ if is_lifted::<U>(subject.frame()) => return false,
            Action::Requires if !holds && is_given::<Everything>(subject) => {
                ErrorKind::MissingDependency
            }
            Action::RequiredIf if holds && !is_given::<Everything>(subject) => {
                ErrorKind::MissingRequired
            }
            _ => return false,
        };
        let table = subject.frame().view().table();
        let table = if table.is(bit::INNER) { table } else { subject.line().syntax.root };
        self.input.why =
            relation.clause.map_or(Detail::None, |clause| Detail::When(table, clause, value));
        // The name of what was typed says it all, unless its value matters.
        let witness = trial.witness.filter(|&one| !relation.narrowed || !typed::<U>(one).is(one));
        match (kind, witness) {
            (ErrorKind::Conflict, Some(witness)) if self.conflict::<U>(subject, witness) => {}
            (ErrorKind::MissingRequired, _) => {
                witness.into_iter().for_each(|witness| self.mention::<U>(typed::<U>(witness)));
                // The sentence ends with the other's value, and so with where that came from.
                if let (None, Some(other)) = (witness, trial.witness) {
                    if self.origin::<U>(other).is_some() {
                        self.accuse::<U>(kind, other);
                    }
                }
                self.blame_nothing(kind, Some(subject.row()));
            }
            _ => self.accuse::<U>(kind, typed::<U>(subject)),
        }
        true
    }
}
