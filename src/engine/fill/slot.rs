//! What every slot has in common: its first byte is a [`Tag`], and all zeros mean absent.

use crate::engine::scan::ItemSpan;
use crate::text::Word;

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
