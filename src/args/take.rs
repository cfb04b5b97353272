//! Moving values out of a result.

use super::get::KeyForm;
use super::read::Own;
use super::{Args, at};
use crate::raw::slots::{Compiled, Items, Stored};
use crate::table::Id;
use crate::types::key::verdict::Known;
use crate::types::key::{Find, Found, Key, Keys, for_tuples};

/// What are the values of this key, or tuple of keys, in this result?
#[diagnostic::on_unimplemented(
    message = "`take` cannot move out `{Self}`",
    label = "an unknown key, or one with nothing to move",
    note = "name declared parameters that have one value; read a flag, a counter or a list with `get`"
)]
pub trait Take<'w, Map, Params: Items>: Keys {
    type Values;

    /// The keys are of different parameters, and nothing reads those again.
    fn take(args: &mut Args<'w, Map, Params>) -> Self::Values;
}

impl<'w, Map, Params: Items, K: Key> Take<'w, Map, Params> for K
where
    Map: Find<K::Hashed>,
    Found<Map, K>: Known<K::Shown, Form: Own<'w>>,
{
    type Values = <KeyForm<Map, K> as Own<'w>>::Owned;

    fn take(args: &mut Args<'w, Map, Params>) -> Self::Values {
        let slot = args.store.slot_mut::<<KeyForm<Map, K> as Stored>::Layout>(at!(K::ID));
        <KeyForm<Map, K>>::take(slot)
    }
}

macro_rules! take_tuple {
    ($($key:ident)+) => {
        impl<'w, Map, Params: Items, $($key: Key + Take<'w, Map, Params>),+> Take<'w, Map, Params> for ($($key,)+) {
            type Values = ($($key::Values,)+);

            fn take(args: &mut Args<'w, Map, Params>) -> Self::Values {
                ($($key::take(args),)+)
            }
        }
    };
}
for_tuples!(take_tuple);

const fn assert_different<List: Items>(mut ids: &[Id]) {
    while let [first, rest @ ..] = ids {
        let mut others = rest;
        while let [other, later @ ..] = others {
            let same =
                Compiled::<List>::locate(*first).number == Compiled::<List>::locate(*other).number;
            assert!(!same, "`take` is given the same parameter twice");
            others = later;
        }
        ids = rest;
    }
}

impl<'w, Map, Params: Items> Args<'w, Map, Params> {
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
    pub fn take<K: Take<'w, Map, Params>>(mut self) -> K::Values {
        const { assert_different::<Params>(K::IDS) };
        K::take(&mut self)
    }
}
