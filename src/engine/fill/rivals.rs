//! Parameters that exclude each other: where one gives way, it is as if it had not been given.

use super::given::{Rank, cause, is_given, last_place, named, rank, set_by};
use super::{Action, Field, Frame, Tag};
use crate::engine::scan::{Cursor, Given, Token};
use crate::table::{Uses, bit, has, uses};

/// The parameters and subcommands that state a rule.
#[inline]
pub fn ruled<'a, 'w>(frame: Frame<'a, 'w>) -> impl Iterator<Item = Field<'a, 'w>> {
    let all = frame.view().table().agenda().filter_map(move |number| frame.param(number));
    all.filter(|param| param.row().is(bit::RULES))
}

pub fn is_chosen(command: Field<'_, '_>) -> bool {
    command.frame().view().chosen().is_some_and(|(number, _)| number == command.number())
}

/// Whether a subcommand with `excludes_arguments` rules this parameter of its parent out.
pub fn is_local(param: Field<'_, '_>) -> bool {
    !param.row().is(bit::GLOBAL | bit::COMMAND)
}

/// Whether `test` passes for something that excludes `param` by a rule without a condition. It is
/// shown the chosen subcommand, and at least every such parameter that is present.
pub fn any_rival<'a, 'w, U: Uses>(
    param: Field<'a, 'w>,
    test: &mut dyn FnMut(Action, Field<'a, 'w>) -> bool,
) -> bool {
    ruled(param.frame()).any(|subject| {
        subject.relations().filter(|relation| relation.clause.is_none()).any(|relation| {
            let (action, mut others) = (relation.action, named(subject, relation));
            let is_among = || named(subject, relation).any(|other| other.is(param));
            match action {
                Action::Conflicts | Action::Overrides if subject.is(param) => {
                    others.any(|other| test(action, other))
                }
                Action::Conflicts | Action::Overrides => {
                    subject.tag() != Tag::Absent && is_among() && test(action, subject)
                }
                Action::ExactlyOne | Action::AtMostOne => {
                    is_among() && others.any(|other| test(action, other))
                }
                Action::Excludes if uses!(U, CONDITION) => {
                    is_local(param) && is_chosen(subject) && test(action, subject)
                }
                _ => false,
            }
        })
    })
}

fn stands<U: Uses>(rival: Field<'_, '_>) -> bool {
    is_given::<U>(rival) || rival.row().is(bit::COMMAND)
}

/// Whether a source that counts for more than `own` has given something that excludes `param`.
#[inline]
pub fn is_outranked<U: Uses>(param: Field<'_, '_>, own: Rank) -> bool {
    has!(U, param.frame().view().table(), RULES)
        && any_rival::<U>(param, &mut |_, rival| {
            !rival.is(param) && stands::<U>(rival) && rank(rival) > own
        })
}

/// Takes back a parameter once its command's words are all read, and what it has set.
pub fn retract<U: Uses>(loser: Field<'_, '_>) {
    for target in set_by(loser).filter(|target| uses!(U, EFFECT) && !target.is(loser)) {
        if cause(target).is(loser) {
            target.withdraw(usize::MAX);
        }
    }
    loser.withdraw(usize::MAX);
}

/// Settles what the scan could not: default arguments give way to typed words, and a bare word or
/// a flag that sets a parameter overrides, or is overridden, by its place on the line.
#[inline(never)]
pub fn displace<U: Uses>(frame: Frame<'_, '_>) {
    let has_preamble = frame.view().line().syntax.preamble().is_some();
    let is_open =
        |param: &Field<'_, '_>| has_preamble || matches!(param.tag(), Tag::Bare | Tag::Set);
    for param in frame.params().filter(is_open) {
        any_rival::<U>(param, &mut |action, rival| {
            if !rival.is(param) && is_given::<U>(param) && stands::<U>(rival) {
                let by_place = uses!(U, OVERRIDES) && action == Action::Overrides;
                let weight = |one| (rank(one), by_place.then(|| last_place(cause(one))));
                let (own, other) = (weight(param), weight(rival));
                if own != other {
                    retract::<U>(if own < other { param } else { rival });
                }
            }
            false
        });
    }
}

/// Withdraws what an occurrence of `param`, in the word with this index, overrides.
pub fn override_rivals<U: Uses>(param: Field<'_, '_>, index: usize) {
    any_rival::<U>(param, &mut |action, rival| {
        if action == Action::Overrides && (is_given::<U>(rival) || is_doomed(rival)) {
            rival.withdraw(index);
        }
        false
    });
}

/// Whether it is a flag that waits to be overridden. Nothing else has a default during the scan.
fn is_doomed(flag: Field<'_, '_>) -> bool {
    flag.tag() == Tag::Default
}

/// Withdraws what the option at the cursor overrides. Says whether it is to be stored.
#[inline(never)]
pub fn overrule<'w, U: Uses>(param: Field<'_, 'w>, mut cursor: Cursor<'w>) -> bool {
    if cursor.given == Given::Further || cursor.hit.negated {
        return true;
    }
    let (was_given, was_doomed) = (is_given::<U>(param), is_doomed(param));
    override_rivals::<U>(param, cursor.here.index);
    if !has!(U, param.row(), EFFECT) || was_given {
        return true;
    }
    // What a flag does to others cannot be undone, so it has to know whether it will lose. The
    // mark saves each repetition from looking again.
    param.set_flag(false);
    param.retag(Tag::Default);
    let depth = cursor.hit.depth;
    let mut overrides =
        |action, rival: Field<'_, '_>| action == Action::Overrides && rival.is(param);
    if was_doomed {
        return false;
    }
    loop {
        let token = cursor.advance();
        let hit = cursor.hit;
        if token == Token::End {
            param.withdraw(0);
            return true;
        }
        let is_own = token == Token::Option && hit.depth == depth && !hit.negated;
        let later = param.frame().param(hit.number).filter(|later| is_own && !later.is(param));
        if later.is_some_and(|later| any_rival::<U>(later, &mut overrides)) {
            return false;
        }
    }
}
