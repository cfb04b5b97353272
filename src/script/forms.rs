//! The forms of the parameters whose values are [`Datum`](super::datum::Datum)s.

use super::settings::{AnyValue, HOOKS, MemberSettings, SettingsRef};
use crate::engine::facts::{Relation, Texts};
use crate::error::ErrorKind;
use crate::raw::Captured;
use crate::raw::slots::{
    About, Field, Fills, ListLayout, SlotOf, Stored, Tag, Tagged, ValueLayout,
};
use crate::ty::Forgets;
use crate::value::{Input, More};

/// The form of one value of any type.
pub struct OneDatum;
/// The form of a list of any type.
pub struct ManyData;

impl Stored for OneDatum {
    type Layout = ValueLayout<AnyValue, Forgets>;

    fn clear(slot: &mut SlotOf<'_, Self>) {
        slot.earlier = Tagged::Absent;
    }
}

impl Stored for ManyData {
    type Layout = ListLayout<AnyValue, Forgets>;
}

/// The items of `Fills` that both forms leave to the settings.
macro_rules! by_settings {
    () => {
        const BITS: u64 = HOOKS;
        const WORDS: u8 = 1;
        const RELATIONS: Option<&'static Relation> = None;
        const DESCRIBES: bool = true;

        fn texts(settings: &SettingsRef) -> Texts {
            settings.texts
        }

        fn apply(
            settings: &SettingsRef,
            position: u8,
            other: Field<'_, '_>,
            shown: &mut Option<Captured>,
        ) -> bool {
            MemberSettings::apply(settings, position, other, shown)
        }

        fn describe<'p>(settings: &'p SettingsRef, about: &mut About<'p>) {
            MemberSettings::describe(settings, about);
        }
    };
}

impl Fills<SettingsRef> for OneDatum {
    by_settings!();

    fn take<'w>(
        settings: &SettingsRef,
        slot: Option<&mut SlotOf<'w, Self>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        let value = settings.convert(input, more)?;
        if let Some(slot) = slot {
            slot.earlier = Tagged::Named(value);
        }
        Ok(())
    }

    fn preset(settings: &SettingsRef, slot: &mut SlotOf<'_, Self>) {
        slot.earlier = settings.member.default.clone().map_or(Tagged::Absent, Tagged::Default);
    }
}

impl Fills<SettingsRef> for ManyData {
    by_settings!();

    fn take<'w>(
        settings: &SettingsRef,
        _: Option<&mut SlotOf<'w, Self>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        settings.convert(input, more).map(drop)
    }

    fn preset(_: &SettingsRef, slot: &mut SlotOf<'_, Self>) {
        (slot.earlier.tag, slot.earlier.items.len) = (Tag::Default, 1);
    }
}
