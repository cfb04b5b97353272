//! What a parameter's slot holds, and how a value gets there.
#![expect(
    unsafe_code,
    reason = "`fill` relies on how a slot starts, and `get` on its being filled"
)]

use core::marker::PhantomData;

use super::items::Items;
use super::settings::{DeclaredValue, Modifier};
use super::store::Store;
use crate::engine::fill::{ListHead, Tag, Tagged};
use crate::error::ErrorKind;
use crate::table::bit;
use crate::types::marker::Link;
pub use crate::types::marker::{Always, Flag, Forgets, Keeps, Many, One, Optional, Valued};
use crate::value::{Convert, Input, More, Preset};

/// A value of the form's type.
pub type Output<'w, F> = <<F as Form>::Value as Convert>::Output<'w>;

/// What does a slot of this form hold, and how is it filled?
///
/// # Safety
/// All zeros is a valid `Slot`. It starts with a `ListHead` if `BITS` has `MANY`, otherwise with a
/// `Tagged`, which with `FLAG` is a `Tagged<bool>`. `take` on a slot, and `preset`, make it present.
pub unsafe trait Form: 'static {
    type Value: Convert + ?Sized;
    type Slot<'w>;
    const BITS: u64;

    /// Only constraints and an implicit value need `settings`.
    fn take<'w, Settings: Modifier<Self::Value>>(
        _settings: Option<&Settings>,
        _slot: Option<&mut Self::Slot<'w>>,
        _input: &mut Input<'w>,
        _more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        Err(ErrorKind::UnexpectedValue)
    }

    /// Stores the default.
    fn preset<'w>(_slot: &mut Self::Slot<'w>, _default: DeclaredValue<Output<'w, Self>>) {}

    /// Does what `clears` does to it. For a list, `fill` does that.
    fn clear(_slot: &mut Self::Slot<'_>) {}
}

/// Converts a value, and holds it to the constraints.
#[inline(always)]
fn convert<'w, T: Convert + ?Sized, Settings: Modifier<T>>(
    settings: Option<&Settings>,
    input: &mut Input<'w>,
    more: More<'_, 'w>,
) -> Result<T::Output<'w>, ErrorKind> {
    if const { Settings::BITS & (bit::CHOICES | bit::RANGE | bit::CHECK) == 0 } {
        return T::read(input, more);
    }
    let word = input.word;
    let value = T::read(input, more);
    input.converted = value.is_ok();
    settings.ok_or(ErrorKind::InvalidValue)?.judge(word, value, &mut input.why)
}

/// May the parameter be absent?
pub trait Presence: 'static {
    /// `Option<T>` or `T`.
    type Of<T>;

    /// # Safety
    /// `value` comes from a slot with this presence, after a parse that succeeded.
    unsafe fn of<T>(value: Option<T>) -> Self::Of<T>;
}

impl Presence for Optional {
    type Of<T> = Option<T>;

    #[inline(always)]
    unsafe fn of<T>(value: Option<T>) -> Option<T> {
        value
    }
}

impl Presence for Always {
    type Of<T> = T;

    #[inline(always)]
    unsafe fn of<T>(value: Option<T>) -> T {
        debug_assert!(value.is_some());
        // SAFETY: only `required` and the defaults give a form this presence, and `Filler::settle`
        // then fills the slot or fails. `unwrap` would put a panic in firmware.
        unsafe { value.unwrap_unchecked() }
    }
}

/// Does the slot keep a copy of the implicit value, or of a list's default?
pub trait Keep: 'static {
    type Slot<Value>;

    fn keep<Value>(slot: &mut Self::Slot<Value>, kept: DeclaredValue<Value>);
    fn kept<Value>(slot: &Self::Slot<Value>) -> Option<&DeclaredValue<Value>>;
}

impl Keep for Forgets {
    type Slot<Value> = ();

    fn keep<Value>(_: &mut (), _: DeclaredValue<Value>) {}

    #[inline(always)]
    fn kept<Value>(_: &()) -> Option<&DeclaredValue<Value>> {
        None
    }
}

impl Keep for Keeps {
    type Slot<Value> = Tagged<DeclaredValue<Value>>;

    fn keep<Value>(slot: &mut Tagged<DeclaredValue<Value>>, kept: DeclaredValue<Value>) {
        *slot = Tagged::Default(kept);
    }

    fn kept<Value>(slot: &Tagged<DeclaredValue<Value>>) -> Option<&DeclaredValue<Value>> {
        slot.value()
    }
}

// SAFETY: the slot is a `Tagged<bool>`.
unsafe impl<Present: 'static> Form for Flag<Present> {
    type Value = bool;
    type Slot<'w> = Tagged<bool>;
    const BITS: u64 = bit::FLAG;

    #[inline]
    fn take<'w, Settings: Modifier<bool>>(
        _: Option<&Settings>,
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

    fn clear(slot: &mut Tagged<bool>) {
        *slot = Tagged::Named(false);
    }
}

/// How often it was given.
pub struct Counter<Present>(PhantomData<Present>);

// SAFETY: the slot is a `Tagged`.
unsafe impl<Present: 'static> Form for Counter<Present> {
    type Value = u32;
    type Slot<'w> = Tagged<u32>;
    const BITS: u64 = 0;

    #[inline]
    fn take<'w, Settings: Modifier<u32>>(
        _: Option<&Settings>,
        slot: Option<&mut Tagged<u32>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        let spelled = const { Settings::BITS & bit::VARIABLE != 0 } && !input.alone;
        let times = if spelled { u32::read(input, more)? } else { 1 };
        if let Some(slot) = slot {
            *slot = Tagged::Named(slot.value().map_or(times, |count| count.saturating_add(times)));
        }
        Ok(())
    }

    fn clear(slot: &mut Tagged<u32>) {
        *slot = Tagged::Named(0);
    }
}

/// The implicit value, if the option came without one.
#[inline(always)]
fn implied<'w, T: Convert + ?Sized, Settings: Modifier<T>>(
    settings: Option<&Settings>,
    input: &Input<'w>,
) -> Option<DeclaredValue<T::Output<'w>>> {
    if const { Settings::BITS & bit::IMPLICIT != 0 } && input.alone {
        return settings?.implicit();
    }
    None
}

// SAFETY: the slot starts with a `Tagged`, and what follows is `()` or another.
unsafe impl<T: Convert + ?Sized, Present: 'static, Keeping: Keep> Form
    for Valued<T, One, Present, Keeping>
{
    type Value = T;
    type Slot<'w> = Link<Tagged<T::Output<'w>>, Keeping::Slot<T::Output<'w>>>;
    const BITS: u64 = T::BITS;

    #[inline]
    fn take<'w, Settings: Modifier<T>>(
        settings: Option<&Settings>,
        mut slot: Option<&mut Self::Slot<'w>>,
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
    fn preset<'w>(slot: &mut Self::Slot<'w>, default: DeclaredValue<T::Output<'w>>) {
        slot.earlier = Tagged::Default(default.value);
    }

    fn clear(slot: &mut Self::Slot<'_>) {
        slot.earlier = Tagged::Absent;
    }
}

// SAFETY: the slot starts with a `ListHead`, and what follows is `()` or a `Tagged`. `fill` makes the
// head present.
unsafe impl<T: Convert + ?Sized, Present: 'static, Keeping: Keep> Form
    for Valued<T, Many, Present, Keeping>
{
    type Value = T;
    type Slot<'w> = Link<ListHead<'w>, Keeping::Slot<T::Output<'w>>>;
    const BITS: u64 = T::BITS | bit::MANY;

    #[inline]
    fn take<'w, Settings: Modifier<T>>(
        settings: Option<&Settings>,
        slot: Option<&mut Self::Slot<'w>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        match (implied(settings, input), slot) {
            (Some(implicit), Some(slot)) => Keeping::keep(&mut slot.last, implicit),
            _ => drop(convert::<T, _>(settings, input, more)?),
        }
        Ok(())
    }

    fn preset<'w>(slot: &mut Self::Slot<'w>, default: DeclaredValue<T::Output<'w>>) {
        Keeping::keep(&mut slot.last, default);
        (slot.earlier.tag, slot.earlier.items.len) = (Tag::Default, 1);
    }
}

/// A list of sub-options, whose keys are in `Table` and whose parameters are `List`.
pub struct Suboptions<Table, List, Present>(PhantomData<(Table, List, Present)>);

// SAFETY: the slot is a `Tagged`, which `Inner` opens in place of `take`.
unsafe impl<Table: 'static, List: Items, Present: 'static> Form
    for Suboptions<Table, List, Present>
{
    type Value = str;
    type Slot<'w> = Tagged<Store<'w, List>>;
    const BITS: u64 = bit::NESTED;

    fn clear(slot: &mut Self::Slot<'_>) {
        *slot = Tagged::Absent;
    }
}

/// The form of a row that holds nothing: a rule, or a subcommand.
pub struct Void;

// SAFETY: the slot is a `Tagged`.
unsafe impl Form for Void {
    type Value = bool;
    type Slot<'w> = Tagged<()>;
    const BITS: u64 = 0;
}

/// What the start of a chain and a group have in place of a form. They have no row.
pub struct Rowless;

/// What an alias has in the table of keys. It is no form, so nothing is read by an alias.
pub struct Reserved;

/// Can a flag give a parameter of this form a value?
#[diagnostic::on_unimplemented(
    message = "`sets` needs a parameter with one value that can be written in a declaration",
    label = "cannot be set",
    note = "name a flag, or a parameter that is not a list and whose type can have a `default`"
)]
pub trait Settable: Form {
    type Literal: Copy + 'static;

    fn set(slot: &mut Self::Slot<'_>, literal: Self::Literal);
}

#[diagnostic::do_not_recommend]
impl<Present: 'static> Settable for Flag<Present> {
    type Literal = bool;

    fn set(slot: &mut Tagged<bool>, on: bool) {
        *slot = Tagged::Named(on);
    }
}

#[diagnostic::do_not_recommend]
impl<T: Preset + ?Sized, Present: 'static, Keeping: Keep> Settable
    for Valued<T, One, Present, Keeping>
{
    type Literal = T::Literal;

    fn set(slot: &mut Self::Slot<'_>, literal: T::Literal) {
        slot.earlier = Tagged::Named(T::output(literal));
    }
}
