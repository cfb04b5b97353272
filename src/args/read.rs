//! What each form of parameter gives when it is read.
#![expect(unsafe_code, reason = "a required value is read without an `Option`")]

use super::Args;
use super::list::List;
use crate::engine::scan::{Cursor, Given, Line};
use crate::types::shape::form::{
    Counter, Flag, Form, Keep, Many, One, Presence, Suboptions, Valued,
};
use crate::types::shape::{Items, Store};
use crate::value::{Convert, Input};

/// What does `get` give for a parameter of this form?
#[diagnostic::on_unimplemented(
    message = "`get` cannot give this parameter's value",
    label = "cannot be copied out",
    note = "if its type is not `Clone`, use `get_ref` or `take`; if the key is an alias, use the declared one"
)]
pub trait Read<'w>: Form {
    type Output;

    /// # Safety
    /// Here and below, the slot is from a parse that succeeded.
    unsafe fn read(slot: &Self::Slot<'w>, line: &Line<'w>, number: usize) -> Self::Output;
}

/// What do `get_ref` and `take` give for a parameter of this form?
#[diagnostic::on_unimplemented(
    message = "`get_ref` and `take` are for a parameter with one value, or sub-options",
    label = "has nothing to borrow or move",
    note = "read a flag, a counter or a list with `get`"
)]
pub trait Own<'w>: Form {
    type Borrowed<'a>
    where
        'w: 'a;
    type Owned;

    unsafe fn borrow<'a>(slot: &'a Self::Slot<'w>) -> Self::Borrowed<'a>
    where
        'w: 'a;
    /// Leaves the slot absent, so nothing may read it again.
    unsafe fn take(slot: &mut Self::Slot<'w>) -> Self::Owned;
}

/// What is one occurrence of a parameter of this form?
pub trait Occur<'w>: Form {
    type Item;

    fn item(slot: &Self::Slot<'w>, cursor: Cursor<'w>) -> Option<Self::Item>;
}

#[diagnostic::do_not_recommend]
impl<'w, Present: 'static> Read<'w> for Flag<Present> {
    type Output = bool;

    #[inline]
    unsafe fn read(slot: &Self::Slot<'w>, _: &Line<'w>, _: usize) -> bool {
        matches!(slot.value(), Some(true))
    }
}

impl<'w, Present: 'static> Occur<'w> for Flag<Present> {
    type Item = bool;

    fn item(_: &Self::Slot<'w>, cursor: Cursor<'w>) -> Option<bool> {
        Some(!cursor.hit.negated)
    }
}

#[diagnostic::do_not_recommend]
impl<'w, Present: 'static> Read<'w> for Counter<Present> {
    type Output = u32;

    #[inline]
    unsafe fn read(slot: &Self::Slot<'w>, _: &Line<'w>, _: usize) -> u32 {
        slot.value().copied().unwrap_or(0)
    }
}

impl<'w, Present: 'static> Occur<'w> for Counter<Present> {
    type Item = ();

    fn item(_: &Self::Slot<'w>, _: Cursor<'w>) -> Option<()> {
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
    unsafe fn read(slot: &Self::Slot<'w>, _: &Line<'w>, _: usize) -> Self::Output {
        // SAFETY: the caller's promise.
        unsafe { Present::of(slot.earlier.value().cloned()) }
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

    unsafe fn borrow<'a>(slot: &'a Self::Slot<'w>) -> Self::Borrowed<'a>
    where
        'w: 'a,
    {
        // SAFETY: the caller's promise.
        unsafe { Present::of(slot.earlier.value()) }
    }

    unsafe fn take(slot: &mut Self::Slot<'w>) -> Self::Owned {
        // SAFETY: the caller's promise.
        unsafe { Present::of(slot.earlier.take()) }
    }
}

#[diagnostic::do_not_recommend]
impl<'w, T: Convert + ?Sized, Present: 'static, Keeping: Keep> Read<'w>
    for Valued<T, Many, Present, Keeping>
{
    type Output = List<'w, T>;

    #[inline(always)]
    unsafe fn read(slot: &Self::Slot<'w>, line: &Line<'w>, number: usize) -> List<'w, T> {
        List::new(line, number, &slot.earlier, Keeping::kept(&slot.last))
    }
}

macro_rules! occurs {
    ($($count:ident)*) => {$(
        impl<'w, T: Convert + ?Sized, Present: 'static, Keeping: Keep> Occur<'w> for Valued<T, $count, Present, Keeping> {
            type Item = T::Output<'w>;

            fn item(slot: &Self::Slot<'w>, mut cursor: Cursor<'w>) -> Option<T::Output<'w>> {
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

impl<'w, Table: 'static, Inner: Items, Present: 'static> Occur<'w>
    for Suboptions<Table, Inner, Present>
{
    type Item = crate::Word<'w>;

    fn item(_: &Self::Slot<'w>, cursor: Cursor<'w>) -> Option<Self::Item> {
        Some(cursor.value)
    }
}

#[diagnostic::do_not_recommend]
impl<'w, Table: 'static, Inner: Items, Present: Presence> Read<'w>
    for Suboptions<Table, Inner, Present>
where
    Store<'w, Inner>: Clone,
{
    type Output = Present::Of<Args<'w, Table, Inner>>;

    unsafe fn read(slot: &Self::Slot<'w>, _: &Line<'w>, _: usize) -> Self::Output {
        // SAFETY: the caller's promise.
        unsafe { Present::of(slot.value().map(|store| Args::new(store.clone()))) }
    }
}

#[diagnostic::do_not_recommend]
impl<'w, Table: 'static, Inner: Items, Present: Presence> Own<'w>
    for Suboptions<Table, Inner, Present>
{
    type Borrowed<'a>
        = Present::Of<&'a Args<'w, Table, Inner>>
    where
        'w: 'a;
    type Owned = Present::Of<Args<'w, Table, Inner>>;

    unsafe fn borrow<'a>(slot: &'a Self::Slot<'w>) -> Self::Borrowed<'a>
    where
        'w: 'a,
    {
        // SAFETY: the caller's promise, and `Args` is a transparent `Store`.
        unsafe { Present::of(slot.value().map(|store| &*core::ptr::from_ref(store).cast())) }
    }

    unsafe fn take(slot: &mut Self::Slot<'w>) -> Self::Owned {
        // SAFETY: the caller's promise.
        unsafe { Present::of(slot.take().map(Args::new)) }
    }
}
