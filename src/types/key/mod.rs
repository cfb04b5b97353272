//! Keys, and the look-up that the compiler runs on them.
//!
//! A parser's type holds a hash table of its keys. The table has no value at run time: trait
//! resolution fills it and searches it. This is what happens for `args.get::<'n'>()`, after
//! `.named::<'n', name!("times"), u32>(..)`:
//!
//! 1. `Short<'n'>: MaybeKey` gives the key as `Hashed<D6, D14, (), ()>`, since `'n'` is byte `0x6E`.
//! 2. `Keymap: Find` takes row 6, and from that bucket 14: a list of the entries that share the
//!    place, here `Entry<(), Valued<u32, ..>, ()>`.
//! 3. `Search` walks the bucket and compares each entry's *print*, the rest of its hash, with the
//!    key's. Stable Rust cannot ask whether two types are equal and go on if they are not, but it
//!    can for two digits, and a print is a row of digits.
//! 4. The search ends in `Present<Valued<u32, ..>>`, or in `Missing`. It never fails. After `Missing`,
//!    the tables of the command's groups are asked in turn.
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
//! simpler, but it meets the recursion limit before 100 keys.

mod condition;
pub mod digit;
mod map;
mod name;
mod pending;
mod short;
mod spelling;
mod target;
pub mod verdict;

use core::marker::PhantomData;

use crate::table::{Clause, Id};
pub use crate::ty::Short;
use crate::ty::{Hashed, Print};
pub use condition::{AnyOf, Condition, Not, OnOne, Outer};
use digit::{D0, D1, D2};
pub use map::{
    Below, Empty, Find, Found, Insert, Missing, Outcome, Over, Pick, Present, Search, Taken,
};
pub use name::{HashedName, Letters, LongName, Name, NameKey, Spelled};
pub use pending::{Agrees, Claimed, Clash, Clashing, Resolve, Unresolved};
pub use short::{ShortKey, ShortOf};
#[cfg(feature = "command")]
pub use spelling::LONGEST;
pub use spelling::{Complaint, checked, hash, hash_byte, letter, packed};
pub use target::{Aimed, Target, Typed};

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
pub trait Key: Readable {}

/// Which key is this? `()` stands for none.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a key", label = "not a key")]
pub trait MaybeKey: 'static {
    /// The key as a value.
    const ID: Id;
    /// The key as a table holds it: a [`Hashed`], or `()`.
    type Hashed: MaybeKey;
}

impl MaybeKey for () {
    const ID: Id = Id::NONE;
    type Hashed = ();
}

/// How do compiler messages show this key?
#[diagnostic::on_unimplemented(message = "`{Self}` is not a key", label = "not a key")]
pub trait Readable: MaybeKey {
    /// `Short<'x'>` or a [`Name`].
    type Shown;
}

/// A name, as that of a subcommand. An option may have the same one.
pub struct CommandKey<Name>(PhantomData<Name>);

impl<N: NameKey> MaybeKey for CommandKey<N> {
    const ID: Id = N::ID.of_command();
    type Hashed = N::OfCommand;
}

impl<N: NameKey> Readable for CommandKey<N> {
    type Shown = N::Shown;
}

/// The last digit of the print of an option's name.
type OptionKind = D0;
/// That of a subcommand's name.
type CommandKind = D1;

/// In the table when every parse chooses a subcommand: one is required, or one is the default.
pub type CommandChosen = Hashed<D0, D0, Print<D0, D0, D0, D0, D0, D0, D2>, ()>;

impl MaybeKey for CommandChosen {
    const ID: Id = Id::NONE.of_command();
    type Hashed = Self;
}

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
pub trait Keys: Condition {}

/// Which keys does this set hold?
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a key or a set of keys",
    note = "write `name!(\"long-name\")`, `Short<'x'>`, or a tuple of up to twelve of those"
)]
pub trait Listed: 'static {
    /// The keys that have to be this command's. In a condition, some are left out or `Id::NONE`.
    const IDS: &'static [Id] = &[];
    /// The set as a condition.
    const CLAUSE: Clause;
    /// The keys as a tree of pairs.
    type Tree;
}

#[diagnostic::do_not_recommend]
impl<Only: Key> Keys for Only {}

#[diagnostic::do_not_recommend]
impl<Only: Key> Listed for Only {
    const IDS: &'static [Id] = &[Only::ID];
    const CLAUSE: Clause = Clause::Own(Only::ID);
    type Tree = Only;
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
    ($last:ident) => { $last::Tree };
    ($first:ident $($rest:ident)*) => { ($first::Tree, nested!($($rest)*)) };
}

const fn sole(ids: &[Id]) -> Id {
    if let [only] = ids { *only } else { Id::NONE }
}

macro_rules! key_tuple {
    ($($key:ident)+) => {
        #[diagnostic::do_not_recommend]
        impl<$($key: Key),+> Keys for ($($key,)+) {}

        #[diagnostic::do_not_recommend]
        impl<$($key: Listed),+> Listed for ($($key,)+) {
            const IDS: &'static [Id] = &[$(sole($key::IDS)),+];
            const CLAUSE: Clause = Clause::All(&[$($key::CLAUSE),+]);
            type Tree = nested!($($key)+);
        }
    };
}
for_tuples!(key_tuple);
