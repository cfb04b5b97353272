//! How to fill and how to describe one command: flat arrays that the compiler makes of its nodes.
//!
//! Each is linked only into a program that refers to it.

use core::any::TypeId;
use core::marker::PhantomData;
use core::mem::offset_of;

use super::frame::Field;
use super::items::{Items, Leaf, Node, Shape, SlotOf, Stored};
use super::slot::{Layout, Opening};
use super::store::Store;
use crate::engine::facts::{self, Facts, Relation, Texts};
use crate::engine::notes::{Notes, Prose};
use crate::engine::scan::Line;
use crate::error::ErrorKind;
use crate::raw::Captured;
use crate::table::{DEEPEST, Id, Row, Table, bit, build_index, cells};
use crate::ty::Invariant;
use crate::value::{Input, More};

/// Converts and checks a value. Unless `slot` is null, stores it there.
pub(super) type TakeFn = for<'w> unsafe fn(
    param: *const u8,
    slot: *mut u8,
    &mut Input<'w>,
    More<'_, 'w>,
) -> Result<(), ErrorKind>;

/// A row of `table` has `MANY` only if its slot starts with a list's head, and `FLAG` only if with a
/// flag. It has `COMMAND` only if it is a subcommand, and `link` is then its number among those.
#[derive(Debug)]
pub struct Plan {
    pub(super) table: &'static Table,
    /// One for each row that is not an alias.
    pub(super) steps: &'static [FillStep],
    /// One for each step, or none if no parameter acts on another.
    pub(super) targets: &'static [&'static SlotAccess],
    pub(super) choose: Option<Choose>,
}

/// How to reach the result of the chosen subcommand, from the start of its parent's.
#[derive(Clone, Copy, Debug)]
pub(super) struct Choose {
    /// Chooses the subcommand with this `link`, with an empty result. If one is chosen already,
    /// gives its result, or null if it is another.
    pub make: unsafe fn(*mut u8, u16, &Line<'_>) -> *mut u8,
    /// Gives the `link` and the result of the chosen one.
    pub find: unsafe fn(*const u8) -> Option<(u16, *const u8)>,
}

/// How to fill one parameter.
#[derive(Clone, Copy, Debug)]
pub(super) struct FillStep {
    /// Its offset in the declaration. It starts with its help text.
    pub settings: u32,
    /// The offset of its slot in the result.
    pub slot: u32,
    pub take: TakeFn,
    pub extras: Option<&'static Extras>,
}

/// What only some parameters need. The functions take the parameter first.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extras {
    /// Stores the typed default in the slot.
    pub default: Option<unsafe fn(*const u8, *mut u8)>,
    pub texts: Option<unsafe fn(*const u8) -> Texts>,
    pub relations: Option<&'static Relation>,
    pub apply: Option<unsafe fn(*const u8, u8, Field<'_, '_>, &mut Option<Captured>) -> bool>,
    pub nested: Option<&'static Nested>,
}

/// The parameters inside a subcommand, or inside a list of sub-options.
#[derive(Debug)]
pub(super) struct Nested {
    pub plan: &'static Plan,
    /// The offset of their declaration in the parameter.
    pub settings: usize,
    /// For sub-options: how to open the result in the slot, and how to find it.
    pub slot: Option<(unsafe fn(*mut u8, &Line<'_>) -> *mut u8, unsafe fn(*const u8) -> *const u8)>,
}

/// What another parameter needs in order to act on a slot.
#[derive(Debug)]
pub(super) struct SlotAccess {
    /// The value type, if the slot starts with a `Tagged` value.
    pub value: Option<fn() -> TypeId>,
    pub clear: unsafe fn(*mut u8),
}

impl SlotAccess {
    pub const fn of<F: Stored>() -> &'static Self {
        /// # Safety
        /// `slot` is that of the form `F`, and no reference to it is alive.
        unsafe fn clear<F: Stored>(slot: *mut u8) {
            // SAFETY: the caller's promise.
            F::clear(unsafe { &mut *slot.cast::<SlotOf<'_, F>>() });
        }
        &const {
            let value = match <F::Layout>::OPENING {
                Opening::Flag | Opening::Value => {
                    Some(TypeId::of::<<F::Layout as Layout>::Value> as fn() -> TypeId)
                }
                Opening::List | Opening::Tag => None,
            };
            Self { value, clear: clear::<F> }
        }
    }
}

/// How to describe one command.
#[derive(Debug)]
pub(super) struct HelpPlan {
    pub table: &'static Table,
    /// One for each row that is not an alias.
    pub steps: &'static [HelpStep],
}

/// How to describe one parameter. The offsets are into the declaration.
#[derive(Clone, Copy, Debug)]
pub(super) struct HelpStep {
    pub settings: u32,
    /// Of its group's heading, or `u32::MAX`.
    pub heading: u32,
    /// Adds what the parameter holds beyond its help text.
    pub describe: Option<unsafe fn(*const u8, &mut About<'_>)>,
}

/// Everything that is known of one parameter or subcommand.
pub type About<'p> = Notes<'p, Command<'p>>;

/// The declaration of a program, a subcommand or a set of sub-options.
#[derive(Clone, Copy, Debug)]
pub struct Command<'p> {
    pub prose: &'p Prose,
    pub(super) plan: &'static HelpPlan,
    /// The list that the plan was made for, borrowed for `'p`.
    pub(super) settings: *const u8,
}

impl<'p> Command<'p> {
    #[inline]
    pub fn table(&self) -> &'static Table {
        self.plan.table
    }

    /// How many rows can be described.
    #[inline]
    pub fn len(&self) -> usize {
        self.plan.steps.len()
    }

    /// Shows `visit` what is known of the row with this number, if there is one. Moving that out would
    /// link `memcpy` into firmware.
    #[inline(never)]
    pub fn visit(&self, number: usize, visit: &mut dyn FnMut(&mut About<'p>)) {
        let Some((row, step)) = self.table().rows.get(number).zip(self.plan.steps.get(number))
        else {
            return;
        };
        // SAFETY: the plan's offsets and functions are those of the declaration, borrowed for `'p`.
        unsafe {
            let param = self.settings.add(step.settings as usize);
            let mut about = About::plain(number, row, *param.cast());
            about.table = self.table();
            if step.heading != u32::MAX {
                about.heading = *self.settings.add(step.heading as usize).cast();
            }
            if let Some(describe) = step.describe {
                describe(param, &mut about);
            }
            visit(&mut about);
        }
    }
}

/// Where in a result of `List` one parameter is.
pub struct Location<List> {
    pub number: usize,
    pub(super) offset: usize,
    pub(super) link: u16,
    pub(super) layout: fn() -> TypeId,
    list: Invariant<List>,
}

impl<List> Clone for Location<List> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<List> Copy for Location<List> {}

/// The constants of a list of parameters, or with `INNER` of sub-options.
pub struct Compiled<List, const INNER: bool = false>(PhantomData<List>);

impl<List: Items, const INNER: bool> Compiled<List, INNER> {
    const FLAT: Flat = flat::<List, INNER>();

    pub const TABLE: &'static Table = Self::FLAT.table;

    /// A subcommand's condition may ask about a value here. A rule may withdraw a value that has to
    /// be dropped, or ask whether a counter from a variable is zero.
    const HAS_TARGETS: bool = Self::TABLE.is(bit::EFFECT)
        || List::NODE.totals.bits & bit::CONDITION != 0
        || (Self::TABLE.is(bit::RULES)
            && (Self::TABLE.is(bit::VARIABLE | bit::NESTED)
                || core::mem::needs_drop::<List::Slots<'static>>()));

    pub(super) const PLAN: &'static Plan = &Plan {
        table: Self::TABLE,
        steps: Self::FLAT.steps,
        targets: if Self::HAS_TARGETS { Self::FLAT.targets } else { &[] },
        choose: if Self::TABLE.is(bit::COMMAND) { Some(Store::<List>::CHOOSE) } else { None },
    };

    #[inline]
    pub fn command<'p>(prose: &'p Prose, declaration: &'p List) -> Command<'p> {
        let plan = &const { HelpPlan { table: Self::TABLE, steps: Self::FLAT.help } };
        Command { prose, plan, settings: core::ptr::from_ref(declaration).cast() }
    }

    /// Where the parameter or subcommand with this key is.
    pub const fn locate(id: Id) -> Location<List> {
        let number = Self::TABLE.number_of(id);
        // SAFETY: see `Flat::located`.
        let located = unsafe { &*Self::FLAT.located };
        // The types compare only hashes, so a typo that shares one with a key gets this far.
        assert!(number < located.len(), "nothing is declared with this name");
        let (offset, link) = (located[number].slot, Self::TABLE.rows[number].link);
        let layout = located[number].leaf().erased.layout;
        Location { number, offset, link, layout, list: PhantomData }
    }
}

#[derive(Clone, Copy)]
struct Flat {
    table: &'static Table,
    /// From a `&'static`; raw for the reason that a node's pointers are.
    located: *const [Located],
    steps: &'static [FillStep],
    targets: &'static [&'static SlotAccess],
    help: &'static [HelpStep],
}

/// Picks arrays that are just long enough.
///
/// Stable Rust cannot size an array by a generic constant. A call in an arm that is not taken is
/// never evaluated, so a `match` over the lengths does the same.
const fn flat<List: Items, const INNER: bool>() -> Flat {
    assert!(List::NODE.totals.depth <= DEEPEST, "subcommands nest at most 7 deep");
    macro_rules! lengths {
        ($($len:literal)*) => {
            match List::NODE.len + List::NODE.totals.aliases {
                $(..=$len => Arrays::<List, INNER, $len, { cells($len) }>::flat(),)*
                _ => panic!("a command has at most 4,096 parameters and aliases"),
            }
        };
    }
    lengths!(0 1 2 3 4 5 6 7 8 9 10 11 12 14 16 20 24 32 48 64 96 128 192 256 512 1024 4096)
}

struct Arrays<List, const INNER: bool, const LEN: usize, const CELLS: usize>(PhantomData<List>);

/// An array with `$value` for each parameter, and `$unused` after those. A constant cannot use `map`.
macro_rules! for_each {
    ($located:expr, $unused:expr, |$at:ident| $value:expr) => {{
        let (mut all, mut rest): (_, &[Located]) = ([$unused; LEN], $located);
        while let [earlier @ .., $at] = rest {
            all[earlier.len()] = $value;
            rest = earlier;
        }
        all
    }};
}

impl<List: Items, const INNER: bool, const LEN: usize, const CELLS: usize>
    Arrays<List, INNER, LEN, CELLS>
{
    const LOCATED: &'static [Located] = first(
        &const { located::<LEN>(List::NODE, offset_of!(Store<'static, List>, slots)) },
        List::NODE.len,
    );
    const FACTS: &'static [Facts] =
        first(&const { all_facts::<LEN>(Self::LOCATED) }, List::NODE.len);
    const ROWS: &'static [Row] = first(
        &const { rows::<LEN>(Self::FACTS, INNER) },
        List::NODE.len + List::NODE.totals.aliases,
    );
    const TABLE: &'static Table = &facts::table(
        Self::FACTS,
        Self::ROWS,
        &const { build_index::<CELLS>(Self::ROWS) },
        &const { commands::<LEN>(Self::FACTS) },
    );

    const fn flat() -> Flat {
        assert_fits(Self::TABLE, Self::LOCATED);
        Flat {
            table: Self::TABLE,
            located: Self::LOCATED,
            steps: first(&const { steps::<LEN>(Self::LOCATED) }, List::NODE.len),
            targets: first(&const { targets::<LEN>(Self::LOCATED) }, List::NODE.len),
            help: first(&const { help_steps::<LEN>(Self::LOCATED) }, List::NODE.len),
        }
    }
}

const fn first<T>(all: &[T], len: usize) -> &[T] {
    all.split_at(len).0
}

/// A parameter, and where it is in the declaration and in the result.
#[derive(Clone, Copy)]
struct Located {
    /// From a `&'static`, or null past the last parameter.
    leaf: *const Leaf,
    settings: usize,
    slot: usize,
    /// The offset of its group's heading.
    heading: Option<usize>,
}

impl Located {
    const fn leaf(&self) -> &'static Leaf {
        // SAFETY: see the field.
        unsafe { self.leaf.as_ref() }.expect("a parameter has been placed here")
    }
}

const fn located<const LEN: usize>(node: &'static Node, slot: usize) -> [Located; LEN] {
    let base = Located { leaf: core::ptr::null(), settings: 0, slot, heading: None };
    let mut all = [base; LEN];
    place(node, base, &mut all, node.len);
    all
}

/// Writes the parameters of `node`, which is at `base`, into `all` before `end`.
///
/// It loops along a chain and calls itself only for the last element, since constant evaluation
/// allows few nested calls.
const fn place(mut node: *const Node, mut base: Located, all: &mut [Located], mut end: usize) {
    loop {
        // SAFETY: see `Shape`.
        match unsafe { &(*node).shape } {
            Shape::Empty => return,
            Shape::Leaf(leaf) => return all[end - 1] = Located { leaf, ..base },
            &Shape::Link { earlier, last, settings, slot } => {
                let at =
                    Located { settings: base.settings + settings, slot: base.slot + slot, ..base };
                place(last, at, all, end);
                // SAFETY: as above.
                (node, end) = (earlier, end - unsafe { (*last).len });
            }
            &Shape::Group { members, settings } => {
                (base.heading, base.settings) = (Some(base.settings), base.settings + settings);
                node = members;
            }
        }
    }
}

/// Holds a table, which safe code has made, to what a [`Plan`] promises of it.
const fn assert_fits(table: &Table, located: &[Located]) {
    let (mut number, mut commands) = (0, 0);
    while number < located.len() {
        let (row, erased) = (&table.rows[number], located[number].leaf().erased);
        assert!(!row.is(bit::MANY) || matches!(erased.opening, Opening::List));
        assert!(!row.is(bit::FLAG) || matches!(erased.opening, Opening::Flag));
        assert!(row.is(bit::COMMAND) == erased.is_command);
        assert!(!erased.is_command || row.link == commands);
        (number, commands) = (number + 1, commands + erased.is_command as u16);
    }
}

const fn all_facts<const LEN: usize>(located: &[Located]) -> [Facts; LEN] {
    for_each!(located, Facts::NONE, |at| at.leaf().facts)
}

const fn rows<const LEN: usize>(params: &[Facts], inner: bool) -> [Row; LEN] {
    let mut rows = [Row::NONE; LEN];
    facts::write_rows(params, inner, &mut rows);
    rows
}

const fn commands<const LEN: usize>(params: &[Facts]) -> [&'static Table; LEN] {
    let mut tables = [&Table::EMPTY; LEN];
    facts::write_commands(params, &mut tables);
    tables
}

const fn offset(offset: usize) -> u32 {
    assert!(offset < u32::MAX as usize, "a parser or its result is too large");
    offset as u32
}

const fn steps<const LEN: usize>(located: &[Located]) -> [FillStep; LEN] {
    let take: TakeFn = |_, _, _, _| Err(ErrorKind::UnexpectedValue);
    for_each!(located, FillStep { settings: 0, slot: 0, take, extras: None }, |at| FillStep {
        settings: offset(at.settings),
        slot: offset(at.slot),
        take: at.leaf().erased.take,
        extras: at.leaf().erased.extras,
    })
}

const fn targets<const LEN: usize>(located: &[Located]) -> [&'static SlotAccess; LEN] {
    for_each!(located, &SlotAccess { value: None, clear: |_| {} }, |at| at.leaf().erased.target)
}

const fn help_steps<const LEN: usize>(located: &[Located]) -> [HelpStep; LEN] {
    for_each!(located, HelpStep { settings: 0, heading: u32::MAX, describe: None }, |at| HelpStep {
        settings: offset(at.settings),
        heading: if let Some(heading) = at.heading { offset(heading) } else { u32::MAX },
        describe: at.leaf().erased.describe,
    })
}
