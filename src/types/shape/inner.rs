//! Lists inside a list: a subcommand's parameters, sub-options, and the members of a group.
#![expect(unsafe_code, reason = "an inner list is reached by offset, like any slot")]

use core::mem::offset_of;

use super::compile::Compiled;
use super::items::{Items, Node};
use super::settings::Modifier;
use super::store::Store;
use crate::engine::describe::{About, Command, Prose};
use crate::engine::fill::{Nested, Tagged};
use crate::engine::scan::Line;
use crate::value::Convert;

/// The start of the settings of a subcommand, or with `SUBOPTIONS` of a list of sub-options.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Inner<List, const SUBOPTIONS: bool> {
    pub help: &'static str,
    pub prose: Prose,
    pub items: List,
}

/// # Safety
/// `slot` holds a `Tagged<Store<List>>` with the lifetime of `line`, and nothing else refers to it.
unsafe fn open<List: Items>(slot: *mut u8, line: Line<'_>) -> *mut u8 {
    // SAFETY: the caller's promise.
    let held = unsafe { &mut *slot.cast::<Tagged<Store<'_, List>>>() };
    if held.value().is_none() {
        *held = Tagged::Named(Store::new(line));
    }
    held.value_mut().map_or(core::ptr::null_mut(), |store| core::ptr::from_mut(store).cast())
}

/// # Safety
/// `slot` holds a `Tagged<Store<List>>`.
unsafe fn find<List: Items>(slot: *const u8) -> *const u8 {
    // SAFETY: the caller's promise.
    let held = unsafe { &*slot.cast::<Tagged<Store<'_, List>>>() };
    held.value().map_or(core::ptr::null(), |store| core::ptr::from_ref(store).cast())
}

impl<T: Convert + ?Sized, List: Items, const SUBOPTIONS: bool> Modifier<T>
    for Inner<List, SUBOPTIONS>
{
    const DESCRIBES: bool = true;
    const INNER: Option<(&'static Nested, &'static Node)> = Some((
        &const {
            Nested {
                plan: Compiled::<List, SUBOPTIONS>::PLAN,
                settings: offset_of!(Self, items),
                slot: if SUBOPTIONS { Some((open::<List>, find::<List>)) } else { None },
            }
        },
        List::NODE,
    ));

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        let help_plan = Compiled::<List, SUBOPTIONS>::HELP_PLAN;
        // SAFETY: the help_plan is that of `List`.
        about.inner = Some(unsafe { Command::new(&self.prose, help_plan, &self.items) });
    }
}

/// A group, as a list includes it.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Members<List> {
    pub heading: &'static str,
    pub items: List,
}
