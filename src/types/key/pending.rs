//! What a chain leaves to be checked where it is used: a tree of pairs, whose leaves are the keys that
//! its rules name and, in a group, the keys that it declares.
//!
//! Each check gives the first fault, as compiler messages show it, or else `Missing`.

use core::marker::PhantomData;

use super::Readable;
use super::map::{Find, Found, Missing, Outcome};
use crate::ty::Is;

/// A key that a group declares. The table has only its hash, so this keeps what a message shows.
pub struct Claimed<Hashed, Shown>(PhantomData<(Hashed, Shown)>);

/// Which of these keys is not in `Map`?
pub trait Resolve<Map> {
    /// The first such key, or else `Rest`.
    type Fault<Rest>;
    /// The same, if `Map` is a subcommand's, so that an enclosing command may still have the key.
    type OwnFault<Rest>;
    /// `Rest`, and the keys that such a subcommand leaves to its parent.
    type Upward<Rest>;
}

/// The answer of [`Resolve`].
pub type Unresolved<Pending, Map> = <Pending as Resolve<Map>>::Fault<Missing>;

impl<Map> Resolve<Map> for () {
    type Fault<Rest> = Rest;
    type OwnFault<Rest> = Rest;
    type Upward<Rest> = Rest;
}

impl<Map, Left: Resolve<Map>, Right: Resolve<Map>> Resolve<Map> for (Left, Right) {
    type Fault<Rest> = Left::Fault<Right::Fault<Rest>>;
    type OwnFault<Rest> = Left::OwnFault<Right::OwnFault<Rest>>;
    type Upward<Rest> = Left::Upward<Right::Upward<Rest>>;
}

impl<Map: Find<Key::Hashed>, Key: Readable> Resolve<Map> for Key {
    type Fault<Rest> = <Found<Map, Key> as Outcome>::Then<Rest, Key::Shown>;
    type OwnFault<Rest> = <Self as Resolve<Map>>::Fault<Rest>;
    type Upward<Rest> = Rest;
}

impl<Map, Hashed, Shown> Resolve<Map> for Claimed<Hashed, Shown> {
    type Fault<Rest> = Rest;
    type OwnFault<Rest> = Rest;
    type Upward<Rest> = Rest;
}

/// Which of the keys that are [`Claimed`] here is in `Map` already?
pub trait Clashing<Map> {
    /// The first such key, or else `Rest`.
    type Fault<Rest>;
}

/// The answer of [`Clashing`].
pub type Clash<Pending, Map> = <Pending as Clashing<Map>>::Fault<Missing>;

impl<Map> Clashing<Map> for () {
    type Fault<Rest> = Rest;
}

impl<Map, Left: Clashing<Map>, Right: Clashing<Map>> Clashing<Map> for (Left, Right) {
    type Fault<Rest> = Left::Fault<Right::Fault<Rest>>;
}

impl<Map, Key: Readable> Clashing<Map> for Key {
    type Fault<Rest> = Rest;
}

impl<Map: Find<Hashed>, Hashed, Shown> Clashing<Map> for Claimed<Hashed, Shown> {
    type Fault<Rest> = <Map::Found as Outcome>::Then<Shown, Rest>;
}

/// Does every key that is [`Claimed`] here have the same form in `Map` as in the group's `Own` table?
pub trait Agrees<Own, Map> {}

impl<Own, Map> Agrees<Own, Map> for () {}
impl<Own, Map, Left: Agrees<Own, Map>, Right: Agrees<Own, Map>> Agrees<Own, Map> for (Left, Right) {}
impl<Own, Map, Key: Readable> Agrees<Own, Map> for Key {}

impl<Own: Find<Hashed>, Map: Find<Hashed>, Hashed, Shown> Agrees<Own, Map>
    for Claimed<Hashed, Shown>
where
    Map::Found: Is<This = Own::Found>,
{
}
