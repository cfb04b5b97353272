//! A declaration and its result, laid out at run time.
//!
//! Each parameter still has a form, whose erased functions are those that a chain's would have. Only
//! their number, their keys and their offsets are not constants. Nothing here is ever freed, so no
//! pointer can dangle: the one process that does this is about to end.

use core::alloc::Layout as Room;
use core::any::TypeId;
use core::marker::PhantomData;
use std::boxed::Box;
use std::vec::Vec;
use std::{alloc, vec};

use super::frame::{Frame, View};
use super::items::{Erased, Items, Shape};
use super::plan::{
    Choose, Command, Extras, FillStep, HelpPlan, HelpStep, Nested, Plan, SlotAccess,
};
use super::slot::{Layout, Opening, Tag};
use crate::engine::facts::{self, Facts, Totals};
use crate::engine::notes::Prose;
use crate::engine::scan::Line;
use crate::table::{Row, Table, bit, cells, write_index};
use crate::ty::{Invariant, Nothing, Param};

/// A parameter with the settings `S`. `Param` is `repr(C)`, so its form does not change its layout.
type BuiltParam<F, S> = Param<(), (), Nothing, F, S>;

/// One parameter, subcommand or rule, before it has a place.
pub struct Unplaced<S: 'static> {
    param: BuiltParam<(), S>,
    facts: Facts,
    erased: &'static Erased,
    slot: Room,
    inner: Option<&'static Built<S>>,
}

impl<S: Copy> Unplaced<S> {
    /// One of the form `F`, which stores its default only if its row says that it has one.
    pub fn new<F>(help: &'static str, settings: S, facts: Facts) -> Self
    where
        BuiltParam<F, S>: Items,
    {
        let Shape::Leaf(leaf) = &<BuiltParam<F, S>>::NODE.shape else {
            panic!("not one parameter")
        };
        assert!(leaf.erased.extras.is_none_or(|extras| extras.nested.is_none()));
        let slot = Room::new::<<BuiltParam<F, S> as Items>::Slots<'static>>();
        let param = Param { help, settings, marker: PhantomData };
        Self { param, facts, erased: leaf.erased, slot, inner: None }
    }

    /// Makes it a subcommand, if its row says so, or else a list of sub-options.
    pub fn enclosing(mut self, inner: &'static Built<S>) -> Self {
        // Its form's functions must be content with the tag that a `NestedRoom` starts with.
        assert!(self.slot == Room::new::<Tag>() && matches!(self.erased.opening, Opening::Tag));
        match self.facts.row.is(bit::COMMAND) {
            true => self.facts.command = Some(inner.plan.table),
            false => self.slot = Room::new::<NestedRoom<S>>(),
        }
        Self { inner: Some(inner), ..self }
    }
}

/// The parameters of a program, a subcommand or a list of sub-options.
pub struct Built<S: 'static> {
    plan: Plan,
    help: HelpPlan,
    /// Its own, and then a copy of those of each inner declaration: a plan reaches those by offset.
    params: Vec<BuiltParam<(), S>>,
    /// For each row: the type of its slot, and what is inside it.
    rows: Vec<(TypeId, Option<&'static Self>)>,
    /// A [`StoreHead`], and the slots.
    store: Room,
}

/// The start of a result.
#[repr(C)]
struct StoreHead<'w, S: 'static> {
    line: Line<'w>,
    built: &'static Built<S>,
    /// The `link` and the result of the chosen subcommand.
    chosen: Option<(u16, *mut u8)>,
}

/// The slot of some sub-options.
#[repr(C)]
struct NestedRoom<S: 'static> {
    tag: Tag,
    built: &'static Built<S>,
    /// Their result, or null.
    store: *mut u8,
}

fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn table_of(facts: &[Facts], suboptions: bool) -> &'static Table {
    let aliases: usize = facts.iter().map(|facts| Totals::of(facts, 0, Totals::NONE).aliases).sum();
    let rows = vec![Row::NONE; facts.len() + aliases].leak();
    facts::write_rows(facts, suboptions, rows);
    let (index, commands) =
        (vec![0; cells(rows.len())].leak(), vec![&Table::EMPTY; facts.len()].leak());
    write_index(rows, index);
    facts::write_commands(facts, commands);
    leak(facts::table(facts, rows, index, commands))
}

impl<S: Copy> Built<S> {
    /// Places the parameters of a command, or with `suboptions` of a list of those.
    ///
    /// # Panics
    /// At whatever would stop the compiler for a chain, such as a key that is declared twice.
    pub fn new(all: &[Unplaced<S>], suboptions: bool) -> &'static Self {
        let table = table_of(&all.iter().map(|one| one.facts).collect::<Vec<_>>(), suboptions);
        let offset = |bytes: usize| u32::try_from(bytes).expect("the declaration is too large");
        let mut params: Vec<_> = all.iter().map(|one| one.param).collect();
        let (mut store, mut commands) = (Room::new::<StoreHead<'_, S>>(), 0);
        let (mut steps, mut help, mut targets) = (Vec::new(), Vec::new(), Vec::new());
        for (number, one) in all.iter().enumerate() {
            // What a `Plan` promises of its table.
            let (row, erased) = (&table.rows[number], one.erased);
            assert!(!row.is(bit::MANY) || matches!(erased.opening, Opening::List));
            assert!(!row.is(bit::FLAG) || matches!(erased.opening, Opening::Flag));
            let is_command = one.inner.is_some() && one.facts.row.is(bit::COMMAND);
            assert!(row.is(bit::COMMAND) == is_command && (!is_command || row.link == commands));
            commands += u16::from(is_command);

            let nested = one.inner.map(|inner| {
                let settings = (params.len() - number) * size_of::<BuiltParam<(), S>>();
                params.extend(&inner.params);
                let slot =
                    if is_command { None } else { Some((Self::open as _, Self::opened as _)) };
                leak(Nested { plan: &inner.plan, settings, slot })
            });
            let own = *erased.extras.expect("settings that are made at run time have every hook");
            let default = own.default.filter(|_| row.is(bit::DEFAULT));
            let extras =
                Some(leak(Extras { default, relations: one.facts.relations, nested, ..own }));
            let settings = offset(number * size_of::<BuiltParam<(), S>>());
            let (grown, at) = store.extend(one.slot).expect("the result is too large");
            store = grown;
            steps.push(FillStep { settings, slot: offset(at), take: erased.take, extras });
            help.push(HelpStep { settings, heading: u32::MAX, describe: erased.describe });
            targets.push(match one.inner {
                Some(_) if !is_command => leak(SlotAccess { value: None, clear: Self::clear }),
                _ => erased.target,
            });
        }
        let choose = (commands > 0).then_some(Choose { make: Self::choose, find: Self::chosen });
        leak(Self {
            plan: Plan { table, steps: steps.leak(), targets: targets.leak(), choose },
            help: HelpPlan { table, steps: help.leak() },
            params,
            rows: all.iter().map(|one| ((one.erased.layout)(), one.inner)).collect(),
            store,
        })
    }

    pub fn command<'p>(&'static self, prose: &'p Prose) -> Command<'p> {
        Command { prose, plan: &self.help, settings: self.params.as_ptr().cast() }
    }

    /// A result with nothing in it yet.
    pub fn store<'w>(&'static self, line: Line<'w>) -> BuiltStore<'w, S> {
        BuiltStore { store: self.allocate(&line), built: self, words: PhantomData }
    }

    fn allocate(&'static self, line: &Line<'_>) -> *mut u8 {
        // SAFETY: the room starts with a head, so it is not empty, and has each slot at the offset of
        // its step. `Items` promises that all zeros is a valid slot; a `NestedRoom` is written out.
        unsafe {
            let store = alloc::alloc_zeroed(self.store);
            if store.is_null() {
                alloc::handle_alloc_error(self.store);
            }
            store.cast::<StoreHead<'_, S>>().write(StoreHead {
                line: *line,
                built: self,
                chosen: None,
            });
            for (number, (step, (_, inner))) in self.plan.steps.iter().zip(&self.rows).enumerate() {
                if let (Some(built), false) = (inner, self.plan.table.rows[number].is(bit::COMMAND))
                {
                    let room = NestedRoom { tag: Tag::Absent, built, store: core::ptr::null_mut() };
                    store.add(step.slot as usize).cast::<NestedRoom<S>>().write(room);
                }
            }
            store
        }
    }

    /// # Safety
    /// Here and in `chosen`, `store` is from `allocate`, with the lifetime of `line`.
    unsafe fn choose(store: *mut u8, link: u16, line: &Line<'_>) -> *mut u8 {
        let head = store.cast::<StoreHead<'_, S>>();
        // SAFETY: the caller's promise. A view may refer to the line, so that is not touched.
        let (built, chosen) = unsafe { ((*head).built, &mut (*head).chosen) };
        let mut rows = built.plan.table.rows.iter().zip(&built.rows);
        match rows.find(|(row, _)| row.is(bit::COMMAND) && row.link == link) {
            Some((_, (_, Some(inner)))) if chosen.is_none() => {
                chosen.insert((link, inner.allocate(line))).1
            }
            _ => chosen.filter(|made| made.0 == link).map_or(core::ptr::null_mut(), |made| made.1),
        }
    }

    unsafe fn chosen(store: *const u8) -> Option<(u16, *const u8)> {
        // SAFETY: the caller's promise.
        let (link, store) = unsafe { (*store.cast::<StoreHead<'_, S>>()).chosen }?;
        Some((link, store.cast_const()))
    }

    /// # Safety
    /// Here and in the next two, `slot` points to a `NestedRoom`, to which no reference is alive.
    unsafe fn open(slot: *mut u8, line: &Line<'_>) -> *mut u8 {
        // SAFETY: the caller's promise.
        let room = unsafe { &mut *slot.cast::<NestedRoom<S>>() };
        if room.store.is_null() {
            (room.tag, room.store) = (Tag::Named, room.built.allocate(line));
        }
        room.store
    }

    unsafe fn opened(slot: *const u8) -> *const u8 {
        // SAFETY: the caller's promise.
        unsafe { (*slot.cast::<NestedRoom<S>>()).store }
    }

    unsafe fn clear(slot: *mut u8) {
        // SAFETY: the caller's promise.
        let room = unsafe { &mut *slot.cast::<NestedRoom<S>>() };
        (room.tag, room.store) = (Tag::Absent, core::ptr::null_mut());
    }
}

/// The result of a [`Built`] declaration. It alone reaches its slots, and those inside them.
pub struct BuiltStore<'w, S: 'static> {
    store: *mut u8,
    built: &'static Built<S>,
    words: Invariant<&'w ()>,
}

impl<'w, S: Copy> BuiltStore<'w, S> {
    pub fn frame(&mut self) -> Frame<'_, 'w> {
        // SAFETY: the plan, the declaration and the store belong together, and `self` is borrowed.
        unsafe { Frame::new(&self.built.plan, self.built.params.as_ptr().cast(), self.store) }
    }

    pub fn view(&self) -> BuiltView<'_, 'w, S> {
        BuiltView { store: self.store, built: self.built, borrow: PhantomData }
    }
}

/// A [`BuiltStore`], or one inside it, that can be read.
#[derive(Clone, Copy)]
pub struct BuiltView<'a, 'w, S: 'static> {
    store: *const u8,
    built: &'static Built<S>,
    borrow: PhantomData<&'a BuiltStore<'w, S>>,
}

impl<'a, 'w, S: Copy> BuiltView<'a, 'w, S> {
    pub fn untyped(self) -> View<'a, 'w> {
        // SAFETY: the store has this plan, and is borrowed for `'a`.
        unsafe { View::new(&self.built.plan, self.store) }
    }

    /// The slot of this row, if it has the layout `L`.
    pub fn slot<L: Layout>(self, number: usize) -> Option<&'a L::Slot<'w>> {
        let (layout, _) = self.built.rows.get(number)?;
        let slot = self.store.wrapping_add(self.built.plan.steps[number].slot as usize);
        // SAFETY: the layout has been checked, and nothing is written during `'a`.
        (*layout == TypeId::of::<L>()).then(|| unsafe { &*slot.cast() })
    }

    /// The result of the subcommand or the sub-options in this row, if it has one.
    pub fn inner(self, number: usize) -> Option<Self> {
        let (row, built) =
            (self.built.plan.table.rows.get(number)?, self.built.rows.get(number)?.1?);
        // SAFETY: a row with something inside it is a subcommand, or else its slot is a `NestedRoom`.
        let store = unsafe {
            match row.is(bit::COMMAND) {
                true => Built::<S>::chosen(self.store).filter(|(link, _)| *link == row.link)?.1,
                false => {
                    Built::<S>::opened(self.store.add(self.built.plan.steps[number].slot as usize))
                }
            }
        };
        (!store.is_null()).then_some(Self { store, built, borrow: PhantomData })
    }
}
