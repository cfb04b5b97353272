//! Questions about many keys at once: joining two tables, and finding a list of keys in one.

use super::lookup::{Find, Found, Hashed, MaybeKey, Missing, Outcome, Search};
use crate::types::marker::Entry;

/// What do these two tables (or rows, or buckets) hold together, and which key is in both?
pub trait Merge<Other> {
    type Both;
    /// A key of this one that both hold, or [`Missing`].
    type Clash: Outcome;
}

impl<Bucket> Merge<Bucket> for () {
    type Both = Bucket;
    type Clash = Missing;
}

impl<Key, Form, Rest: Merge<Bucket>, Bucket: Search<Key>> Merge<Bucket> for Entry<Key, Form, Rest> {
    type Both = Entry<Key, Form, Rest::Both>;
    type Clash = <Bucket::Found as Outcome>::Or<Rest::Clash>;
}

macro_rules! first_clash {
    () => { Missing };
    ($first:ident $($rest:ident)*) => { <$first::Clash as Outcome>::Or<first_clash!($($rest)*)> };
}

macro_rules! cell_by_cell {
    ($($mine:ident $theirs:ident)*) => {
        impl<$($mine: Merge<$theirs>, $theirs),*> Merge<($($theirs,)*)> for ($($mine,)*) {
            type Both = ($($mine::Both,)*);
            type Clash = first_clash!($($mine)*);
        }
    };
}
cell_by_cell!(A A2 B B2 C C2 D D2 E E2 F F2 G G2 H H2 I I2 J J2 K K2 L L2 M M2 N N2 O O2 P P2);

/// Which of these keys, if any, is not in `Table`? The keys are leaves in a tree of pairs.
pub trait Lacking<Table> {
    /// That key, or [`Missing`].
    type First: Outcome;
}

/// The answer of [`Lacking`], as compiler messages show it.
pub type FirstLacking<Keys, Table> = <<Keys as Lacking<Table>>::First as Outcome>::Shown;

impl<Table> Lacking<Table> for () {
    type First = Missing;
}

impl<Table: Find<Key>, Key: Hashed> Lacking<Table> for Key {
    type First = <Found<Table, Key> as Outcome>::IfMissing<Key::Print>;
}

impl<Table, Left: Lacking<Table>, Right: Lacking<Table>> Lacking<Table> for (Left, Right) {
    type First = <Left::First as Outcome>::Or<Right::First>;
}

/// Among the keys that must be in a table, a name that a group has declared.
pub struct Claimed<Name>(core::marker::PhantomData<Name>);

impl<Table, Name> Lacking<Table> for Claimed<Name> {
    type First = Missing;
}

/// Which of the [`Claimed`] names in this tree, if any, is in `Table`?
pub trait Clashing<Table> {
    type First: Outcome;
}

impl<Table, Key: MaybeKey> Clashing<Table> for Key {
    type First = Missing;
}

impl<Table: Find<Name>, Name> Clashing<Table> for Claimed<Name> {
    type First = Found<Table, Name>;
}

impl<Table, Left: Clashing<Table>, Right: Clashing<Table>> Clashing<Table> for (Left, Right) {
    type First = <Left::First as Outcome>::Or<Right::First>;
}
