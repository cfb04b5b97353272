//! The bound for a function that reads the parameters of one group.

use super::get::{KeyForm, ShortForm, read};
use super::has::Sealed;
use super::read::Read;
use super::{Args, ValueSource, at};
use crate::raw::slots::Items;
use crate::table::Id;
use crate::types::key::verdict::{Known, KnownShort};
use crate::types::key::{Agrees, Find, Found, Key, MaybeKey, Short};

/// Which keys does this group declare?
#[diagnostic::on_unimplemented(
    message = "this is not a group",
    note = "`Includes` takes an item of `declare!` that starts with `group(..)`; for a command, take `&ArgsOf<'_, ITEM>`"
)]
pub trait IsGroup {
    type Map;
    type Pending;
}

/// The result of any command that includes the group `G`, which [`declare!`](crate::declare) has named.
/// Its methods are those of [`Args`], for the group's keys. Sealed.
///
/// So a library can export a group together with a function that reads it. For two groups, hand the
/// result on to a function for each.
///
/// ```
/// use argkey::{Includes, name};
///
/// argkey::declare! {
///     pub const LOGGING = argkey::group("Logging")
///         .counter::<'v', name!("verbose")>("Say more")
///         .named::<'_', name!("log"), str>("Where to log");
/// }
///
/// pub fn logger<'w>(args: &impl Includes<'w, LOGGING>) -> (u32, Option<&'w str>) {
///     (args.get::<'v'>(), args.get_by::<name!("log")>())
/// }
///
/// let cli = argkey::parser("demo").flag::<'a', ()>("All").group(LOGGING);
/// assert_eq!(logger(&cli.parse(&["-avv", "--log=x"])?), (2, Some("x")));
/// # Ok::<(), argkey::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "this result does not include the group",
    label = "lacks the group",
    note = "add it to this command with `.group(..)`"
)]
pub trait Includes<'w, G: IsGroup>: Sealed {
    /// See [`Args::get`].
    fn get<const K: char>(&self) -> <ShortForm<G::Map, K> as Read<'w>>::Output
    where
        Short<K>: MaybeKey,
        G::Map: Find<<Short<K> as MaybeKey>::Hashed>,
        Found<G::Map, Short<K>>: KnownShort<K, Form: Read<'w>>;

    /// See [`Args::get_by`].
    fn get_by<K: Key>(&self) -> <KeyForm<G::Map, K> as Read<'w>>::Output
    where
        G::Map: Find<K::Hashed>,
        Found<G::Map, K>: Known<K::Shown, Form: Read<'w>>;

    /// See [`Args::was_provided`].
    fn was_provided<const K: char>(&self) -> bool
    where
        Short<K>: MaybeKey,
        G::Map: Find<<Short<K> as MaybeKey>::Hashed>,
        Found<G::Map, Short<K>>: KnownShort<K>;

    /// See [`Args::source`].
    fn source<K: Key>(&self) -> Option<ValueSource>
    where
        G::Map: Find<K::Hashed>,
        Found<G::Map, K>: Known<K::Shown>;
}

#[diagnostic::do_not_recommend]
impl<'w, Map, Params: Items, G: IsGroup> Includes<'w, G> for Args<'w, Map, Params>
where
    G::Pending: Agrees<G::Map, Map>,
{
    #[inline]
    fn get<const K: char>(&self) -> <ShortForm<G::Map, K> as Read<'w>>::Output
    where
        Short<K>: MaybeKey,
        G::Map: Find<<Short<K> as MaybeKey>::Hashed>,
        Found<G::Map, Short<K>>: KnownShort<K, Form: Read<'w>>,
    {
        read!(self, ShortForm<G::Map, K>, Id::short(K as u8))
    }

    #[inline]
    fn get_by<K: Key>(&self) -> <KeyForm<G::Map, K> as Read<'w>>::Output
    where
        G::Map: Find<K::Hashed>,
        Found<G::Map, K>: Known<K::Shown, Form: Read<'w>>,
    {
        read!(self, KeyForm<G::Map, K>, K::ID)
    }

    #[inline]
    fn was_provided<const K: char>(&self) -> bool {
        self.store.tag(at!(Id::short(K as u8))).is_on_line()
    }

    #[inline]
    fn source<K: Key>(&self) -> Option<ValueSource> {
        ValueSource::of(self.store.tag(at!(K::ID)))
    }
}
