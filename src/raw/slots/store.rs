//! A command's result: its slots, and the result of whichever subcommand was chosen.

use core::any::TypeId;
use core::marker::PhantomData;

use super::frame::{Frame, View};
use super::items::Items;
use super::plan::{Choose, Compiled, Location};
use super::slot::{Layout, Opening, Tag, Tagged};
use crate::engine::scan::Line;
use crate::raw::impossible;
use crate::table::bit;
use crate::ty::Invariant;

/// A parsed command line. It borrows the words for `'w`, and never the parser.
///
/// `Map` and `Params` record the keys and are never written out: a function takes
/// [`ArgsOf`](crate::ArgsOf), `&impl` [`Has`](crate::Has) or `&impl` [`Includes`](crate::Includes). It
/// is `Copy`, `Send` and `Sync` if the values are.
///
/// ```
/// use argkey::name;
///
/// let cli = argkey::parser("demo").flag::<'l', name!("loud")>("Shout").named::<'n', (), u32>("Times");
/// let args = cli.parse(&["-n", "3"])?;
/// assert_eq!(args.get::<'n'>(), Some(3));
/// assert!(!args.get_by::<name!("loud")>());
/// # Ok::<(), argkey::Error>(())
/// ```
#[repr(transparent)]
#[must_use]
pub struct Args<'w, Map, Params: Items> {
    pub(crate) store: Store<'w, Params>,
    /// Nothing here trusts it: each slot's type is checked where it is read.
    pub(crate) keys: Invariant<Map>,
}

/// The subcommands of a list.
pub type Chosen<'w, List> = <List as Items>::Chosen<'w, ()>;

/// The line, a slot for each parameter, and the chosen subcommand's own store.
#[repr(C)]
pub struct Store<'w, List: Items> {
    line: Line<'w>,
    pub(super) slots: List::Slots<'w>,
    chosen: Chosen<'w, List>,
}

impl<'w, List: Items> Store<'w, List> {
    pub(super) const CHOOSE: Choose = Choose { make: make::<List>, find: find::<List> };

    /// A result with nothing in it yet.
    #[inline(always)]
    pub fn new(line: Line<'w>) -> Self {
        // SAFETY: `Items` promises that all zeros is a valid value of `Slots`.
        Self { line, slots: unsafe { core::mem::zeroed() }, chosen: Choice::none() }
    }

    #[inline(always)]
    pub fn line(&self) -> &Line<'w> {
        &self.line
    }

    #[inline(always)]
    pub fn as_args<Map>(&self) -> &Args<'w, Map, List> {
        // SAFETY: `Args` is a transparent `Store`.
        unsafe { &*core::ptr::from_ref(self).cast() }
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_, 'w> {
        // SAFETY: the plan is that of this store's list.
        unsafe { View::new(Compiled::<List>::PLAN, core::ptr::from_ref(self).cast()) }
    }

    /// The frame for filling this result as `declaration` says.
    #[inline(always)]
    pub fn frame<'a>(&'a mut self, declaration: &'a List) -> Frame<'a, 'w> {
        let (settings, store) = (core::ptr::from_ref(declaration), core::ptr::from_mut(self));
        // SAFETY: the plan, the declaration and the store are of one list, and borrowed for `'a`.
        unsafe { Frame::new(Compiled::<List>::PLAN, settings.cast(), store.cast()) }
    }

    /// The slot at a location, which has to have the layout `L`. The location is a constant, so an
    /// optimised build checks that while compiling.
    #[inline(always)]
    pub fn slot<L: Layout>(&self, at: Location<List>) -> &L::Slot<'w> {
        // SAFETY: the offset is that of a slot of this list, with this layout.
        unsafe { &*core::ptr::from_ref(self).byte_add(at.offset_of::<L>()).cast() }
    }

    /// As [`slot`](Self::slot).
    #[inline(always)]
    pub fn slot_mut<L: Layout>(&mut self, at: Location<List>) -> &mut L::Slot<'w> {
        // SAFETY: as above.
        unsafe { &mut *core::ptr::from_mut(self).byte_add(at.offset_of::<L>()).cast() }
    }

    #[inline(always)]
    pub fn tag(&self, at: Location<List>) -> Tag {
        // SAFETY: the offset is that of a slot of this list, and every slot starts with a tag.
        unsafe { *core::ptr::from_ref(self).byte_add(at.offset).cast() }
    }

    /// The result of the subcommand at this location, if it is the chosen one.
    #[inline(always)]
    #[expect(
        clippy::question_mark,
        reason = "`Option`'s methods would each spell `Own` in debug info"
    )]
    pub fn command<Own: Items>(&self, at: Location<List>) -> Option<&Store<'w, Own>> {
        let Some((link, store)) = self.chosen.find() else { return None };
        // SAFETY: the subcommand with this `link` has the list `Own`.
        if link == at.link_of::<Own>() { Some(unsafe { &*store.cast() }) } else { None }
    }

    /// As [`command`](Self::command).
    #[inline(always)]
    pub fn command_mut<Own: Items>(&mut self, at: Location<List>) -> Option<&mut Store<'w, Own>> {
        let (link, store) = self.chosen.find_mut()?;
        // SAFETY: as above.
        (link == at.link_of::<Own>()).then(|| unsafe { &mut *store.cast() })
    }

    /// Moves the result out, and leaves an empty one.
    pub fn take(&mut self) -> Self {
        core::mem::replace(self, Self::new(self.line))
    }
}

impl<List> Location<List> {
    #[inline(always)]
    fn offset_of<L: Layout>(self) -> usize {
        if (self.layout)() == TypeId::of::<L>() { self.offset } else { impossible() }
    }

    #[inline(always)]
    fn link_of<Own: Items>(self) -> u16 {
        if (self.layout)() == TypeId::of::<CommandLayout<Own>>() { self.link } else { impossible() }
    }
}

/// # Safety
/// `store` points to a `Store<List>` with the lifetime of `line`, and no reference to it is alive.
unsafe fn make<List: Items>(store: *mut u8, link: u16, line: &Line<'_>) -> *mut u8 {
    // SAFETY: the caller's promise.
    let chosen = unsafe { &raw mut (*store.cast::<Store<'_, List>>()).chosen };
    // SAFETY: the same. A choice is never undone, since a frame may still point into it.
    unsafe {
        match (*chosen).find() {
            None => (*chosen).make(link, line),
            // Only conditions come back to it.
            Some((made, _))
                if made == link && const { List::NODE.totals.bits & bit::CONDITION != 0 } =>
            {
                (*chosen).find_mut().map_or(core::ptr::null_mut(), |(_, store)| store)
            }
            Some(_) => core::ptr::null_mut(),
        }
    }
}

/// # Safety
/// `store` points to a `Store<List>`.
unsafe fn find<List: Items>(store: *const u8) -> Option<(u16, *const u8)> {
    // SAFETY: the caller's promise.
    unsafe { (*store.cast::<Store<'_, List>>()).chosen.find() }
}

impl<'w, List: Items<Slots<'w>: Clone, Chosen<'w, ()>: Clone>> Clone for Store<'w, List> {
    fn clone(&self) -> Self {
        Self { line: self.line, slots: self.slots.clone(), chosen: self.chosen.clone() }
    }
}

impl<'w, List: Items<Slots<'w>: Copy, Chosen<'w, ()>: Copy>> Copy for Store<'w, List> {}

/// Which of some subcommands was chosen, if any? They share the room of the largest.
///
/// # Safety
/// The subcommands are numbered in order from zero, and each pointer is to the store of the one with
/// that number.
pub unsafe trait Choice<'w> {
    /// Their keys, as a tree of pairs.
    type Keys;
    const COUNT: u16;

    fn none() -> Self;
    /// Chooses one where there is none yet, and gives its empty result; or null.
    fn make(&mut self, link: u16, line: &Line<'w>) -> *mut u8;
    /// The number and the result of the chosen one.
    fn find(&self) -> Option<(u16, *const u8)>;
    fn find_mut(&mut self) -> Option<(u16, *mut u8)>;
}

// SAFETY: it gives no pointer.
unsafe impl<'w> Choice<'w> for () {
    type Keys = ();
    const COUNT: u16 = 0;

    #[inline]
    fn none() {}

    #[inline]
    fn make(&mut self, _: u16, _: &Line<'w>) -> *mut u8 {
        core::ptr::null_mut()
    }

    #[inline]
    fn find(&self) -> Option<(u16, *const u8)> {
        None
    }

    #[inline]
    fn find_mut(&mut self) -> Option<(u16, *mut u8)> {
        None
    }
}

/// The subcommand with the key `Key`.
#[derive(Clone, Copy)]
pub struct Lone<Own, Key>(Option<Own>, PhantomData<Key>);

// It calls none of `Option`'s methods, each of which would spell the subcommand in debug info.
// SAFETY: it is number zero.
unsafe impl<'w, List: Items, Key> Choice<'w> for Lone<Store<'w, List>, fn() -> Key> {
    type Keys = Key;
    const COUNT: u16 = 1;

    #[inline]
    fn none() -> Self {
        Self(None, PhantomData)
    }

    #[inline]
    fn make(&mut self, link: u16, line: &Line<'w>) -> *mut u8 {
        if link != 0 {
            return core::ptr::null_mut();
        }
        self.0 = Some(Store::new(*line));
        let Some(store) = &mut self.0 else { return core::ptr::null_mut() };
        core::ptr::from_mut(store).cast()
    }

    #[inline]
    fn find(&self) -> Option<(u16, *const u8)> {
        let Some(store) = &self.0 else { return None };
        Some((0, core::ptr::from_ref(store).cast()))
    }

    #[inline]
    fn find_mut(&mut self) -> Option<(u16, *mut u8)> {
        let Some(store) = &mut self.0 else { return None };
        Some((0, core::ptr::from_mut(store).cast()))
    }
}

/// Some subcommands, and some later ones.
#[derive(Clone, Copy)]
pub enum Either<Earlier, Later> {
    Earlier(Earlier),
    Later(Later),
}

// SAFETY: the later ones are numbered after the earlier ones.
unsafe impl<'w, Earlier: Choice<'w>, Later: Choice<'w>> Choice<'w> for Either<Earlier, Later> {
    type Keys = (Earlier::Keys, Later::Keys);
    const COUNT: u16 = Earlier::COUNT + Later::COUNT;

    #[inline]
    fn none() -> Self {
        Self::Earlier(Earlier::none())
    }

    #[inline]
    fn make(&mut self, link: u16, line: &Line<'w>) -> *mut u8 {
        if link >= Earlier::COUNT {
            *self = Self::Later(Later::none());
        }
        match self {
            Self::Earlier(earlier) => earlier.make(link, line),
            Self::Later(later) => later.make(link.wrapping_sub(Earlier::COUNT), line),
        }
    }

    #[inline]
    fn find(&self) -> Option<(u16, *const u8)> {
        match self {
            Self::Earlier(earlier) => earlier.find(),
            Self::Later(later) => after(Earlier::COUNT, later.find()),
        }
    }

    #[inline]
    fn find_mut(&mut self) -> Option<(u16, *mut u8)> {
        match self {
            Self::Earlier(earlier) => earlier.find_mut(),
            Self::Later(later) => after(Earlier::COUNT, later.find_mut()),
        }
    }
}

#[inline]
fn after<Pointer>(count: u16, found: Option<(u16, Pointer)>) -> Option<(u16, Pointer)> {
    found.map(|(link, store)| (link.wrapping_add(count), store))
}

/// The layout of a subcommand with the parameters `List`. Its result is not in its slot.
pub struct CommandLayout<List>(PhantomData<List>);

// SAFETY: the slot is a tag.
unsafe impl<List: Items> Layout for CommandLayout<List> {
    type Slot<'w> = Tag;
    type Value = bool;
    const OPENING: Opening = Opening::Tag;
}

/// The layout of the sub-options `List`.
pub struct NestedLayout<List>(PhantomData<List>);

// SAFETY: the slot is `repr(C)`, and starts with a tag.
unsafe impl<List: Items> Layout for NestedLayout<List> {
    type Slot<'w> = NestedSlot<Store<'w, List>>;
    type Value = str;
    const OPENING: Opening = Opening::Tag;
}

/// The slot of some sub-options. Once it has a store it always has one, since a frame may point to it.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct NestedSlot<Own> {
    tag: Tag,
    store: Tagged<Own>,
}

impl<'w, List: Items> NestedSlot<Store<'w, List>> {
    pub fn store(&self) -> Option<&Store<'w, List>> {
        self.store.value().filter(|_| self.tag != Tag::Absent)
    }

    /// Moves the result out, and leaves the sub-options absent.
    pub fn take(&mut self) -> Option<Store<'w, List>> {
        let present = core::mem::replace(&mut self.tag, Tag::Absent) != Tag::Absent;
        self.store.value_mut().filter(|_| present).map(Store::take)
    }

    /// Makes the sub-options present, and gives their result.
    ///
    /// # Safety
    /// `slot` points to a `Self` with the lifetime of `line`, and no reference to it is alive.
    pub(super) unsafe fn open(slot: *mut u8, line: &Line<'_>) -> *mut u8 {
        // SAFETY: the caller's promise.
        let slot = unsafe { &mut *slot.cast::<NestedSlot<Store<'_, List>>>() };
        if slot.store.value().is_none() {
            slot.store = Tagged::Named(Store::new(*line));
        }
        if slot.tag == Tag::Absent {
            slot.tag = Tag::Named;
        }
        slot.store.value_mut().map_or(core::ptr::null_mut(), |own| core::ptr::from_mut(own).cast())
    }

    /// The result, or null.
    ///
    /// # Safety
    /// `slot` points to a `Self`.
    pub(super) unsafe fn find(slot: *const u8) -> *const u8 {
        // SAFETY: the caller's promise.
        let slot = unsafe { &*slot.cast::<Self>() };
        slot.store().map_or(core::ptr::null(), |own| core::ptr::from_ref(own).cast())
    }
}
