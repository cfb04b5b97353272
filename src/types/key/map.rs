//! The hash table of keys: sixteen rows of sixteen buckets, and below it those of the groups.

use core::marker::PhantomData;

use super::MaybeKey;
use super::digit::*;
use crate::ty::{Both, Buckets, Entry, Hashed, Keymap, Param};

/// A table with no keys of its own, above `Below`.
pub type Over<Below> =
    Keymap<(), (), (), (), (), (), (), (), (), (), (), (), (), (), (), (), Below>;

/// The table without keys.
pub type Empty = Over<()>;

/// What a search finds when the key is there.
pub struct Present<Form>(PhantomData<Form>);

/// What a search finds when the key is not there.
pub struct Missing;

/// What follows from the outcome of a search, [`Present`] or [`Missing`]?
pub trait Outcome {
    /// This if it found the key, or else `Other`.
    type Or<Other: Outcome>: Outcome;
    /// One of the two.
    type Then<IfPresent, IfMissing>;
}

impl<Form> Outcome for Present<Form> {
    type Or<Other: Outcome> = Self;
    type Then<IfPresent, IfMissing> = IfPresent;
}

impl Outcome for Missing {
    type Or<Other: Outcome> = Other;
    type Then<IfPresent, IfMissing> = IfMissing;
}

/// What does this table hold for a [`Hashed`] key? `()` stands for no key, which is never found.
pub trait Find<Key> {
    /// [`Present`] or [`Missing`].
    type Found: Outcome;
}

/// The answer of `Find`, for a key in any spelling.
pub type Found<Map, Key> = <Map as Find<<Key as MaybeKey>::Hashed>>::Found;

/// This outcome if it found the key; otherwise, what does `Map` hold for it?
pub trait OrFind<Map: ?Sized, Key> {
    type Found: Outcome;
}

impl<Form, Map: ?Sized, Key> OrFind<Map, Key> for Present<Form> {
    type Found = Self;
}

impl<Map: Find<Key> + ?Sized, Key> OrFind<Map, Key> for Missing {
    type Found = Map::Found;
}

/// What is this table with a [`Hashed`] key added? `()` stands for no key and adds nothing.
pub trait Insert<Key, Form> {
    type Map;
}

/// What is this table, if `Other` is asked for the keys that it lacks?
pub trait Below<Other> {
    type Map;
}

/// Which bucket does this row have in `Column`?
pub trait Pick<Column> {
    type Bucket: ?Sized;
    /// The row with that bucket replaced.
    type With<New>;
}

impl<Map> Find<()> for Map {
    type Found = Missing;
}

impl<Map, Form> Insert<(), Form> for Map {
    type Map = Map;
}

impl<Row, Column, Print, Text> Find<Hashed<Row, Column, Print, Text>> for () {
    type Found = Missing;
}

impl<First, Second, Row, Column, Print, Text> Find<Hashed<Row, Column, Print, Text>>
    for Both<First, Second>
where
    First: Find<
            Hashed<Row, Column, Print, Text>,
            Found: OrFind<Second, Hashed<Row, Column, Print, Text>>,
        >,
{
    type Found = <First::Found as OrFind<Second, Hashed<Row, Column, Print, Text>>>::Found;
}

impl<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Rest, Other> Below<Other>
    for Keymap<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Rest>
{
    type Map = Keymap<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Both<Other, Rest>>;
}

macro_rules! unit {
    ($cell:ident) => {
        ()
    };
}

/// An impl for each digit. Each goes straight to its cell, since every impl on the way that takes
/// the whole table as a parameter makes the compiler walk it again; and asks for no
/// `Sized`, which would be one more thing to prove for each cell.
macro_rules! cells {
    ([$($before:ident)*] [] []) => {};
    ([$($before:ident)*] [$cell:ident $($after:ident)*] [$digit:ident $($later:ident)*]) => {
        impl<$($before: ?Sized,)* $cell: ?Sized, $($after: ?Sized),*> Pick<$digit> for Buckets<$($before,)* $cell, $($after),*> {
            type Bucket = $cell;
            type With<New> = Buckets<$($before,)* New, $($after),*>;
        }

        impl Pick<$digit> for () {
            type Bucket = ();
            type With<New> = Buckets<$(unit!($before),)* New, $(unit!($after)),*>;
        }

        impl<$($before: ?Sized,)* $cell: ?Sized, $($after: ?Sized,)* Rest: ?Sized, Column, Print, Text> Find<Hashed<$digit, Column, Print, Text>>
            for Keymap<$($before,)* $cell, $($after,)* Rest>
        where
            $cell: Pick<Column, Bucket: Search<Print>>,
            Rest: Find<Hashed<$digit, Column, Print, Text>>,
        {
            type Found = <<$cell::Bucket as Search<Print>>::Found as Outcome>::Or<Rest::Found>;
        }

        impl<$($before: ?Sized,)* $cell: Pick<Column> + ?Sized, $($after: ?Sized,)* Rest: ?Sized, Column, Print, Text, Form>
            Insert<Hashed<$digit, Column, Print, Text>, Form> for Keymap<$($before,)* $cell, $($after,)* Rest>
        {
            type Map = Keymap<$($before,)* $cell::With<Entry<Print, Form, $cell::Bucket>>, $($after,)* Rest>;
        }

        cells!([$($before)* $cell] [$($after)*] [$($later)*]);
    };
}
cells!([] [A B C D E F G H I J K L M N O P] [D0 D1 D2 D3 D4 D5 D6 D7 D8 D9 D10 D11 D12 D13 D14 D15]);

/// Which entry of this bucket has the print `Key`?
pub trait Search<Key> {
    type Found: Outcome;
}

impl<Key> Search<Key> for () {
    type Found = Missing;
}

impl<Key, Other, Form, Rest> Search<Key> for Entry<Other, Form, Rest>
where
    Key: Equals<Other, Answer: OrSearch<Key, Form, Rest>>,
{
    type Found = <Key::Answer as OrSearch<Key, Form, Rest>>::Found;
}

/// The entry with this `Form` if this is `Yes`; otherwise, what does the rest of the bucket hold?
pub trait OrSearch<Key, Form, Rest> {
    type Found: Outcome;
}

impl<Key, Form, Rest> OrSearch<Key, Form, Rest> for Yes {
    type Found = Present<Form>;
}

impl<Key, Form, Rest: Search<Key>> OrSearch<Key, Form, Rest> for No {
    type Found = Rest::Found;
}

/// Is this key, or `()`, the `Other`? It is found if so.
pub trait Matches<Other> {
    type Found: Outcome;
}

impl<Other> Matches<Other> for () {
    type Found = Missing;
}

impl<R1, C1, P1, T1, R2, C2, P2, T2> Matches<Hashed<R2, C2, P2, T2>> for Hashed<R1, C1, P1, T1>
where
    (C1, (R1, P1)): Equals<(C2, (R2, P2)), Answer: OrSearch<(), (), ()>>,
{
    type Found =
        <<(C1, (R1, P1)) as Equals<(C2, (R2, P2))>>::Answer as OrSearch<(), (), ()>>::Found;
}

/// A chain's last parameter is not in its table yet. Asking it is cheaper than putting it there for
/// each question.
impl<Short, Long, Role: ?Sized, Form: ?Sized, Settings, R, C, P, T> Find<Hashed<R, C, P, T>>
    for Param<Short, Long, Role, Form, Settings>
where
    Short: Matches<Hashed<R, C, P, T>>,
    Long: MaybeKey<Hashed: Matches<Hashed<R, C, P, T>>>,
{
    type Found =
        <Short::Found as Outcome>::Or<<Long::Hashed as Matches<Hashed<R, C, P, T>>>::Found>;
}

/// Whether a chain with this table and this last parameter has a [`Hashed`] key.
pub type Taken<Map, Last, Key> =
    <<Map as Find<Key>>::Found as Outcome>::Or<<Last as Find<Key>>::Found>;
