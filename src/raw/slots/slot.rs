//! What every slot has in common: its first byte is a [`Tag`], and all zeros mean absent.

use core::marker::PhantomData;

use crate::engine::scan::ItemSpan;
use crate::text::Word;
use crate::ty::{Forgets, Keeps, Link};
use crate::value::Convert;

/// Where a slot's value came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Tag {
    Absent,
    /// From an option.
    Named,
    /// From a bare word.
    Bare,
    /// From a flag that sets or toggles it.
    Set,
    /// A flag has emptied it.
    Cleared,
    Variable,
    Configured,
    Prompt,
    Default,
}

impl Tag {
    #[inline]
    pub fn is_on_line(self) -> bool {
        matches!(self, Self::Named | Self::Bare | Self::Set | Self::Cleared)
    }

    /// Whether an option has given the value, so that no bare word has to.
    #[inline]
    pub fn is_named(self) -> bool {
        matches!(self, Self::Named | Self::Set)
    }
}

/// A value and its [`Tag`]. The variants are in the same order, and all lay the value out alike,
/// so the tag of a present value can be changed by writing the one byte.
#[derive(Clone, Copy, Debug)]
#[repr(u8)]
pub enum Tagged<T> {
    Absent,
    Named(T),
    Bare(T),
    Set(T),
    Cleared(T),
    Variable(T),
    Configured(T),
    Prompt(T),
    Default(T),
}

macro_rules! value {
    ($held:expr) => {
        match $held {
            Tagged::Absent => None,
            Tagged::Named(value)
            | Tagged::Bare(value)
            | Tagged::Set(value)
            | Tagged::Cleared(value)
            | Tagged::Variable(value)
            | Tagged::Configured(value)
            | Tagged::Prompt(value)
            | Tagged::Default(value) => Some(value),
        }
    };
}

impl<T> Tagged<T> {
    #[inline]
    pub fn value(&self) -> Option<&T> {
        value!(self)
    }

    #[inline]
    pub fn value_mut(&mut self) -> Option<&mut T> {
        value!(self)
    }

    #[inline]
    pub fn take(&mut self) -> Option<T> {
        value!(core::mem::replace(self, Self::Absent))
    }
}

/// The start of a list's slot, the same for every item type.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct ListHead<'w> {
    pub tag: Tag,
    pub items: ItemSpan,
    /// The list's text, if that did not come from the command line.
    pub text: Tagged<Word<'w>>,
}

/// A declared value, and the way to copy it. A result keeps it, since it cannot go back to the
/// parser.
#[derive(Clone, Copy, Debug)]
pub struct DeclaredValue<Value> {
    pub value: Value,
    pub copy: fn(&Value) -> Value,
}

impl<Value> DeclaredValue<Value> {
    pub fn get(&self) -> Value {
        (self.copy)(&self.value)
    }

    pub fn duplicate(&self) -> Self {
        Self { value: self.get(), copy: self.copy }
    }
}

/// Does the slot keep a copy of the implicit value, or of a list's default?
///
/// # Safety
/// All zeros is a valid `Room`.
pub unsafe trait Keep: 'static {
    type Room<Value>;

    fn keep<Value>(room: &mut Self::Room<Value>, value: DeclaredValue<Value>);
    fn kept<Value>(room: &Self::Room<Value>) -> Option<&DeclaredValue<Value>>;
}

// SAFETY: the room is `()`.
unsafe impl Keep for Forgets {
    type Room<Value> = ();

    fn keep<Value>(_: &mut (), _: DeclaredValue<Value>) {}

    #[inline(always)]
    fn kept<Value>(_: &()) -> Option<&DeclaredValue<Value>> {
        None
    }
}

// SAFETY: all zeros is `Tagged::Absent`.
unsafe impl Keep for Keeps {
    type Room<Value> = Tagged<DeclaredValue<Value>>;

    fn keep<Value>(room: &mut Self::Room<Value>, value: DeclaredValue<Value>) {
        *room = Tagged::Default(value);
    }

    fn kept<Value>(room: &Self::Room<Value>) -> Option<&DeclaredValue<Value>> {
        room.value()
    }
}

/// What a slot starts with.
#[derive(Clone, Copy, Debug)]
pub enum Opening {
    /// A `Tagged<bool>`.
    Flag,
    /// A `Tagged` value of the layout's type.
    Value,
    /// A [`ListHead`].
    List,
    /// A [`Tag`] that says nothing of what follows it.
    Tag,
}

/// What does a slot of this kind hold?
///
/// # Safety
/// All zeros is a valid `Slot`, and it starts as `OPENING` says. `Value` is `bool` for a flag.
pub unsafe trait Layout: 'static {
    type Slot<'w>;
    type Value: Convert + ?Sized;
    const OPENING: Opening;
}

/// The layout of a flag.
pub struct FlagLayout;

// SAFETY: the slot is a `Tagged<bool>`.
unsafe impl Layout for FlagLayout {
    type Slot<'w> = Tagged<bool>;
    type Value = bool;
    const OPENING: Opening = Opening::Flag;
}

/// The layout of one value of type `T`.
pub struct ValueLayout<T: ?Sized, Keeping>(PhantomData<(Keeping, T)>);

// SAFETY: `Link` is `repr(C)`, and `Keep` vouches for what follows the value.
unsafe impl<T: Convert + ?Sized, Keeping: Keep> Layout for ValueLayout<T, Keeping> {
    type Slot<'w> = Link<Tagged<T::Output<'w>>, Keeping::Room<T::Output<'w>>>;
    type Value = T;
    const OPENING: Opening = Opening::Value;
}

/// The layout of a list of `T`.
pub struct ListLayout<T: ?Sized, Keeping>(PhantomData<(Keeping, T)>);

// SAFETY: as above. A `ListHead` is made of numbers, `bool`s, a `char` and tags, and the constant below
// does not compile if that changes.
unsafe impl<T: Convert + ?Sized, Keeping: Keep> Layout for ListLayout<T, Keeping> {
    type Slot<'w> = Link<ListHead<'w>, Keeping::Room<T::Output<'w>>>;
    type Value = T;
    const OPENING: Opening = Opening::List;
}

// SAFETY: the compiler refuses a constant that is not valid.
const _: ListHead<'_> = unsafe { core::mem::zeroed() };

/// The layout of a row that holds nothing.
pub struct EmptyLayout;

// SAFETY: the slot is a tag.
unsafe impl Layout for EmptyLayout {
    type Slot<'w> = Tag;
    type Value = bool;
    const OPENING: Opening = Opening::Tag;
}
