//! What a parameter's settings can do: a chain of modifiers.

use crate::engine::facts::{Action, Relation, Texts};
use crate::error::{Detail, ErrorKind};
use crate::raw::Captured;
use crate::raw::slots::{About, DeclaredValue, Field, Inner, Items};
use crate::table::{Clause, Id};
use crate::text::Word;
use crate::ty::{Link, Members};
use crate::value::Convert;

/// What does this modifier, or chain of them, do to a parameter of type `T`?
///
/// A hook is called only if `BITS` has the bit named with it.
pub trait Modifier<T: Convert + ?Sized>: Copy + 'static {
    const BITS: u64 = 0;
    /// Whether `describe` does anything.
    const DESCRIBES: bool = false;
    /// A single modifier's relation to other keys.
    const RELATION: Option<(Action, &'static [Id])> = None;
    /// That relation's condition. Without a relation, it narrows the one just before it.
    const CLAUSE: Option<&'static Clause> = None;
    /// A chain's relations.
    const RELATIONS: Option<&'static Relation> = None;
    /// How many modifiers a chain has.
    const COUNT: u8 = 0;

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

    /// `EFFECT`, `CONDITION`: applies the value of the modifier at this position to a parameter.
    #[inline]
    fn apply(&self, _position: u8, _other: Field<'_, '_>, _shown: &mut Option<Captured>) -> bool {
        false
    }

    #[inline]
    fn describe<'p>(&'p self, _about: &mut About<'p>) {}
}

impl<T: Convert + ?Sized> Modifier<T> for () {}
impl<T: Convert + ?Sized, List: Items> Modifier<T> for Inner<List> {}
// No modifier fits a group. With this, one that tries is a single compile error.
impl<T: Convert + ?Sized, List: Items> Modifier<T> for Members<List> {}

impl<T: Convert + ?Sized, Earlier: Modifier<T>, Last: Modifier<T>> Modifier<T>
    for Link<Earlier, Last>
{
    const BITS: u64 = Earlier::BITS | Last::BITS;
    const DESCRIBES: bool = Earlier::DESCRIBES || Last::DESCRIBES;
    const COUNT: u8 = Earlier::COUNT + 1;
    const RELATIONS: Option<&'static Relation> = {
        let own: &Option<Relation> = &const {
            match (Last::RELATION, Last::CLAUSE, Earlier::RELATIONS) {
                (Some((action, keys)), clause, earlier) => Some(Relation {
                    action,
                    keys,
                    clause,
                    narrowed: false,
                    position: Earlier::COUNT,
                    earlier,
                }),
                (None, clause @ Some(_), Some(last)) => {
                    Some(Relation { clause, narrowed: true, ..*last })
                }
                _ => None,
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
    fn apply(&self, position: u8, other: Field<'_, '_>, shown: &mut Option<Captured>) -> bool {
        match position == Earlier::COUNT {
            true => self.last.apply(position, other, shown),
            false => self.earlier.apply(position, other, shown),
        }
    }

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        if Earlier::DESCRIBES {
            self.earlier.describe(about);
        }
        self.last.describe(about);
    }
}
