//! The key of a parameter for which a declaration writes a value.

use core::marker::PhantomData;

use super::map::{Find, Found, Outcome, Present};
use super::pending::{Agrees, Clashing, Resolve};
use super::verdict::AllDeclared;
use super::{Key, Listed, MaybeKey, Readable};
use crate::table::{Clause, Id};
use crate::ty::{Flag, Forgets, One, Optional, Valued};
use crate::value::public::Value;

/// The key `K` together with its parameter's type `T`, for writing a value where the chain does not
/// know that parameter yet: it comes later, or in another group. `T` is `bool` for a flag. Both are
/// checked where the chain is used.
///
/// Inside [`declare!`](crate::declare), a later key of the same command needs no type.
///
/// ```
/// use argkey::{Typed, name};
///
/// let cli = argkey::parser("zip")
///     .flag::<'_', name!("best")>("As -l9")
///     .sets::<Typed<name!("level"), u8>>(9)
///     .named::<'l', name!("level"), u8>("How hard to compress");
/// assert_eq!(cli.parse(&["--best"])?.get::<'l'>(), Some(9));
/// # Ok::<(), argkey::Error>(())
/// ```
#[derive(Debug)]
pub struct Typed<K, T: ?Sized>(PhantomData<(K, T)>);

/// Which parameter does this name, and what form has it?
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a key",
    label = "not a key",
    note = "write `name!(\"long-name\")` or `Short<'x'>`; for a later parameter, `Typed<Key, Type>`"
)]
pub trait Target {
    type Key: Readable;
    /// The outcome to go by, given what the chain has so far.
    type Found<SoFar>;
    /// `Earlier`, and what is left to check of this.
    type Pending<Earlier>;
}

/// The outcome to go by for the target `K`, in a chain with this table.
pub type Aimed<Map, K> = <K as Target>::Found<Found<Map, <K as Target>::Key>>;

#[diagnostic::do_not_recommend]
impl<K: Key> Target for K {
    type Key = K;
    type Found<SoFar> = SoFar;
    type Pending<Earlier> = Earlier;
}

#[diagnostic::do_not_recommend]
impl<K: Key, T: Value + ?Sized> Target for Typed<K, T> {
    type Key = K;
    type Found<SoFar> = Present<Valued<T::Declared, One, Optional, Forgets>>;
    type Pending<Earlier> = (Earlier, Typed<K, T::Declared>);
}

#[diagnostic::do_not_recommend]
impl<K: Key, T: Value + ?Sized> Listed for Typed<K, T> {
    const IDS: &'static [Id] = &[K::ID];
    const CLAUSE: Clause = Clause::Own(K::ID);
    type Tree = Typed<K, T::Declared>;
}

/// A fault unless `Form` has one value of type `T`. No trait can tell that two types differ, so
/// this is left for [`AllDeclared`] to refuse.
pub struct OfType<Shown, T: ?Sized, Form, Rest>(PhantomData<(Shown, Form, Rest)>, PhantomData<T>);

impl<Map: Find<<K as MaybeKey>::Hashed>, K: Readable, T: ?Sized> Resolve<Map> for Typed<K, T> {
    type Fault<Rest> =
        <Found<Map, K> as Outcome>::Then<OfType<K::Shown, T, Found<Map, K>, Rest>, K::Shown>;
    type OwnFault<Rest> = <Self as Resolve<Map>>::Fault<Rest>;
    type Upward<Rest> = Rest;
}

#[diagnostic::do_not_recommend]
impl<Shown, T: ?Sized, P, Keeping, Rest: AllDeclared> AllDeclared
    for OfType<Shown, T, Present<Valued<T, One, P, Keeping>>, Rest>
{
}

#[diagnostic::do_not_recommend]
impl<Shown, P, Rest: AllDeclared> AllDeclared for OfType<Shown, bool, Present<Flag<P>>, Rest> {}

impl<Map, K, T: ?Sized> Clashing<Map> for Typed<K, T> {
    type Fault<Rest> = Rest;
}

impl<Own, Map, K, T: ?Sized> Agrees<Own, Map> for Typed<K, T> {}
