//! What a parameter's slot holds.

use crate::raw::impossible;
use crate::raw::slots::{
    CommandLayout, EmptyLayout, FlagLayout, Items, Keep, ListLayout, NestedLayout, SlotOf, Stored,
    Tagged, ValueLayout,
};
pub use crate::ty::{
    Always, Counter, Flag, Forgets, Keeps, Many, One, Optional, Subcommand, Suboptions, Valued,
};
use crate::value::{Convert, Preset};

/// The form of a parameter of type `T` before any modifier.
pub type Plain<T> = Valued<T, One, Optional, Forgets>;

/// The form of a rule, which has a row but holds nothing.
pub struct Void;

/// What an alias has in the table of keys. It is no form, so nothing is read by an alias.
pub struct Reserved;

impl<Present: 'static> Stored for Flag<Present> {
    type Layout = FlagLayout;

    fn clear(slot: &mut Tagged<bool>) {
        *slot = Tagged::Named(false);
    }
}

impl<Present: 'static> Stored for Counter<Present> {
    type Layout = ValueLayout<u32, Forgets>;

    fn clear(slot: &mut SlotOf<'_, Self>) {
        slot.earlier = Tagged::Named(0);
    }
}

impl<T: Convert + ?Sized, Present: 'static, Keeping: Keep> Stored
    for Valued<T, One, Present, Keeping>
{
    type Layout = ValueLayout<T, Keeping>;

    fn clear(slot: &mut SlotOf<'_, Self>) {
        slot.earlier = Tagged::Absent;
    }
}

impl<T: Convert + ?Sized, Present: 'static, Keeping: Keep> Stored
    for Valued<T, Many, Present, Keeping>
{
    type Layout = ListLayout<T, Keeping>;
}

impl<Map: 'static, List: Items, Present: 'static> Stored for Suboptions<Map, List, Present> {
    type Layout = NestedLayout<List>;

    fn clear(slot: &mut SlotOf<'_, Self>) {
        slot.take();
    }
}

impl<Map: 'static, List: Items> Stored for Subcommand<Map, List> {
    type Layout = CommandLayout<List>;
}

impl Stored for Void {
    type Layout = EmptyLayout;
}

/// May the parameter be absent?
pub trait Presence: 'static {
    /// `Option<T>` or `T`.
    type Of<T>;

    fn of<T>(value: Option<T>) -> Self::Of<T>;
}

impl Presence for Optional {
    type Of<T> = Option<T>;

    #[inline(always)]
    fn of<T>(value: Option<T>) -> Option<T> {
        value
    }
}

impl Presence for Always {
    type Of<T> = T;

    /// Only `required` and the defaults give a form this presence, and a parse then fills the slot
    /// or fails.
    #[inline(always)]
    fn of<T>(value: Option<T>) -> T {
        match value {
            Some(value) => value,
            None => impossible(),
        }
    }
}

/// Can a declaration write a value for a parameter of this form?
#[diagnostic::on_unimplemented(
    message = "`sets` needs a parameter with one value that can be written in a declaration",
    label = "cannot be set",
    note = "name a flag, or a parameter that is not a list and whose type can have a `default`"
)]
pub trait Settable {
    type Value: Preset + ?Sized;
}

#[diagnostic::do_not_recommend]
impl<Present> Settable for Flag<Present> {
    type Value = bool;
}

#[diagnostic::do_not_recommend]
impl<T: Preset + ?Sized, Present, Keeping> Settable for Valued<T, One, Present, Keeping> {
    type Value = T;
}
