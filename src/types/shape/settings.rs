//! What a parameter's settings can do: a help text, and a chain of modifiers linked onto it.

use core::mem::offset_of;

use super::items::Node;
use crate::engine::describe::About;
use crate::engine::fill::{Action, Nested, Relation, Texts};
use crate::error::{Detail, ErrorKind};
use crate::table::Id;
use crate::text::Word;
use crate::types::marker::{Help, Link};
use crate::value::Convert;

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

/// What does this modifier, or chain of them, do to a parameter of type `T`?
///
/// A hook is called only if `BITS` has the bit named with it.
pub trait Modifier<T: Convert + ?Sized>: Copy + 'static {
    const BITS: u64 = 0;
    /// Whether `describe` does anything.
    const DESCRIBES: bool = false;
    /// A single modifier's relation to other keys.
    const RELATION: Option<(Action, &'static [Id])> = None;
    /// A chain's relations.
    const RELATIONS: Option<&'static Relation> = None;
    /// The parameters inside this one.
    const INNER: Option<(&'static Nested, &'static Node)> = None;

    /// `DEFAULT`
    #[inline]
    fn default<'w>(&self) -> Option<DeclaredValue<T::Output<'w>>> {
        None
    }

    /// `IMPLICIT`
    #[inline]
    fn implicit<'w>(&self) -> Option<DeclaredValue<T::Output<'w>>> {
        None
    }

    /// `CHOICES`, `RANGE`, `CHECK`: passes on, or overrules, what the type made of `word`.
    #[inline]
    fn judge<'w>(
        &self,
        _word: Word<'w>,
        value: Result<T::Output<'w>, ErrorKind>,
        _why: &mut Detail<'w>,
    ) -> Result<T::Output<'w>, ErrorKind> {
        value
    }

    /// `VARIABLE`, `DEFAULT_TEXT`, `DELIMITED`, `DEPRECATED`
    #[inline]
    fn texts(&self, _texts: &mut Texts) {}

    #[inline]
    fn describe<'p>(&'p self, _about: &mut About<'p>) {}
}

impl<T: Convert + ?Sized> Modifier<T> for Help {}

impl<T: Convert + ?Sized, Earlier: Modifier<T>, Last: Modifier<T>> Modifier<T>
    for Link<Earlier, Last>
{
    const BITS: u64 = Earlier::BITS | Last::BITS;
    const DESCRIBES: bool = Earlier::DESCRIBES || Last::DESCRIBES;
    const INNER: Option<(&'static Nested, &'static Node)> = Earlier::INNER;
    const RELATIONS: Option<&'static Relation> = {
        let own: &Option<Relation> = &const {
            match Last::RELATION {
                Some((action, keys)) => Some(Relation {
                    action,
                    keys,
                    data: offset_of!(Self, last),
                    earlier: Earlier::RELATIONS,
                }),
                None => None,
            }
        };
        if own.is_some() { own.as_ref() } else { Earlier::RELATIONS }
    };

    #[inline]
    fn default<'w>(&self) -> Option<DeclaredValue<T::Output<'w>>> {
        match self.last.default() {
            None => self.earlier.default(),
            default => default,
        }
    }

    #[inline]
    fn implicit<'w>(&self) -> Option<DeclaredValue<T::Output<'w>>> {
        match self.last.implicit() {
            None => self.earlier.implicit(),
            implicit => implicit,
        }
    }

    #[inline]
    fn judge<'w>(
        &self,
        word: Word<'w>,
        value: Result<T::Output<'w>, ErrorKind>,
        why: &mut Detail<'w>,
    ) -> Result<T::Output<'w>, ErrorKind> {
        let value = self.earlier.judge(word, value, why);
        self.last.judge(word, value, why)
    }

    #[inline]
    fn texts(&self, texts: &mut Texts) {
        self.earlier.texts(texts);
        self.last.texts(texts);
    }

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        if Earlier::DESCRIBES {
            self.earlier.describe(about);
        }
        self.last.describe(about);
    }
}
