//! What each form of parameter gives when it is read.

use super::Args;
use super::list::List;
use crate::engine::scan::{Cursor, Given, Line};
use crate::raw::slots::{Items, Keep, SlotOf, Store, Stored};
use crate::types::shape::form::{Counter, Flag, Many, One, Presence, Suboptions, Valued};
use crate::value::{Convert, Input};

/// What does `get` give for a parameter of this form?
#[diagnostic::on_unimplemented(
    message = "`get` cannot give this parameter's value",
    label = "cannot be copied out",
    note = "if its type is not `Clone`, use `get_ref` or `take`; if the key is an alias, use the declared one"
)]
pub trait Read<'w>: Stored {
    type Output;

    /// Here and below, the slot is from a parse that succeeded.
    fn read(slot: &SlotOf<'w, Self>, line: &Line<'w>, number: usize) -> Self::Output;
}

/// What do `get_ref` and `take` give for a parameter of this form?
#[diagnostic::on_unimplemented(
    message = "`get_ref` and `take` are for a parameter with one value, or sub-options",
    label = "has nothing to borrow or move",
    note = "read a flag, a counter or a list with `get`"
)]
pub trait Own<'w>: Stored {
    type Borrowed<'a>
    where
        'w: 'a;
    type Owned;

    fn borrow<'a>(slot: &'a SlotOf<'w, Self>) -> Self::Borrowed<'a>
    where
        'w: 'a;
    /// Leaves the slot absent, so nothing may read it again.
    fn take(slot: &mut SlotOf<'w, Self>) -> Self::Owned;
}

/// What is one occurrence of a parameter of this form?
pub trait Occur<'w>: Stored {
    type Item;

    fn item(slot: &SlotOf<'w, Self>, cursor: Cursor<'w>) -> Option<Self::Item>;
}

#[diagnostic::do_not_recommend]
impl<'w, Present: 'static> Read<'w> for Flag<Present> {
    type Output = bool;

    #[inline]
    fn read(slot: &SlotOf<'w, Self>, _: &Line<'w>, _: usize) -> bool {
        matches!(slot.value(), Some(true))
    }
}

impl<'w, Present: 'static> Occur<'w> for Flag<Present> {
    type Item = bool;

    fn item(_: &SlotOf<'w, Self>, cursor: Cursor<'w>) -> Option<bool> {
        Some(!cursor.hit.negated)
    }
}

#[diagnostic::do_not_recommend]
impl<'w, Present: 'static> Read<'w> for Counter<Present> {
    type Output = u32;

    #[inline]
    fn read(slot: &SlotOf<'w, Self>, _: &Line<'w>, _: usize) -> u32 {
        slot.earlier.value().copied().unwrap_or(0)
    }
}

impl<'w, Present: 'static> Occur<'w> for Counter<Present> {
    type Item = ();

    fn item(_: &SlotOf<'w, Self>, _: Cursor<'w>) -> Option<()> {
        Some(())
    }
}

#[diagnostic::do_not_recommend]
impl<'w, T, Present: Presence, Keeping: Keep> Read<'w> for Valued<T, One, Present, Keeping>
where
    T: Convert<Output<'w>: Clone> + ?Sized,
{
    type Output = Present::Of<T::Output<'w>>;

    #[inline]
    fn read(slot: &SlotOf<'w, Self>, _: &Line<'w>, _: usize) -> Self::Output {
        Present::of(slot.earlier.value().cloned())
    }
}

#[diagnostic::do_not_recommend]
impl<'w, T: Convert + ?Sized, Present: Presence, Keeping: Keep> Own<'w>
    for Valued<T, One, Present, Keeping>
{
    type Borrowed<'a>
        = Present::Of<&'a T::Output<'w>>
    where
        'w: 'a;
    type Owned = Present::Of<T::Output<'w>>;

    fn borrow<'a>(slot: &'a SlotOf<'w, Self>) -> Self::Borrowed<'a>
    where
        'w: 'a,
    {
        Present::of(slot.earlier.value())
    }

    fn take(slot: &mut SlotOf<'w, Self>) -> Self::Owned {
        Present::of(slot.earlier.take())
    }
}

#[diagnostic::do_not_recommend]
impl<'w, T: Convert + ?Sized, Present: 'static, Keeping: Keep> Read<'w>
    for Valued<T, Many, Present, Keeping>
{
    type Output = List<'w, T>;

    #[inline(always)]
    fn read(slot: &SlotOf<'w, Self>, line: &Line<'w>, number: usize) -> List<'w, T> {
        List::new(line, number, &slot.earlier, Keeping::kept(&slot.last))
    }
}

macro_rules! occurs {
    ($($count:ident)*) => {$(
        impl<'w, T: Convert + ?Sized, Present: 'static, Keeping: Keep> Occur<'w> for Valued<T, $count, Present, Keeping> {
            type Item = T::Output<'w>;

            fn item(slot: &SlotOf<'w, Self>, mut cursor: Cursor<'w>) -> Option<T::Output<'w>> {
                match cursor.given {
                    Given::Alone if !cursor.hit.row.is(crate::table::bit::IMPLICIT) => None,
                    Given::Alone => Keeping::kept(&slot.last).map(|implicit| implicit.get()),
                    _ => T::read(&mut Input::of(cursor.value), Some(&mut cursor)).ok(),
                }
            }
        }
    )*};
}
occurs!(One Many);

impl<'w, Map: 'static, Inner: Items, Present: 'static> Occur<'w>
    for Suboptions<Map, Inner, Present>
{
    type Item = crate::Word<'w>;

    fn item(_: &SlotOf<'w, Self>, cursor: Cursor<'w>) -> Option<Self::Item> {
        Some(cursor.value)
    }
}

#[diagnostic::do_not_recommend]
impl<'w, Map: 'static, Inner: Items, Present: Presence> Read<'w> for Suboptions<Map, Inner, Present>
where
    Store<'w, Inner>: Clone,
{
    type Output = Present::Of<Args<'w, Map, Inner>>;

    fn read(slot: &SlotOf<'w, Self>, _: &Line<'w>, _: usize) -> Self::Output {
        Present::of(slot.store().cloned().map(Args::new))
    }
}

#[diagnostic::do_not_recommend]
impl<'w, Map: 'static, Inner: Items, Present: Presence> Own<'w>
    for Suboptions<Map, Inner, Present>
{
    type Borrowed<'a>
        = Present::Of<&'a Args<'w, Map, Inner>>
    where
        'w: 'a;
    type Owned = Present::Of<Args<'w, Map, Inner>>;

    fn borrow<'a>(slot: &'a SlotOf<'w, Self>) -> Self::Borrowed<'a>
    where
        'w: 'a,
    {
        Present::of(slot.store().map(Store::as_args))
    }

    fn take(slot: &mut SlotOf<'w, Self>) -> Self::Owned {
        Present::of(slot.take().map(Args::new))
    }
}
