//! How a value gets into a slot.

use super::form::{Counter, Flag, Many, One, Subcommand, Suboptions, Valued, Void};
use super::settings::Modifier;
use crate::engine::facts::{Relation, Texts};
use crate::error::ErrorKind;
use crate::raw::Captured;
use crate::raw::slots::{
    About, DeclaredValue, Field, Fills, Items, Keep, SlotOf, Stored, Tag, Tagged,
};
use crate::table::bit;
use crate::value::{Convert, Input, More};

/// How is a slot of this form filled?
pub trait Form: Stored {
    type Value: Convert + ?Sized;
    const BITS: u64;

    fn take<'w, Settings: Modifier<Self::Value>>(
        _settings: &Settings,
        _slot: Option<&mut SlotOf<'w, Self>>,
        _input: &mut Input<'w>,
        _more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        Err(ErrorKind::UnexpectedValue)
    }

    /// Stores the default.
    fn preset<'w>(
        _slot: &mut SlotOf<'w, Self>,
        _default: DeclaredValue<<Self::Value as Convert>::Output<'w>>,
    ) {
    }
}

impl<F: Form, Settings: Modifier<F::Value>> Fills<Settings> for F {
    const BITS: u64 = {
        let picky = Settings::BITS & (bit::CHOICES | bit::RANGE | bit::CHECK | bit::DELIMITED) != 0;
        let withdrawn = if picky { bit::ANY_TEXT | bit::ANY_BYTES } else { 0 };
        (<F as Form>::BITS | Settings::BITS) & !withdrawn
    };
    const WORDS: u8 = F::Value::WORDS;
    const RELATIONS: Option<&'static Relation> = Settings::RELATIONS;
    const DESCRIBES: bool =
        Settings::DESCRIBES || Settings::BITS & bit::RULES != 0 || !F::Value::HINTS.is_none();

    #[inline(always)]
    fn take<'w>(
        settings: &Settings,
        slot: Option<&mut SlotOf<'w, Self>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        <F as Form>::take(settings, slot, input, more)
    }

    #[inline]
    fn preset(settings: &Settings, slot: &mut SlotOf<'_, Self>) {
        if let Some(default) = settings.default() {
            <F as Form>::preset(slot, default);
        }
    }

    #[inline]
    fn texts(settings: &Settings) -> Texts {
        let mut texts = Texts::NONE;
        settings.texts(&mut texts);
        texts
    }

    #[inline]
    fn apply(
        settings: &Settings,
        position: u8,
        other: Field<'_, '_>,
        shown: &mut Option<Captured>,
    ) -> bool {
        settings.apply(position, other, shown)
    }

    #[inline]
    fn describe<'p>(settings: &'p Settings, about: &mut About<'p>) {
        if const { !F::Value::HINTS.is_none() } {
            about.hints = F::Value::HINTS;
        }
        if const { Settings::BITS & bit::RULES != 0 } {
            about.relations = Settings::RELATIONS;
        }
        if Settings::DESCRIBES {
            settings.describe(about);
        }
    }
}

/// Converts a value, and holds it to the constraints.
#[inline(always)]
fn convert<'w, T: Convert + ?Sized, Settings: Modifier<T>>(
    settings: &Settings,
    input: &mut Input<'w>,
    more: More<'_, 'w>,
) -> Result<T::Output<'w>, ErrorKind> {
    if const { Settings::BITS & (bit::CHOICES | bit::RANGE | bit::CHECK) == 0 } {
        return T::read(input, more);
    }
    let word = input.word;
    let value = T::read(input, more);
    input.converted = value.is_ok();
    settings.judge(word, value, &mut input.why)
}

/// The implicit value, if the option came without one.
#[inline(always)]
fn implied<'w, T: Convert + ?Sized, Settings: Modifier<T>>(
    settings: &Settings,
    input: &Input<'w>,
) -> Option<DeclaredValue<T::Output<'w>>> {
    if const { Settings::BITS & bit::IMPLICIT != 0 } && input.alone {
        return settings.implicit();
    }
    None
}

impl<Present: 'static> Form for Flag<Present> {
    type Value = bool;
    const BITS: u64 = bit::FLAG;

    #[inline]
    fn take<'w, Settings: Modifier<bool>>(
        _: &Settings,
        slot: Option<&mut Tagged<bool>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        let spelled = const { Settings::BITS & bit::VARIABLE != 0 } && !input.alone;
        let on = if spelled { bool::read(input, more)? } else { !input.negated };
        if let Some(slot) = slot {
            *slot = Tagged::Named(on);
        }
        Ok(())
    }

    fn preset(slot: &mut Tagged<bool>, default: DeclaredValue<bool>) {
        *slot = Tagged::Default(default.value);
    }
}

impl<Present: 'static> Form for Counter<Present> {
    type Value = u32;
    const BITS: u64 = 0;

    #[inline]
    fn take<'w, Settings: Modifier<u32>>(
        _: &Settings,
        slot: Option<&mut SlotOf<'w, Self>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        let spelled = const { Settings::BITS & bit::VARIABLE != 0 } && !input.alone;
        let times = if spelled { u32::read(input, more)? } else { 1 };
        if let Some(slot) = slot {
            let count = slot.earlier.value().map_or(times, |count| count.saturating_add(times));
            slot.earlier = Tagged::Named(count);
        }
        Ok(())
    }
}

impl<T: Convert + ?Sized, Present: 'static, Keeping: Keep> Form
    for Valued<T, One, Present, Keeping>
{
    type Value = T;
    const BITS: u64 = T::BITS;

    #[inline]
    fn take<'w, Settings: Modifier<T>>(
        settings: &Settings,
        mut slot: Option<&mut SlotOf<'w, Self>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        let value = match implied(settings, input) {
            Some(implicit) if const { Settings::BITS & bit::IMPLICIT != 0 } => {
                let value = implicit.get();
                if let Some(slot) = &mut slot {
                    Keeping::keep(&mut slot.last, implicit);
                }
                value
            }
            _ => convert(settings, input, more)?,
        };
        if let Some(slot) = slot {
            slot.earlier = Tagged::Named(value);
        }
        Ok(())
    }

    #[inline]
    fn preset<'w>(slot: &mut SlotOf<'w, Self>, default: DeclaredValue<T::Output<'w>>) {
        slot.earlier = Tagged::Default(default.value);
    }
}

/// `fill` makes the list's head present.
impl<T: Convert + ?Sized, Present: 'static, Keeping: Keep> Form
    for Valued<T, Many, Present, Keeping>
{
    type Value = T;
    const BITS: u64 = T::BITS | bit::MANY;

    #[inline]
    fn take<'w, Settings: Modifier<T>>(
        settings: &Settings,
        slot: Option<&mut SlotOf<'w, Self>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        match (implied(settings, input), slot) {
            (Some(implicit), Some(slot)) => Keeping::keep(&mut slot.last, implicit),
            _ => drop(convert::<T, _>(settings, input, more)?),
        }
        Ok(())
    }

    fn preset<'w>(slot: &mut SlotOf<'w, Self>, default: DeclaredValue<T::Output<'w>>) {
        Keeping::keep(&mut slot.last, default);
        (slot.earlier.tag, slot.earlier.items.len) = (Tag::Default, 1);
    }
}

/// `fill` opens the slot in place of `take`.
impl<Map: 'static, List: Items, Present: 'static> Form for Suboptions<Map, List, Present> {
    type Value = str;
    const BITS: u64 = bit::NESTED;
}

impl<Map: 'static, List: Items> Form for Subcommand<Map, List> {
    type Value = bool;
    const BITS: u64 = 0;
}

impl Form for Void {
    type Value = bool;
    const BITS: u64 = 0;
}
