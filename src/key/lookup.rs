//! The hash table of keys: sixteen rows of sixteen buckets.

use core::marker::PhantomData;

use super::digit::{At, Digit, No, Same, Sixteen, Yes};
use crate::table::Id;

/// Where does this key go in the table, and what tells it from the others there?
pub trait Hashed: 'static {
    /// The key as a value.
    const ID: Id;
    /// The key as compiler messages show it.
    type Shown;
    type Row;
    type Column;
    /// A list of digits that tells apart the keys of one bucket and one `Space`.
    type Print;
    /// A digit for the kind of key, so that an option and a subcommand can share a name.
    type Space;
}

/// Which key is this, as a value? `()` stands for none.
pub trait MaybeKey {
    const ID: Id;
}

impl MaybeKey for () {
    const ID: Id = Id::NONE;
}

impl<Key: Hashed> MaybeKey for Key {
    const ID: Id = Key::ID;
}

/// The print of a key whose place already says which it is.
pub type Blank = (Z, (Z, (Z, (Z, (Z, (Z, ()))))));
type Z = Digit<0>;

/// A name as the key of a subcommand.
pub struct CommandKey<Name>(PhantomData<Name>);

impl<Name: Hashed> Hashed for CommandKey<Name> {
    const ID: Id = <Name as Hashed>::ID.of_command();
    type Shown = Name::Shown;
    type Row = Name::Row;
    type Column = Name::Column;
    type Print = Name::Print;
    type Space = Digit<2>;
}

/// In the table when every parse chooses a subcommand: one is required, or one is the default.
pub struct CommandChosen;

impl Hashed for CommandChosen {
    const ID: Id = Id::NONE;
    type Shown = Self;
    type Row = Z;
    type Column = Z;
    type Print = Blank;
    type Space = Digit<3>;
}

/// The table without keys.
pub type Empty = Sixteen<Sixteen<()>>;

/// A key in the table, with the form of its parameter.
pub struct Entry<Key: ?Sized, Form: ?Sized>(PhantomData<Key>, PhantomData<Form>);

/// What a search finds when the key is not there.
pub struct Missing;

/// How does the outcome of a search, an [`Entry`] or [`Missing`], combine with others?
pub trait Outcome {
    /// The entry's key as compiler messages show it, or `Missing`.
    type Shown;
    /// This entry, or else `Other`.
    type Or<Other: Outcome>: Outcome;
    /// The opposite: `Missing` for an entry, and an entry for `Key` for `Missing`.
    type IfMissing<Key: Hashed>: Outcome;
}

impl<Own: Hashed, Form> Outcome for Entry<Own, Form> {
    type Shown = Own::Shown;
    type Or<Other: Outcome> = Self;
    type IfMissing<Key: Hashed> = Missing;
}

impl Outcome for Missing {
    type Shown = Self;
    type Or<Other: Outcome> = Other;
    type IfMissing<Key: Hashed> = Entry<Key, ()>;
}

type RowOf<Table, Key> = <Table as At<<Key as Hashed>::Row>>::Cell;
type BucketOf<Table, Key> = <RowOf<Table, Key> as At<<Key as Hashed>::Column>>::Cell;

/// What is this table with `Key` added? `()` stands for no key and adds nothing.
pub trait Insert<Key, Form> {
    type Table;
}

impl<Table, Form> Insert<(), Form> for Table {
    type Table = Table;
}

impl<Table, Key: Hashed, Form> Insert<Key, Form> for Table
where
    Table: At<Key::Row, Cell: At<Key::Column>>,
{
    type Table = Table::With<
        <RowOf<Table, Key> as At<Key::Column>>::With<(Entry<Key, Form>, BucketOf<Table, Key>)>,
    >;
}

/// What does this table hold for `Key`: an [`Entry`], or [`Missing`]?
pub trait Find<Key> {
    type Found: Outcome;
}

/// The answer of [`Find`].
pub type Found<Table, Key> = <Table as Find<Key>>::Found;

impl<Table> Find<()> for Table {
    type Found = Missing;
}

impl<Table, Key: Hashed> Find<Key> for Table
where
    Table: At<Key::Row, Cell: At<Key::Column, Cell: Search<Key>>>,
{
    type Found = <BucketOf<Table, Key> as Search<Key>>::Found;
}

/// Which entry of this bucket has the print of `Key`?
pub trait Search<Key> {
    type Found: Outcome;
}

impl<Key> Search<Key> for () {
    type Found = Missing;
}

type Identity<Key> = (<Key as Hashed>::Space, <Key as Hashed>::Print);
type Matches<Key, Other> = <Identity<Key> as Same<Identity<Other>>>::Answer;

impl<Key: Hashed, Other: Hashed, Form, Rest> Search<Key> for (Entry<Other, Form>, Rest)
where
    Identity<Key>: Same<Identity<Other>, Answer: OrSearch<Entry<Other, Form>, Rest, Key>>,
{
    type Found = <Matches<Key, Other> as OrSearch<Entry<Other, Form>, Rest, Key>>::Found;
}

/// `Candidate` if this is `Yes`; otherwise, what does the rest of the bucket hold?
pub trait OrSearch<Candidate, Rest, Key> {
    type Found: Outcome;
}

impl<Candidate: Outcome, Rest, Key> OrSearch<Candidate, Rest, Key> for Yes {
    type Found = Candidate;
}

impl<Candidate, Rest: Search<Key>, Key> OrSearch<Candidate, Rest, Key> for No {
    type Found = Rest::Found;
}
