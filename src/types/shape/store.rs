//! A command's result.
#![expect(unsafe_code, reason = "slots start as zeros, and are reached by offset")]

use super::choice::{Blank, Choice};
use super::items::Items;
use crate::engine::fill::Choose;
use crate::engine::scan::Line;

/// The subcommands of a list.
pub type Chosen<'w, List> = <List as Items>::Chosen<'w, ()>;

/// The line, a slot for each parameter, and the chosen subcommand's own store.
#[repr(C)]
pub struct Store<'w, List: Items> {
    pub line: Line<'w>,
    pub slots: List::Slots<'w>,
    pub chosen: Chosen<'w, List>,
}

impl<'w, List: Items> Blank<'w> for Store<'w, List> {
    #[inline(always)]
    fn blank(line: Line<'w>) -> Self {
        // SAFETY: `Items` promises that all zeros is a valid value of `Slots`.
        Self { line, slots: unsafe { core::mem::zeroed() }, chosen: Choice::none() }
    }
}

impl<'w, List: Items> Store<'w, List> {
    #[inline(always)]
    pub fn new(line: Line<'w>) -> Self {
        Self::blank(line)
    }

    pub const CHOOSE: Choose = Choose { make: make::<List>, find: find::<List> };
}

/// # Safety
/// `store` points to a `Store<List>` with the lifetime of `line`, and nothing else refers to it.
unsafe fn make<List: Items>(store: *mut u8, link: u16, line: Line<'_>) -> *mut u8 {
    // SAFETY: the caller's promise.
    unsafe { (*store.cast::<Store<'_, List>>()).chosen.make(link, line) }
}

/// # Safety
/// `store` points to a `Store<List>`.
unsafe fn find<List: Items>(store: *const u8) -> Option<(u16, *const u8)> {
    // SAFETY: the caller's promise.
    unsafe { (*store.cast::<Store<'_, List>>()).chosen.find() }
}

impl<'w, List: Items> Clone for Store<'w, List>
where
    List::Slots<'w>: Clone,
    Chosen<'w, List>: Clone,
{
    fn clone(&self) -> Self {
        Self { line: self.line, slots: self.slots.clone(), chosen: self.chosen.clone() }
    }
}

impl<'w, List: Items> Copy for Store<'w, List>
where
    List::Slots<'w>: Copy,
    Chosen<'w, List>: Copy,
{
}
