//! The hash table of keys: sixteen rows of sixteen buckets.

use core::marker::PhantomData;

use super::digit::{At, Digit, No, Same, Sixteen, Yes};
use crate::table::Id;
use crate::types::marker::Entry;

/// Where does this key go in the table?
#[diagnostic::on_unimplemented(message = "`{Self}` is not a key", label = "not a key")]
pub trait Hashed: 'static {
    /// The key as a value.
    const ID: Id;
    /// The key as compiler messages show it.
    type Shown;
    type Row;
    type Column;
    /// What the table holds of the key.
    type Print: Print;
}

/// What tells this key from the others in its bucket?
pub trait Print {
    /// A digit for the kind of key, so that an option and a subcommand can share a name.
    type Kind;
    /// A list of six digits: the rest of the hash.
    type Digits;
    /// The key as compiler messages show it, where the print knows that.
    type Shown;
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

/// The digits of a key whose place already says which it is.
pub type Blank = (Z, (Z, (Z, (Z, (Z, (Z, ()))))));
type Z = Digit<0>;

/// A name, or its print, as that of a subcommand.
pub struct CommandKey<Name>(PhantomData<Name>);

impl<Name: Hashed> Hashed for CommandKey<Name> {
    const ID: Id = <Name as Hashed>::ID.of_command();
    type Shown = Name::Shown;
    type Row = Name::Row;
    type Column = Name::Column;
    type Print = CommandKey<Name::Print>;
}

impl<Name: Print> Print for CommandKey<Name> {
    type Kind = Digit<2>;
    type Digits = Name::Digits;
    type Shown = Name::Shown;
}

/// In the table when every parse chooses a subcommand: one is required, or one is the default.
pub struct CommandChosen;

impl Hashed for CommandChosen {
    const ID: Id = Id::NONE;
    type Shown = Self;
    type Row = Z;
    type Column = Z;
    type Print = Self;
}

impl Print for CommandChosen {
    type Kind = Digit<3>;
    type Digits = Blank;
    type Shown = Self;
}

/// The table without keys.
pub type Empty = Sixteen<Sixteen<()>>;

/// What a search finds when the key is there.
pub struct Present<Key, Form>(PhantomData<(Key, Form)>);

/// What a search finds when the key is not there.
pub struct Missing;

/// How does the outcome of a search, [`Present`] or [`Missing`], combine with others?
pub trait Outcome {
    /// The key that was found, as compiler messages show it; or `Missing`.
    type Shown;
    /// This if it found a key, or else `Other`.
    type Or<Other: Outcome>: Outcome;
    /// The opposite: `Missing` if it found a key, and `Key` if it did not.
    type IfMissing<Key: Print>: Outcome;
}

impl<Own: Print, Form> Outcome for Present<Own, Form> {
    type Shown = Own::Shown;
    type Or<Other: Outcome> = Self;
    type IfMissing<Key: Print> = Missing;
}

impl Outcome for Missing {
    type Shown = Self;
    type Or<Other: Outcome> = Other;
    type IfMissing<Key: Print> = Present<Key, ()>;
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
        <RowOf<Table, Key> as At<Key::Column>>::With<Entry<Key::Print, Form, BucketOf<Table, Key>>>,
    >;
}

/// What does this table hold for `Key`: [`Present`], or [`Missing`]?
pub trait Find<Key> {
    type Found: Outcome;
}

/// The answer of `Find`.
pub type Found<Table, Key> = <Table as Find<Key>>::Found;

impl<Table> Find<()> for Table {
    type Found = Missing;
}

impl<Table, Key: Hashed> Find<Key> for Table
where
    Table: At<Key::Row, Cell: At<Key::Column, Cell: Search<Key::Print>>>,
{
    type Found = <BucketOf<Table, Key> as Search<Key::Print>>::Found;
}

/// Which entry of this bucket has the digits of the print `Key`?
pub trait Search<Key> {
    type Found: Outcome;
}

impl<Key> Search<Key> for () {
    type Found = Missing;
}

type Identity<Key> = (<Key as Print>::Kind, <Key as Print>::Digits);
type Matches<Key, Other> = <Identity<Key> as Same<Identity<Other>>>::Answer;

impl<Key: Print, Other: Print, Form, Rest> Search<Key> for Entry<Other, Form, Rest>
where
    Identity<Key>: Same<Identity<Other>, Answer: OrSearch<Key, Form, Rest>>,
{
    type Found = <Matches<Key, Other> as OrSearch<Key, Form, Rest>>::Found;
}

/// The entry with this `Form` if this is `Yes`; otherwise, what does the rest of the bucket hold?
pub trait OrSearch<Key, Form, Rest> {
    type Found: Outcome;
}

impl<Key: Print, Form, Rest> OrSearch<Key, Form, Rest> for Yes {
    type Found = Present<Key, Form>;
}

impl<Key, Form, Rest: Search<Key>> OrSearch<Key, Form, Rest> for No {
    type Found = Rest::Found;
}
