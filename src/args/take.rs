//! Moving values out of a result.
#![expect(unsafe_code, reason = "a slot is found by offset, for the reason given in `fill`")]

use super::get::KeyForm;
use super::read::Own;
use super::{Args, Declaration};
use crate::key::verdict::Known;
use crate::key::{Find, Found, Key, Keys, for_tuples};
use crate::shape::{Compiled, Items};
use crate::table::Id;

/// What are the values of this key, or tuple of keys, in a result of `D`?
pub trait Take<'w, D: Declaration>: Keys {
    type Values;

    /// # Safety
    /// The keys are of different parameters, and nothing reads those again.
    unsafe fn take(args: &mut Args<'w, D>) -> Self::Values;
}

impl<'w, D: Declaration, K: Key> Take<'w, D> for K
where
    D::Table: Find<K>,
    Found<D::Table, K>: Known<K::Shown, Form: Own<'w>>,
{
    type Values = <KeyForm<D, K> as Own<'w>>::Owned;

    unsafe fn take(args: &mut Args<'w, D>) -> Self::Values {
        let offset = const { Compiled::<D::List>::locate(K::ID).1 };
        // SAFETY: as for `get`, and the caller's promise.
        unsafe { <KeyForm<D, K>>::take(&mut *(&raw mut args.store).byte_add(offset).cast()) }
    }
}

macro_rules! take_tuple {
    ($($key:ident)+) => {
        impl<'w, Of: Declaration, $($key: Key + Take<'w, Of>),+> Take<'w, Of> for ($($key,)+) {
            type Values = ($($key::Values,)+);

            unsafe fn take(args: &mut Args<'w, Of>) -> Self::Values {
                // SAFETY: the caller's promise.
                unsafe { ($($key::take(args),)+) }
            }
        }
    };
}
for_tuples!(take_tuple);

const fn assert_different<List: Items>(mut ids: &[Id]) {
    while let [first, rest @ ..] = ids {
        let mut others = rest;
        while let [other, later @ ..] = others {
            let same = Compiled::<List>::locate(*first).0 == Compiled::<List>::locate(*other).0;
            assert!(!same, "`take` is given the same parameter twice");
            others = later;
        }
        ids = rest;
    }
}

impl<'w, D: Declaration> Args<'w, D> {
    /// Moves out the value of a key, or the values of a tuple of keys, without a clone.
    ///
    /// It uses up the result, so read the other values first; they do not borrow it.
    ///
    /// ```
    /// use argkey::Short;
    /// use std::path::PathBuf;
    ///
    /// let cli = argkey::parser("demo").named::<'t', (), String>("Title").positional::<'f', (), PathBuf>("File").required();
    /// let (title, file) = cli.parse(&["a.txt"])?.take::<(Short<'t'>, Short<'f'>)>();
    /// assert_eq!((title, file), (None, PathBuf::from("a.txt")));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[must_use]
    pub fn take<K: Take<'w, D>>(mut self) -> K::Values {
        const { assert_different::<D::List>(K::IDS) };
        // SAFETY: the keys differ, and `self` is only dropped after this.
        unsafe { K::take(&mut self) }
    }
}
