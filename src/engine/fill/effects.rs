//! What a flag does to other parameters.

use super::given::Rank;
use super::rivals::is_outranked;
use super::{Action, Field, Filler, Tag};
use crate::table::{Uses, bit, uses};
use crate::text::Word;
use crate::value::Input;

impl<'w> Filler<'_, 'w> {
    /// Carries out what a flag does to other parameters, which it never does against a source that
    /// counts for more. Says whether the flag did something to itself.
    pub(super) fn act<U: Uses>(&mut self, flag: Field<'_, 'w>, tag: Tag, first_wins: bool) -> bool {
        let mut on_itself = false;
        for relation in flag.relations() {
            let clears = matches!(relation.action, Action::Clears);
            let toggles = matches!(relation.action, Action::Toggles);
            let acts = clears || toggles || matches!(relation.action, Action::Sets);
            let Some(target) = flag.target(relation).filter(|_| acts) else { continue };
            let itself = target.number() == flag.number();
            on_itself |= itself;
            let spared = if uses!(U, VARIABLE) && tag != Tag::Set {
                let rank = if tag == Tag::Variable { Rank::Variable } else { Rank::Configuration };
                itself
                    || target.tag().is_on_line()
                    || (rank < Rank::Variable && target.tag() == Tag::Variable)
                    || (!clears && is_outranked::<U>(target, rank))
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
            let is_counter = !target.row().is(bit::VALUE | bit::FLAG);
            if uses!(U, VARIABLE) && tag != Tag::Set && is_counter && target.row().is(bit::REQUIRED)
            {
                target.withdraw(0);
            }
            let from = self.fault.index;
            target.edit_list(|list| (list.tag, list.items.len, list.items.from) = (tag, 0, from));
            target.retag(match tag {
                Tag::Set if clears => Tag::Cleared,
                Tag::Set if itself => Tag::Named,
                _ => tag,
            });
        }
        on_itself
    }
}
