//! A list of parameters as a type, and as a constant tree of offsets and erased functions.

use core::any::TypeId;
use core::marker::PhantomData;
use core::mem::offset_of;

use super::frame::Field;
use super::plan::{About, Command, Compiled, Extras, Nested, SlotAccess, TakeFn};
use super::slot::{EmptyLayout, FlagLayout, Keep, Layout, ListLayout, Opening, ValueLayout};
use super::store::{Choice, Chosen, CommandLayout, Either, Lone, NestedLayout, NestedSlot, Store};
use crate::engine::facts::{Facts, Relation, Texts, Totals};
use crate::engine::notes::Prose;
use crate::engine::scan::Line;
use crate::error::ErrorKind;
use crate::raw::Captured;
use crate::table::{Row, bit};
use crate::ty::{Batch, Link, Members, Nothing, Param, Rowless, Start};
use crate::value::{Convert, Input, More};

/// What does this part of a declaration put in a result, and how is that filled?
///
/// # Safety
/// `NODE` describes the layout of `Self` and of `Slots`, for which all zeros is a valid value.
/// `Chosen` adds the subcommands in the order of the node.
pub unsafe trait Items: Copy + 'static {
    const NODE: &'static Node;
    type Slots<'w>;
    /// `Earlier`, with this part's subcommands as further choices.
    type Chosen<'w, Earlier: Choice<'w>>: Choice<'w>;
}

/// A part of a declaration.
pub struct Node {
    /// How many rows it has, aliases aside.
    pub(super) len: usize,
    pub totals: Totals,
    pub(super) shape: Shape,
}

/// The pointers are from `&'static Node`. They are raw only so that the compiler, which validates
/// all that a constant refers to, does not go over a whole list again for each link.
pub(super) enum Shape {
    Empty,
    Leaf(Leaf),
    /// With the offsets of `last` in the declaration and in the slots.
    Link {
        earlier: *const Node,
        last: *const Node,
        settings: usize,
        slot: usize,
    },
    /// A heading, and the members at this offset.
    Group {
        members: *const Node,
        settings: usize,
    },
}

#[derive(Clone, Copy)]
pub(super) struct Leaf {
    pub facts: Facts,
    pub erased: &'static Erased,
}

/// What all parameters with one form and one type of settings share.
pub(super) struct Erased {
    pub opening: Opening,
    pub layout: fn() -> TypeId,
    pub take: TakeFn,
    pub extras: Option<&'static Extras>,
    pub target: &'static SlotAccess,
    pub describe: Option<unsafe fn(*const u8, &mut About<'_>)>,
    pub is_command: bool,
}

impl Node {
    pub const fn len(&self) -> usize {
        self.len
    }

    /// What is known of the row with this number.
    pub const fn facts(&self, mut number: usize) -> &Facts {
        let mut node = self;
        loop {
            // SAFETY: see `Shape`.
            node = unsafe {
                match &node.shape {
                    Shape::Empty => return &Facts::NONE,
                    Shape::Leaf(leaf) => return &leaf.facts,
                    Shape::Link { earlier, .. } if number < (**earlier).len => &**earlier,
                    Shape::Link { earlier, last, .. } => {
                        number -= (**earlier).len;
                        &**last
                    }
                    Shape::Group { members, .. } => &**members,
                }
            };
        }
    }
}

// SAFETY: it holds nothing.
unsafe impl Items for () {
    const NODE: &'static Node = &Node { len: 0, totals: Totals::NONE, shape: Shape::Empty };
    type Slots<'w> = ();
    type Chosen<'w, Earlier: Choice<'w>> = Earlier;
}

// SAFETY: it holds nothing.
unsafe impl Items for Start {
    const NODE: &'static Node = <()>::NODE;
    type Slots<'w> = ();
    type Chosen<'w, Earlier: Choice<'w>> = Earlier;
}

const fn link(earlier: &'static Node, last: &'static Node, settings: usize, slot: usize) -> Node {
    let (len, totals) = (earlier.len + last.len, earlier.totals.then(last.totals));
    Node { len, totals, shape: Shape::Link { earlier, last, settings, slot } }
}

// SAFETY: the offsets are the compiler's, and a lifetime does not change a layout.
unsafe impl<Front: Items, Last: Items> Items for Link<Front, Last> {
    const NODE: &'static Node = &link(
        Front::NODE,
        Last::NODE,
        offset_of!(Self, last),
        offset_of!(Link<Front::Slots<'static>, Last::Slots<'static>>, last),
    );
    type Slots<'w> = Link<Front::Slots<'w>, Last::Slots<'w>>;
    type Chosen<'w, Earlier: Choice<'w>> = Last::Chosen<'w, Front::Chosen<'w, Earlier>>;
}

// SAFETY: the heading comes first, and the slots are the members' own.
unsafe impl<List: Items> Items for Param<(), (), Nothing, Rowless, Members<List>> {
    const NODE: &'static Node = &Node {
        len: List::NODE.len,
        totals: List::NODE.totals.then(Totals { bits: bit::GROUP, ..Totals::NONE }),
        shape: Shape::Group { members: List::NODE, settings: offset_of!(Self, settings) },
    };
    type Slots<'w> = List::Slots<'w>;
    type Chosen<'w, Earlier: Choice<'w>> = List::Chosen<'w, Earlier>;
}

/// Which list does this type stand for?
pub trait StandsFor: 'static {
    /// That list.
    type List: Items;
}

/// The list that `Name` stands for. Its subcommands nest among themselves, not in those before it.
#[repr(transparent)]
pub struct Folded<Name: StandsFor>(
    pub Name::List,
    /// Spares the compiler a look at the list whenever it asks if this is `Sized`.
    pub (),
);

impl<Name: StandsFor> Clone for Folded<Name> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Name: StandsFor> Copy for Folded<Name> {}

// SAFETY: it is a transparent list.
unsafe impl<Name: StandsFor> Items for Folded<Name> {
    const NODE: &'static Node = Name::List::NODE;
    type Slots<'w> = <Name::List as Items>::Slots<'w>;
    type Chosen<'w, Earlier: Choice<'w>> = Either<Earlier, Chosen<'w, Name::List>>;
}

// SAFETY: it is a transparent list, its slots are transparent too, and its choice is the list's.
unsafe impl<Name: StandsFor> Items for Batch<Folded<Name>> {
    const NODE: &'static Node = Name::List::NODE;
    type Slots<'w> = FoldedSlots<'w, Name>;
    type Chosen<'w, Earlier: Choice<'w>> = Either<Earlier, FoldedChoice<'w, Name>>;
}

macro_rules! folded {
    ($($(#[$doc:meta])* $name:ident($inner:ty);)*) => {$(
        $(#[$doc])*
        #[repr(transparent)]
        pub struct $name<'w, Name: StandsFor>($inner, ());

        impl<'w, Name: StandsFor> Clone for $name<'w, Name> where $inner: Clone {
            fn clone(&self) -> Self {
                Self(self.0.clone(), ())
            }
        }

        impl<'w, Name: StandsFor> Copy for $name<'w, Name> where $inner: Copy {}
    )*};
}

folded! {
    /// The slots of the list that `Name` stands for.
    FoldedSlots(<Name::List as Items>::Slots<'w>);
    /// The subcommands of that list.
    FoldedChoice(Chosen<'w, Name::List>);
}

// SAFETY: it is the list's own choice.
unsafe impl<'w, Name: StandsFor> Choice<'w> for FoldedChoice<'w, Name> {
    type Keys = <Chosen<'w, Name::List> as Choice<'w>>::Keys;
    const COUNT: u16 = <Chosen<'w, Name::List>>::COUNT;

    #[inline]
    fn none() -> Self {
        Self(Choice::none(), ())
    }

    #[inline]
    fn make(&mut self, link: u16, line: &Line<'w>) -> *mut u8 {
        self.0.make(link, line)
    }

    #[inline]
    fn find(&self) -> Option<(u16, *const u8)> {
        self.0.find()
    }

    #[inline]
    fn find_mut(&mut self) -> Option<(u16, *mut u8)> {
        self.0.find_mut()
    }
}

/// Which slot does a parameter of this form have?
pub trait Stored: 'static {
    type Layout: Layout;

    /// Does what `clears` does to it. For a list, `fill` does that.
    fn clear(_slot: &mut SlotOf<'_, Self>) {}
}

pub type SlotOf<'w, Form> = <<Form as Stored>::Layout as Layout>::Slot<'w>;

/// What does a parameter of this form do, given its settings?
///
/// Each function but `take` is linked only if `BITS` has a bit that needs it.
pub trait Fills<Settings>: Stored {
    const BITS: u64;
    const WORDS: u8;
    const RELATIONS: Option<&'static Relation>;
    /// Whether `describe` does anything.
    const DESCRIBES: bool;

    /// Converts and checks a value, and stores it if there is a slot.
    fn take<'w>(
        settings: &Settings,
        slot: Option<&mut SlotOf<'w, Self>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind>;
    /// Stores the typed default.
    fn preset(settings: &Settings, slot: &mut SlotOf<'_, Self>);
    fn texts(settings: &Settings) -> Texts;
    /// Applies the value that the modifier at this position holds to a parameter. One that only
    /// compares it leaves it in `shown`, for a message.
    fn apply(
        settings: &Settings,
        position: u8,
        other: Field<'_, '_>,
        shown: &mut Option<Captured>,
    ) -> bool;
    fn describe<'p>(settings: &'p Settings, about: &mut About<'p>);
}

/// Which row do these keys and this role give?
pub trait Spelling: 'static {
    const ROW: Row;
    const BITS: u64;
}

/// The start of the settings of a subcommand, or of a list of sub-options.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Inner<List> {
    pub prose: Prose,
    pub items: List,
}

/// Do these settings start with an `Inner<List>`?
///
/// # Safety
/// They do.
pub unsafe trait Encloses<List> {}

// SAFETY: it is one.
unsafe impl<List> Encloses<List> for Inner<List> {}
// SAFETY: `Link` is `repr(C)`.
unsafe impl<List, Earlier: Encloses<List>, Last> Encloses<List> for Link<Earlier, Last> {}

/// The parameters inside a parameter.
#[derive(Clone, Copy)]
pub struct Enclosed {
    totals: Totals,
    nested: &'static Nested,
    command: unsafe fn(*const u8) -> Command<'static>,
}

/// Which parameters are inside one with this layout and these settings?
///
/// # Safety
/// `ENCLOSED` describes the `Inner` that the settings start with, and `Chosen` adds a subcommand
/// exactly if that has no slot.
pub unsafe trait Inside<Settings>: Layout {
    const ENCLOSED: Option<Enclosed>;
    type Chosen<'w, Earlier: Choice<'w>, Key>: Choice<'w>;
}

macro_rules! encloses_nothing {
    ($([$($generics:tt)*] $layout:ty;)*) => {$(
        // SAFETY: it claims nothing.
        unsafe impl<Settings, $($generics)*> Inside<Settings> for $layout {
            const ENCLOSED: Option<Enclosed> = None;
            type Chosen<'w, Earlier: Choice<'w>, Key> = Earlier;
        }
    )*};
}

encloses_nothing! {
    [] FlagLayout;
    [] EmptyLayout;
    [T: Convert + ?Sized, Keeping: Keep] ValueLayout<T, Keeping>;
    [T: Convert + ?Sized, Keeping: Keep] ListLayout<T, Keeping>;
}

/// Any parameter with these settings. `Param` is `repr(C)`, so they are all laid out alike.
type WithSettings<Settings> = Param<(), (), (), (), Settings>;

const fn enclosed<List: Items, Settings: Encloses<List>, const OPTIONS: bool>() -> Enclosed {
    /// # Safety
    /// `inner` points to an `Inner<List>`, which lives as long as the result is used.
    unsafe fn command<List: Items, const OPTIONS: bool>(inner: *const u8) -> Command<'static> {
        // SAFETY: the caller's promise.
        let inner: &Inner<List> = unsafe { &*inner.cast() };
        Compiled::<List, OPTIONS>::command(&inner.prose, &inner.items)
    }
    let nested = &const {
        // Clearing sub-options empties their store, which would leave a frame inside it dangling.
        let flat = List::NODE.totals.bits & (bit::COMMAND | bit::NESTED) == 0;
        assert!(flat || !OPTIONS, "sub-options have nothing inside them");
        Nested {
            plan: Compiled::<List, OPTIONS>::PLAN,
            settings: offset_of!(WithSettings<Settings>, settings) + offset_of!(Inner<List>, items),
            slot: match OPTIONS {
                true => Some((NestedSlot::<Store<List>>::open, NestedSlot::<Store<List>>::find)),
                false => None,
            },
        }
    };
    Enclosed { totals: List::NODE.totals, nested, command: command::<List, OPTIONS> }
}

// SAFETY: the choice is a store of the list that the settings hold.
unsafe impl<List: Items, Settings: Encloses<List>> Inside<Settings> for CommandLayout<List> {
    const ENCLOSED: Option<Enclosed> = Some(enclosed::<List, Settings, false>());
    type Chosen<'w, Earlier: Choice<'w>, Key> = Either<Earlier, Lone<Store<'w, List>, fn() -> Key>>;
}

// SAFETY: the slot has a store of the list that the settings hold.
unsafe impl<List: Items, Settings: Encloses<List>> Inside<Settings> for NestedLayout<List> {
    const ENCLOSED: Option<Enclosed> = Some(enclosed::<List, Settings, true>());
    type Chosen<'w, Earlier: Choice<'w>, Key> = Earlier;
}

/// Erases the functions of a form with these settings.
struct Eraser<F, Settings>(PhantomData<(F, Settings)>);

impl<F: Fills<Settings, Layout: Inside<Settings>>, Settings: 'static> Eraser<F, Settings> {
    const ENCLOSED: Option<Enclosed> = <F::Layout>::ENCLOSED;

    const EXTRAS: &'static Extras = &Extras {
        default: if Self::has(bit::DEFAULT) { Some(Self::preset) } else { None },
        texts: match Self::has(bit::VARIABLE | bit::DEFAULT_TEXT | bit::DELIMITED) {
            true => Some(Self::texts),
            false => None,
        },
        relations: if Self::has(bit::RULES | bit::EFFECT) { F::RELATIONS } else { None },
        apply: if Self::has(bit::EFFECT | bit::CONDITION) { Some(Self::apply) } else { None },
        nested: if let Some(enclosed) = Self::ENCLOSED { Some(enclosed.nested) } else { None },
    };

    const ERASED: &'static Erased = &Erased {
        opening: <F::Layout>::OPENING,
        layout: TypeId::of::<F::Layout>,
        take: Self::take,
        extras: match Self::EXTRAS {
            Extras { default: None, texts: None, relations: None, apply: None, nested: None } => {
                None
            }
            extras => Some(extras),
        },
        target: SlotAccess::of::<F>(),
        describe: if F::DESCRIBES || Self::ENCLOSED.is_some() {
            Some(Self::describe)
        } else {
            None
        },
        is_command: matches!(Self::EXTRAS.nested, Some(Nested { slot: None, .. })),
    };

    const fn has(bits: u64) -> bool {
        F::BITS & bits != 0
    }

    /// # Safety
    /// Here and below, `param` points to a parameter with these settings, which lives as long as the
    /// result is used; and `slot` to the slot of this form, to which no reference is alive.
    #[inline(always)]
    unsafe fn settings<'p>(param: *const u8) -> &'p Settings {
        // SAFETY: the caller's promise.
        unsafe { &(*param.cast::<WithSettings<Settings>>()).settings }
    }

    /// Only here may `slot` be null.
    unsafe fn take<'w>(
        param: *const u8,
        slot: *mut u8,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        // SAFETY: the caller's promise.
        unsafe {
            F::take(Self::settings(param), slot.cast::<SlotOf<'w, F>>().as_mut(), input, more)
        }
    }

    unsafe fn preset(param: *const u8, slot: *mut u8) {
        // SAFETY: the caller's promise.
        unsafe { F::preset(Self::settings(param), &mut *slot.cast()) }
    }

    unsafe fn texts(param: *const u8) -> Texts {
        // SAFETY: the caller's promise.
        F::texts(unsafe { Self::settings(param) })
    }

    unsafe fn apply(
        param: *const u8,
        position: u8,
        other: Field<'_, '_>,
        shown: &mut Option<Captured>,
    ) -> bool {
        // SAFETY: the caller's promise.
        F::apply(unsafe { Self::settings(param) }, position, other, shown)
    }

    unsafe fn describe(param: *const u8, about: &mut About<'_>) {
        // SAFETY: the caller's promise.
        let settings = unsafe { Self::settings(param) };
        if let Some(command) = const { command_of(Self::ENCLOSED) } {
            // SAFETY: `Inside` promises that the settings start with the `Inner` of this function.
            about.inner = Some(unsafe { command(core::ptr::from_ref(settings).cast()) });
        }
        F::describe(settings, about);
    }
}

const fn command_of(of: Option<Enclosed>) -> Option<unsafe fn(*const u8) -> Command<'static>> {
    if let Some(enclosed) = of { Some(enclosed.command) } else { None }
}

const fn leaf(
    mut facts: Facts,
    bits: u64,
    erased: &'static Erased,
    enclosed: Option<Enclosed>,
) -> Node {
    facts.row.bits = bits;
    let mut inner = Totals::NONE;
    if let Some(Enclosed { totals, nested, .. }) = enclosed {
        inner = totals;
        facts.command = if erased.is_command { Some(nested.plan.table) } else { None };
    }
    let totals = Totals::of(&facts, bits, inner);
    Node { len: 1, totals, shape: Shape::Leaf(Leaf { facts, erased }) }
}

// SAFETY: the functions are those of these settings and this slot; `Inside` vouches for the choice.
unsafe impl<Short, Long, Role, F, Settings> Items for Param<Short, Long, Role, F, Settings>
where
    (Short, Long, Role): Spelling,
    Short: 'static,
    Long: 'static,
    Role: 'static,
    F: Fills<Settings, Layout: Inside<Settings>>,
    Settings: Copy + 'static,
{
    const NODE: &'static Node = &leaf(
        Facts {
            row: Row { words: F::WORDS, ..<(Short, Long, Role)>::ROW },
            relations: F::RELATIONS,
            command: None,
        },
        F::BITS | <(Short, Long, Role)>::BITS,
        Eraser::<F, Settings>::ERASED,
        Eraser::<F, Settings>::ENCLOSED,
    );
    type Slots<'w> = SlotOf<'w, F>;
    type Chosen<'w, Earlier: Choice<'w>> =
        <F::Layout as Inside<Settings>>::Chosen<'w, Earlier, Long>;
}
