//! What a flag does to other parameters.

use super::{Action, Field, Filler, Tag};
use crate::text::Word;
use crate::value::Input;

impl<'w> Filler<'_, 'w> {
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
                (list.tag, list.items.len, list.items.from) = (tag, 0, self.fault.index)
            });
            target.retag(match tag {
                Tag::Set if clears => Tag::Cleared,
                Tag::Set if itself => Tag::Named,
                _ => tag,
            });
        }
        on_itself
    }
}
