//! One element of a list, and the node that its type gives.
#![expect(unsafe_code, reason = "the plan's functions get their typed arguments as raw pointers")]

use core::marker::PhantomData;
use core::mem::offset_of;

use super::choice::{Choice, Either};
use super::form::{Form, Rowless, Void};
use super::inner::Members;
use super::items::{Items, Kind, Node, ParamFacts, aliases};
use super::role::{self, Nothing, Role};
use super::settings::Modifier;
use super::store::Store;
use crate::engine::describe::About;
use crate::engine::fill::{Extras, Texts};
use crate::error::ErrorKind;
use crate::table::{Id, Row, bit};
use crate::types::key::verdict::Subcommand;
use crate::types::key::{Insert, MaybeKey};
use crate::types::marker::Param;
use crate::value::{Convert, Input, More};

impl<Short, Long, R, F, Settings: Copy> Clone for Param<Short, Long, R, F, Settings> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Short, Long, R, F, Settings: Copy> Copy for Param<Short, Long, R, F, Settings> {}

/// What stands last in a chain that has no parameter yet.
pub type Start = Param<(), (), Nothing, Rowless, ()>;

/// What is `Table` with this parameter's keys in it?
///
/// A parameter's keys go in only when the next one is added, since until then a modifier may
/// still change its form.
pub trait Commit<Table> {
    type Table;
}

impl<Table, Short, Long, R, F, Settings> Commit<Table> for Param<Short, Long, R, F, Settings>
where
    Table: Insert<Short, F, Table: Insert<Long, F>>,
{
    type Table = <<Table as Insert<Short, F>>::Table as Insert<Long, F>>::Table;
}

/// What all parameters with this form and these settings share.
struct Shared<F, Settings>(PhantomData<(F, Settings)>);

impl<F: Form, Settings: Modifier<F::Value>> Shared<F, Settings> {
    const BITS: u64 = {
        let picky = Settings::BITS & (bit::CHOICES | bit::RANGE | bit::CHECK | bit::DELIMITED) != 0;
        let withdrawn = if picky { bit::ANY_TEXT | bit::ANY_BYTES } else { 0 };
        (F::BITS | Settings::BITS) & !withdrawn
    };

    const EXTRAS: &'static Extras = &Extras {
        default: if Self::has(bit::DEFAULT) { Some(Self::default) } else { None },
        texts: if Self::has(bit::VARIABLE | bit::DEFAULT_TEXT | bit::DELIMITED) {
            Some(Self::texts)
        } else {
            None
        },
        relations: if Self::has(bit::RULES | bit::EFFECT) { Settings::RELATIONS } else { None },
        nested: if let Some((nested, _)) = Settings::INNER { Some(nested) } else { None },
    };

    /// The node, but for the keys and the role.
    const BLUEPRINT: ParamFacts = ParamFacts {
        row: Row { bits: Self::BITS as u32, words: F::Value::WORDS, ..Row::NONE },
        take: Self::take,
        extras: match Self::EXTRAS {
            Extras { default: None, texts: None, relations: None, nested: None } => None,
            extras => Some(extras),
        },
        relations: Settings::RELATIONS,
        describe: if Settings::DESCRIBES || !F::Value::HINTS.is_none() {
            Some(Self::describe)
        } else {
            None
        },
    };

    const NODE: Node = {
        let (inner_bits, inner_depth) = match Settings::INNER {
            Some((_, node)) if Self::has(bit::NESTED) => (node.bits | bit::INNER, 0),
            Some((_, node)) => (node.bits, node.depth + 1),
            None => (0, 0),
        };
        let aliases = aliases(Settings::RELATIONS);
        let bits = Self::BITS | inner_bits | if aliases > 0 { bit::ALIAS } else { 0 };
        Node { params: 1, aliases, bits, depth: inner_depth, kind: Kind::Param(Self::BLUEPRINT) }
    };

    const fn has(bits: u64) -> bool {
        Self::BITS & bits != 0
    }

    /// # Safety
    /// Here and below, `settings` points to a `Settings`, and `slot` to an `F::Slot` that nothing
    /// else refers to. Only here may they be null.
    #[inline(always)]
    unsafe fn take<'w>(
        settings: *const u8,
        slot: *mut u8,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        // SAFETY: the caller's promise.
        unsafe {
            F::take(
                settings.cast::<Settings>().as_ref(),
                slot.cast::<F::Slot<'w>>().as_mut(),
                input,
                more,
            )
        }
    }

    #[inline]
    unsafe fn default(settings: *const u8, slot: *mut u8) {
        // SAFETY: the caller's promise.
        let (settings, slot) = unsafe { (&*settings.cast::<Settings>(), &mut *slot.cast()) };
        if let Some(default) = settings.default() {
            F::preset(slot, default);
        }
    }

    unsafe fn texts(settings: *const u8) -> Texts {
        let mut texts = Texts::NONE;
        // SAFETY: the caller's promise.
        unsafe { &*settings.cast::<Settings>() }.texts(&mut texts);
        texts
    }

    unsafe fn describe(settings: *const u8, about: &mut About<'_>) {
        if const { !F::Value::HINTS.is_none() } {
            about.hints = F::Value::HINTS;
        }
        // SAFETY: the caller's promise, which holds for as long as `about` lives.
        unsafe { &*settings.cast::<Settings>() }.describe(about);
    }
}

const fn keyed(mut node: Node, short: Id, long: Id, role: u64) -> Node {
    node.bits |= role;
    if let Kind::Param(ParamFacts { row, .. }) = &mut node.kind {
        (row.short, row.name) = (short.short, long.name);
        row.bits |= role as u32;
        let (bare, option, many) = (row.is(bit::BARE), row.is(bit::OPTION), row.is(bit::MANY));
        node.bits |= ((bare && many) as u64 * bit::BARE_LIST)
            | ((bare && !many) as u64 * bit::BARE_SINGLE)
            | ((option && many) as u64 * bit::NAMED_LIST)
            | (long.name.is_empty() as u64 * bit::NAMELESS)
            | (short.short.is_ascii_digit() as u64 * bit::DIGIT);
    }
    node
}

// SAFETY: a `Param` is its settings, which start with the help text; `Form` vouches for the slot.
unsafe impl<Short, Long, R, F, Settings> Items for Param<Short, Long, R, F, Settings>
where
    Short: MaybeKey + 'static,
    Long: MaybeKey + 'static,
    R: Role,
    F: Form,
    Settings: Modifier<F::Value>,
{
    const NODE: &'static Node = &keyed(Shared::<F, Settings>::NODE, Short::ID, Long::ID, R::BITS);
    type Slots<'w> = F::Slot<'w>;
    type Chosen<'w, Earlier: Choice<'w>> = Earlier;
}

// SAFETY: as above. The builder starts the settings with the `Inner` of this very `List`.
unsafe impl<Key, Table, List, Settings> Items
    for Param<(), Key, role::Command, Subcommand<Table, List>, Settings>
where
    Key: MaybeKey + 'static,
    Table: 'static,
    List: Items,
    Settings: Modifier<bool>,
{
    const NODE: &'static Node =
        &keyed(Shared::<Void, Settings>::NODE, Id::NONE, Key::ID, bit::COMMAND);
    type Slots<'w> = <Void as Form>::Slot<'w>;
    type Chosen<'w, Earlier: Choice<'w>> = Either<Earlier, Store<'w, List>, Key>;
}

// SAFETY: the heading comes first, and the slots are the members' own.
unsafe impl<List: Items> Items for Param<(), (), Nothing, Rowless, Members<List>> {
    const NODE: &'static Node = &Node {
        bits: List::NODE.bits | bit::GROUP,
        kind: Kind::Group { members: List::NODE, settings: offset_of!(Members<List>, items) },
        ..*List::NODE
    };
    type Slots<'w> = List::Slots<'w>;
    type Chosen<'w, Earlier: Choice<'w>> = List::Chosen<'w, Earlier>;
}

// No modifier fits these two. With these, one that tries is a single compile error.
impl<T: Convert + ?Sized> Modifier<T> for () {}
impl<T: Convert + ?Sized, List: Items> Modifier<T> for Members<List> {}

// SAFETY: it holds nothing.
unsafe impl Items for Start {
    const NODE: &'static Node = <()>::NODE;
    type Slots<'w> = ();
    type Chosen<'w, Earlier: Choice<'w>> = Earlier;
}
