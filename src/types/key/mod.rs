//! Keys, and the look-up that the compiler runs on them.
//!
//! A parser's type holds a hash table of its keys. The table has no value at run time: trait
//! resolution fills it and searches it. This is what happens for `args.get::<'n'>()`, after
//! `.named::<'n', name!("times"), u32>(..)`:
//!
//! 1. `Short<'n'>: Hashed` gives the key's place. `'n'` is byte `0x6E`, so row 6, column 14.
//! 2. `Table: At<Digit<6>>` gives the row, and `Row: At<Digit<14>>` the bucket: a list of the
//!    entries that share the place, here `Entry<Short<'n'>, Valued<u32, ..>, ()>`.
//! 3. `Search` walks the bucket and compares each entry's *print*, the rest of its hash, with the
//!    key's. Stable Rust cannot ask whether two types are equal and go on if they are not, but it
//!    can for two digits (`Same`), and a print is a list of digits.
//! 4. The search ends in `Present<Short<'n'>, Valued<u32, ..>>`, or in `Missing`. It never fails.
//! 5. `Present<..>: KnownShort<'n'>` holds and gives the form `Valued<u32, ..>`, from which `get`
//!    has its result type. `Missing` does not implement the trait, so an unknown key is one error
//!    on one small type, worded in [`verdict`].
//!
//! A declaration runs steps 1 to 4 and demands `Missing`. A name goes the same way, by the 32-bit
//! hash that `name!` computes. The table holds only that hash, to stay small; the exact name is
//! demanded when `get` finds the slot, in a constant, so a typo that shares a hash still stops a
//! build.
//!
//! A look-up takes the same few steps however many keys there are. A plain list of keys would be
//! simpler, but it compiles in quadratic time and meets the recursion limit before 100 keys.

mod digit;
mod lookup;
mod merge;
mod name;
mod short;
mod spelling;
pub mod verdict;

use crate::table::Id;

pub use crate::types::marker::Short;
pub use lookup::{
    CommandChosen, CommandKey, Empty, Find, Found, Hashed, Insert, MaybeKey, Outcome,
};
pub use merge::{Claimed, Clashing, FirstLacking, Lacking, Merge};
pub use name::{LongName, Name, NameKey, Readable};
pub use short::ShortKey;
pub use spelling::{checked, hash_byte, letter, packed};

/// A key of a parameter: [`Short<'x'>`](Short) or [`name!("x")`](crate::name). Sealed.
///
/// ```
/// use argkey::{Short, name};
///
/// let cli = argkey::parser("demo").flag::<'l', name!("loud")>("Shout");
/// let args = cli.parse(&["-l"])?;
/// assert!(args.get_by::<Short<'l'>>() && args.get_by::<name!("loud")>());
/// # Ok::<(), argkey::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a key",
    label = "not a key",
    note = "write `name!(\"long-name\")`, or `Short<'x'>` with an ASCII letter, a digit or '?'"
)]
pub trait Key: Hashed {}

/// One [`Key`], or a tuple of two to twelve. Sealed.
///
/// ```
/// use argkey::{Short, name};
///
/// let cli = argkey::parser("demo")
///     .flag::<'a', ()>("All")
///     .flag::<'_', name!("none")>("None")
///     .exactly_one_of::<(Short<'a'>, name!("none"))>();
/// assert!(cli.parse(&["-a", "--none"]).is_err());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a set of keys",
    note = "write a tuple of up to twelve keys, such as `(Short<'a'>, name!(\"bee\"))`"
)]
pub trait Keys: Listed {}

/// Which keys does this set hold?
pub trait Listed {
    /// The keys as values.
    const IDS: &'static [Id];
    /// The keys as a list of types, `(First, (Second, ()))`.
    type List;
}

impl<Only: Key> Keys for Only {}

impl<Only: Key> Listed for Only {
    const IDS: &'static [Id] = &[<Only as Hashed>::ID];
    type List = (Only, ());
}

/// Calls `$make!` with two to twelve type parameters.
macro_rules! for_tuples {
    ($make:ident) => { $crate::types::key::for_tuples!($make: A B C D E F G H I J K L); };
    ($make:ident: $last:ident) => {};
    ($make:ident: $first:ident $($rest:ident)+) => {
        $make!($first $($rest)+);
        $crate::types::key::for_tuples!($make: $($rest)+);
    };
}
pub(crate) use for_tuples;

macro_rules! nested {
    () => { () };
    ($first:ident $($rest:ident)*) => { ($first, nested!($($rest)*)) };
}

macro_rules! key_tuple {
    ($($key:ident)+) => {
        #[diagnostic::do_not_recommend]
        impl<$($key: Key),+> Keys for ($($key,)+) {}

        impl<$($key: Key),+> Listed for ($($key,)+) {
            const IDS: &'static [Id] = &[$(<$key as Hashed>::ID),+];
            type List = nested!($($key)+);
        }
    };
}
for_tuples!(key_tuple);
