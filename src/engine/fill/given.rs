//! Who gave a parameter its value, and whose word counts for more.

use super::{Action, Field, Relation, Replay, Tag};
use crate::table::{Uses, bit, uses};
use crate::text::Word;

/// The sources of a value that is given, from the weakest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Configuration,
    Variable,
    /// The default arguments.
    Preamble,
    Typed,
}

/// Whether the user gave the parameter in any way. A default does not count.
#[inline]
pub fn is_given<U: Uses>(param: Field<'_, '_>) -> bool {
    match param.tag() {
        Tag::Absent | Tag::Default => false,
        Tag::Variable | Tag::Configured if uses!(U, VARIABLE) => {
            !is_void::<U>(param) && !is_zero(param)
        }
        _ => param.is_on(),
    }
}

/// Whether a parameter that is present has nothing to show for it.
#[inline]
pub fn is_void<U: Uses>(param: Field<'_, '_>) -> bool {
    let is_empty = || param.frame().view().list(param.number()).is_some_and(|l| l.items.len == 0);
    !param.is_on()
        || (uses!(U, MANY)
            && uses!(U, EFFECT | CONFIGURED)
            && matches!(param.tag(), Tag::Variable | Tag::Configured)
            && is_empty())
}

/// Whether it is a counter that stands at zero.
fn is_zero(param: Field<'_, '_>) -> bool {
    !param.row().is(bit::VALUE) && param.holds::<u32, ()>(|count, ()| *count == 0, &())
}

/// The parameters that a relation of `subject` names.
#[inline]
pub fn named<'a, 'w>(
    subject: Field<'a, 'w>,
    relation: &Relation,
) -> impl DoubleEndedIterator<Item = Field<'a, 'w>> + Clone + use<'a, 'w> {
    relation.keys.iter().filter_map(move |id| subject.frame().keyed(*id))
}

/// The parameters that this flag gives a value.
pub fn set_by<'a, 'w>(flag: Field<'a, 'w>) -> impl Iterator<Item = Field<'a, 'w>> {
    let sets = |relation: &&Relation| matches!(relation.action, Action::Sets | Action::Toggles);
    flag.relations().filter(sets).filter_map(move |relation| flag.target(relation))
}

/// The flags that have set the parameter.
fn setters<'a, 'w>(param: Field<'a, 'w>) -> impl Iterator<Item = Field<'a, 'w>> {
    let (tag, frame) = (param.tag(), param.frame());
    let may_be_set = frame.view().table().is(bit::EFFECT)
        && matches!(tag, Tag::Set | Tag::Variable | Tag::Configured);
    let has_acted = move |flag: &Field<'_, '_>| match tag {
        Tag::Set => flag.tag().is_on_line(),
        _ => flag.tag() == tag && flag.is_on(),
    };
    let all = frame.params().take_while(move |_| may_be_set);
    all.filter(move |flag| set_by(*flag).any(|target| target.is(param))).filter(has_acted)
}

/// The flag that has set the parameter, or else the parameter itself.
pub fn cause<'a, 'w>(param: Field<'a, 'w>) -> Field<'a, 'w> {
    setters(param).max_by_key(|flag| last_place(*flag)).unwrap_or(param)
}

/// The [`cause`] of a parameter that is given, were it not for `flag`. `None` if that flag is all that
/// the line or the other flags show for it.
pub fn cause_besides<'a, 'w>(param: Field<'a, 'w>, flag: Field<'_, '_>) -> Option<Field<'a, 'w>> {
    let last = cause(param);
    if !last.is(flag) || last.is(param) {
        return Some(last);
    }
    last_place(param).map(|_| param).or_else(|| setters(param).find(|other| !other.is(flag)))
}

/// The index of the parameter's last occurrence on the line, and for the keys of one cluster, how
/// many occurrences come before it.
#[inline(never)]
pub fn last_place(param: Field<'_, '_>) -> Option<(usize, usize)> {
    let (mut replay, mut before, mut last) = (Replay::new(param.frame().view()), 0_usize, None);
    while replay.advance() {
        if replay.number == Some(param.number()) {
            last = Some((replay.index, before));
        }
        before = before.wrapping_add(1);
    }
    last
}

/// The first word that was typed for the parameter; failing that, its last in the preamble.
#[inline(never)]
pub fn first_word<'w>(param: Field<'_, 'w>) -> Option<(usize, Word<'w>)> {
    let typed = param.line().syntax.preamble().map_or(0, |preamble| preamble.len);
    let (mut replay, mut found) = (Replay::new(param.frame().view()), None);
    while found.is_none_or(|(index, _)| index < typed) && replay.advance() {
        if replay.number == Some(param.number()) {
            found = replay.word().map(|word| (replay.index, word));
        }
    }
    found
}

/// The rank of a parameter that is given, or of the chosen subcommand.
pub fn rank(param: Field<'_, '_>) -> Rank {
    match (param.tag(), param.line().syntax.preamble()) {
        (Tag::Configured, _) => Rank::Configuration,
        (Tag::Variable, _) => Rank::Variable,
        (_, Some(preamble)) if last_place(cause(param)).is_some_and(|at| at.0 < preamble.len) => {
            Rank::Preamble
        }
        _ => Rank::Typed,
    }
}
