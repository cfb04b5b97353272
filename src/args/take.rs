//! Moving values out of a result.
#![expect(unsafe_code, reason = "a slot is found by offset, for the reason given in `fill`")]

use super::Args;
use super::get::KeyForm;
use super::read::Own;
use crate::table::Id;
use crate::types::key::verdict::Known;
use crate::types::key::{Find, Found, Key, Keys, for_tuples};
use crate::types::shape::{Compiled, Items};

/// What are the values of this key, or tuple of keys, in this result?
#[diagnostic::on_unimplemented(
    message = "`take` cannot move out `{Self}`",
    label = "an unknown key, or one with nothing to move",
    note = "name declared parameters that have one value; read a flag, a counter or a list with `get`"
)]
pub trait Take<'w, Table, Params: Items>: Keys {
    type Values;

    /// # Safety
    /// The keys are of different parameters, and nothing reads those again.
    unsafe fn take(args: &mut Args<'w, Table, Params>) -> Self::Values;
}

impl<'w, Table, Params: Items, K: Key> Take<'w, Table, Params> for K
where
    Table: Find<K>,
    Found<Table, K>: Known<K::Shown, Form: Own<'w>>,
{
    type Values = <KeyForm<Table, K> as Own<'w>>::Owned;

    unsafe fn take(args: &mut Args<'w, Table, Params>) -> Self::Values {
        let offset = const { Compiled::<Params>::locate(K::ID).1 };
        // SAFETY: as for `get`, and the caller's promise.
        unsafe { <KeyForm<Table, K>>::take(&mut *(&raw mut args.store).byte_add(offset).cast()) }
    }
}

macro_rules! take_tuple {
    ($($key:ident)+) => {
        impl<'w, Table, Params: Items, $($key: Key + Take<'w, Table, Params>),+> Take<'w, Table, Params> for ($($key,)+) {
            type Values = ($($key::Values,)+);

            unsafe fn take(args: &mut Args<'w, Table, Params>) -> Self::Values {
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

impl<'w, Table, Params: Items> Args<'w, Table, Params> {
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
    pub fn take<K: Take<'w, Table, Params>>(mut self) -> K::Values {
        const { assert_different::<Params>(K::IDS) };
        // SAFETY: the keys differ, and `self` is only dropped after this.
        unsafe { K::take(&mut self) }
    }
}
