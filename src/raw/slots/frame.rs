//! A declaration and its result behind raw pointers, and the safe operations on them.
//!
//! One invariant carries it all: a frame's plan was computed from the very types that its two
//! pointers point to. Then each step's offsets lead to that parameter's settings and slot, its
//! functions expect those types, and its row's bits tell how the slot starts.
//!
//! A frame is `Copy`, so it is treated like a `Cell`: no reference to a slot is handed to code that
//! could hold another frame, and nothing that a frame points into is ever taken away.

use core::any::TypeId;
use core::marker::PhantomData;

use super::plan::{Extras, FillStep, Plan, SlotAccess};
use super::slot::{ListHead, Tag, Tagged};
use crate::engine::facts::{Relation, Texts};
use crate::engine::scan::{Gaps, Line};
use crate::error::ErrorKind;
use crate::raw::Captured;
use crate::table::{Id, Row, Table, bit};
use crate::value::{Convert, Input, More};

/// A result that can be read.
#[derive(Clone, Copy, Debug)]
pub struct View<'a, 'w> {
    plan: &'static Plan,
    store: *const u8,
    borrow: PhantomData<&'a Line<'w>>,
}

impl<'a, 'w> View<'a, 'w> {
    /// # Safety
    /// `store` points to a result with this plan, which is borrowed for `'a`.
    #[inline(always)]
    pub(super) unsafe fn new(plan: &'static Plan, store: *const u8) -> Self {
        Self { plan, store, borrow: PhantomData }
    }

    #[inline(always)]
    pub fn table(self) -> &'static Table {
        self.plan.table
    }

    #[inline]
    pub fn line(self) -> &'a Line<'w> {
        // SAFETY: a result starts with its line, which never changes.
        unsafe { &*self.store.cast() }
    }

    /// The parameters' rows, without the aliases.
    #[inline(always)]
    pub fn rows(self) -> &'static [Row] {
        self.table().rows.get(..self.plan.steps.len()).unwrap_or_default()
    }

    /// The slot of this row, read as a `T`, if the row has one of `bits`.
    ///
    /// # Safety
    /// The slot of a row with one of `bits` starts with a `T`.
    #[inline(always)]
    unsafe fn start<T: Copy>(self, number: usize, bits: u64) -> Option<T> {
        let step = self.plan.steps.get(number)?;
        let fits = bits == u64::MAX || self.table().rows.get(number)?.is(bits);
        // SAFETY: the invariant, and the caller's promise.
        fits.then(|| unsafe { *self.store.add(step.slot as usize).cast() })
    }

    #[inline(always)]
    pub fn tag(self, number: usize) -> Tag {
        // SAFETY: every slot starts with a tag.
        unsafe { self.start(number, u64::MAX) }.unwrap_or(Tag::Absent)
    }

    /// The value of a flag, if it has one.
    #[inline]
    pub fn flag(self, number: usize) -> Option<bool> {
        // SAFETY: a flag's slot starts with its value.
        unsafe { self.start::<Tagged<bool>>(number, bit::FLAG) }?.value().copied()
    }

    pub fn list(self, number: usize) -> Option<ListHead<'w>> {
        // SAFETY: a list's slot starts with its head.
        unsafe { self.start(number, bit::MANY) }
    }

    #[inline]
    pub fn has_chosen(self) -> bool {
        // SAFETY: the invariant.
        self.plan.choose.is_some_and(|choose| unsafe { (choose.find)(self.store) }.is_some())
    }

    /// The number of the chosen subcommand's row, and its result.
    pub fn chosen(self) -> Option<(usize, Self)> {
        // SAFETY: the invariant.
        let (link, store) = unsafe { (self.plan.choose?.find)(self.store) }?;
        let number = self.rows().iter().position(|row| row.is(bit::COMMAND) && row.link == link)?;
        let plan = self.plan.steps.get(number)?.extras?.nested?.plan;
        // SAFETY: the row with this `link` is the one whose result `find` gave.
        Some((number, unsafe { Self::new(plan, store) }))
    }

    /// The result of this row's sub-options, if it has any.
    pub fn nested(self, number: usize) -> Option<Self> {
        let step = self.plan.steps.get(number)?;
        let nested = step.extras?.nested?;
        // SAFETY: the invariant.
        let store = unsafe { nested.slot?.1(self.store.add(step.slot as usize)) };
        // SAFETY: `nested.plan` is the plan of the result in the slot.
        (!store.is_null()).then(|| unsafe { Self::new(nested.plan, store) })
    }
}

/// A result being filled, and its declaration.
#[derive(Clone, Copy, Debug)]
pub struct Frame<'a, 'w> {
    view: View<'a, 'w>,
    settings: *const u8,
    /// Words go in, so `'w` may not shrink.
    invariant: PhantomData<*mut &'w ()>,
}

impl<'a, 'w> Frame<'a, 'w> {
    /// # Safety
    /// `settings` points to a declaration and `store` to its result, and `plan` is theirs. During
    /// `'a` both stay alive, and the result is reached only through this frame.
    #[inline(always)]
    pub(super) unsafe fn new(plan: &'static Plan, settings: *const u8, store: *mut u8) -> Self {
        // SAFETY: the caller's promise covers that of a view.
        Self { view: unsafe { View::new(plan, store) }, settings, invariant: PhantomData }
    }

    #[inline(always)]
    pub fn view(self) -> View<'a, 'w> {
        self.view
    }

    /// The parameter in this row.
    #[inline(always)]
    pub fn param(self, number: usize) -> Option<Field<'a, 'w>> {
        let plan = self.view.plan;
        Some(Field {
            frame: self,
            number,
            row: plan.table.rows.get(number)?,
            step: plan.steps.get(number)?,
        })
    }

    /// The parameter with this key.
    #[inline]
    pub fn keyed(self, id: Id) -> Option<Field<'a, 'w>> {
        self.param(self.view.table().number_of(id))
    }

    /// Every parameter, in declaration order.
    #[inline(always)]
    pub fn params(self) -> impl Iterator<Item = Field<'a, 'w>> {
        let plan = self.view.plan;
        let pairs = plan.table.rows.iter().zip(plan.steps).enumerate();
        pairs.map(move |(number, (row, step))| Field { frame: self, number, row, step })
    }

    /// Chooses the subcommand in this row. A command chooses only once, but gives that one again.
    #[inline]
    pub fn choose(self, number: usize, line: &Line<'w>) -> Option<Self> {
        let command = self.param(number).filter(|command| command.row.is(bit::COMMAND))?;
        let nested = command.extras()?.nested?;
        // SAFETY: the invariant; `make` gives the result of the subcommand with this `link`.
        unsafe {
            let store =
                (self.view.plan.choose?.make)(self.view.store.cast_mut(), command.row.link, line);
            let settings = command.settings().add(nested.settings);
            (!store.is_null()).then(|| Self::new(nested.plan, settings, store))
        }
    }
}

/// One parameter of a [`Frame`].
#[derive(Clone, Copy, Debug)]
pub struct Field<'a, 'w> {
    frame: Frame<'a, 'w>,
    number: usize,
    row: &'static Row,
    step: &'static FillStep,
}

impl<'a, 'w> Field<'a, 'w> {
    #[inline(always)]
    pub fn number(self) -> usize {
        self.number
    }

    #[inline(always)]
    pub fn row(self) -> &'static Row {
        self.row
    }

    #[inline(always)]
    pub fn frame(self) -> Frame<'a, 'w> {
        self.frame
    }

    /// Whether the two are one parameter.
    #[inline(always)]
    pub fn is(self, other: Field<'_, '_>) -> bool {
        self.number == other.number && self.frame.view.store == other.frame.view.store
    }

    #[inline(always)]
    fn settings(self) -> *const u8 {
        self.frame.settings.wrapping_add(self.step.settings as usize)
    }

    #[inline(always)]
    fn slot(self) -> *mut u8 {
        self.frame.view.store.cast_mut().wrapping_add(self.step.slot as usize)
    }

    #[inline(always)]
    fn extras(self) -> Option<&'static Extras> {
        self.step.extras
    }

    #[inline]
    pub fn line(self) -> &'a Line<'w> {
        self.frame.view.line()
    }

    pub fn help(self) -> &'static str {
        // SAFETY: settings start with the help text.
        unsafe { *self.settings().cast() }
    }

    #[inline]
    pub fn texts(self) -> Texts {
        // SAFETY: the invariant.
        self.extras()
            .and_then(|extras| extras.texts)
            .map_or(Texts::NONE, |texts| unsafe { texts(self.settings()) })
    }

    #[inline]
    pub fn relations(self) -> impl Iterator<Item = &'static Relation> {
        core::iter::successors(self.extras().and_then(|extras| extras.relations), |relation| {
            relation.earlier
        })
    }

    #[inline(always)]
    pub fn tag(self) -> Tag {
        // SAFETY: every slot starts with a tag.
        unsafe { *self.slot().cast() }
    }

    /// Whether the parameter is neither cleared nor a flag that is off.
    #[inline]
    pub fn is_on(self) -> bool {
        self.tag() != Tag::Cleared && self.frame.view.flag(self.number) != Some(false)
    }

    /// Changes where a present value is said to come from.
    #[inline(always)]
    pub fn retag(self, tag: Tag) {
        if self.tag() != Tag::Absent && tag != Tag::Absent {
            // SAFETY: all variants of `Tagged` but `Absent` have the same layout.
            unsafe { *self.slot().cast() = tag };
        }
    }

    /// Converts and checks a value, and stores it if `keep` is set.
    #[inline(always)]
    pub fn take(
        self,
        keep: bool,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        let slot = if keep { self.slot() } else { core::ptr::null_mut() };
        // SAFETY: the invariant.
        unsafe { (self.step.take)(self.settings(), slot, input, more) }
    }

    /// Turns a flag on or off. Says whether the parameter is one.
    #[inline(always)]
    pub fn set_flag(self, on: bool) -> bool {
        // SAFETY: a flag's slot starts with its value.
        self.row.is(bit::FLAG).then(|| unsafe { *self.slot().cast() = Tagged::Named(on) }).is_some()
    }

    /// Stores the typed default. Says whether there is one.
    #[inline(always)]
    pub fn apply_default(self) -> bool {
        // SAFETY: the invariant.
        self.extras()
            .and_then(|extras| extras.default)
            .map(|default| unsafe { default(self.settings(), self.slot()) })
            .is_some()
    }

    /// Changes the head of a list. Does nothing to any other parameter.
    #[inline(always)]
    pub fn edit_list(self, edit: impl FnOnce(&mut ListHead<'w>) + Send) {
        if self.row.is(bit::MANY) {
            // SAFETY: a list's slot starts with its head. A frame is not `Send`, so `edit` holds none.
            edit(unsafe { &mut *self.slot().cast() });
        }
    }

    /// The frame of this parameter's sub-options, which become present.
    pub fn open(self, line: &Line<'w>) -> Option<Frame<'a, 'w>> {
        let nested = self.extras()?.nested?;
        // SAFETY: the invariant; `open` gives the result in the slot.
        unsafe {
            let store = nested.slot?.0(self.slot(), line);
            Some(Frame::new(nested.plan, self.settings().add(nested.settings), store))
        }
    }

    /// The parameter that one of this parameter's relations acts on.
    #[inline]
    pub fn target(self, relation: &Relation) -> Option<Self> {
        self.frame.keyed(*relation.keys.first()?)
    }

    /// Applies the value that one of this parameter's relations holds to `other`.
    #[inline]
    pub fn apply(self, relation: &Relation, other: Self) -> bool {
        self.call(relation.position, other, &mut None)
    }

    /// Whether `other` has the value that one of this parameter's relations is narrowed to.
    #[inline]
    pub fn compare(self, relation: &Relation, other: Self, value: &mut Option<Captured>) -> bool {
        self.call(relation.position.wrapping_add(1), other, value)
    }

    #[inline]
    fn call(self, position: u8, other: Self, value: &mut Option<Captured>) -> bool {
        let apply = self.extras().and_then(|extras| extras.apply);
        // SAFETY: the invariant.
        apply.is_some_and(|apply| unsafe { apply(self.settings(), position, other, value) })
    }

    #[inline]
    fn as_target(self) -> Option<&'static SlotAccess> {
        self.frame.view.plan.targets.get(self.number).copied()
    }

    /// Does what `clears` does, in a command where some parameter acts on another.
    pub fn clear(self) {
        // SAFETY: the invariant.
        self.as_target().inspect(|target| unsafe { (target.clear)(self.slot()) });
    }

    /// Makes the parameter absent again. A list's options then count from the word at `from`.
    pub fn withdraw(self, from: usize) {
        // Where a plan has no targets, no rule can withdraw a value that has to be dropped.
        self.clear();
        // SAFETY: every slot starts with a tag, and an absent one is valid whatever follows.
        unsafe { *self.slot().cast() = Tag::Absent };
        self.edit_list(|ListHead { items, text, .. }| {
            (items.len, items.from, items.bare_end) = (0, from, 0);
            (items.gaps, *text) = (Gaps::UNKNOWN, Tagged::Absent);
        });
    }

    /// The start of the slot, if this is a parameter with one value of type `T`.
    fn tagged<T: Convert + ?Sized>(self) -> Option<*mut Tagged<T::Output<'w>>> {
        (self.as_target()?.value?() == TypeId::of::<T>()).then(|| self.slot().cast())
    }

    /// Stores a value, if it has this parameter's type. Says whether it has.
    pub fn set<T: Convert + ?Sized>(self, value: T::Output<'w>) -> bool {
        // SAFETY: the type has been checked. The old value is dropped once it is out of the slot.
        self.tagged::<T>().map(|slot| unsafe { slot.replace(Tagged::Named(value)) }).is_some()
    }

    /// Whether this parameter has a value of type `T` that passes a test.
    pub fn holds<T: Convert + ?Sized, With: 'static>(
        self,
        test: fn(&T::Output<'w>, &With) -> bool,
        with: &With,
    ) -> bool {
        // SAFETY: the type has been checked, and `test` can reach no frame.
        let value = self.tagged::<T>().and_then(|slot| unsafe { &*slot }.value());
        value.is_some_and(|value| test(value, with))
    }
}
