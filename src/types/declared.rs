//! What `declare!` expands to: a command as a small named type, so that nothing grows with its size.
//!
//! The macro cuts a chain into elements: a parameter with its modifiers, a subcommand, a group or a
//! rule. Each is a short chain of its own. For `const CLI = parser("x").flag::<'l', N>("..")...`, it
//! writes in effect:
//!
//! ```text
//! type E1 = Then<Through<Gate<{ /* the short chain, without its arguments */ }>, Fresh>, flag, ..>;
//! const KEYS: &KeyList<_> = &{ /* `declare` each element's keys */ };
//! impl Keyed<1> for Parts { type Bucket = Entry<_, FormOf<E1>, Chained<Parts, { KEYS.next(1) }>>; }
//! impl Declaration for Parts { type List = Link<..>; type R6 = Chained<Parts, { KEYS.first(0x60) }>; .. }
//! ```
//!
//! So a `const fn` threads the buckets, which the trait solver would do anew for every use. And all
//! that depends on an element goes through its [`Gate`]: where the constant in that does not compile,
//! the compiler reports it, and keeps quiet about the rest.
#![expect(missing_docs, reason = "only the macro uses these")]

use core::marker::PhantomData;

use super::key::digit::*;
use super::key::{Agrees, Clashing, Find, Message, Outcome, Pick, Resolve, Search, hash};
use crate::engine::facts::Action;
use crate::raw::slots::{Items, Node, StandsFor};
use crate::table::{Id, bit, same};
use crate::ty::Hashed;

pub struct Gate<const COMPILES: bool>;

/// Which parts has the command with this public name? They are a private type, since a public one
/// could not mention a private value type.
pub trait Declared: 'static {
    type Parts: Declaration;
}

/// What is the rest of the bucket, from the key with this number on? Zero ends every bucket.
pub trait Keyed<const NUMBER: u16> {
    type Bucket;
}

impl<Parts> Keyed<0> for Parts {
    type Bucket = ();
}

/// A bucket that starts at the key with this number. A small command has one for a whole row, so its
/// entries hold the column with the print.
pub struct Chained<Parts, const NUMBER: u16>(PhantomData<Parts>);

impl<Parts, const NUMBER: u16, Column> Pick<Column> for Chained<Parts, NUMBER> {
    type Bucket = Self;
    type With<New> = ();
}

impl<Parts, const NUMBER: u16, Key> Search<Key> for Chained<Parts, NUMBER>
where
    Parts: Keyed<NUMBER, Bucket: Search<Key>>,
{
    type Found = <Parts::Bucket as Search<Key>>::Found;
}

/// The command `D`, in a chain's type: as its table, its list, or what it leaves pending.
pub struct Defined<D>(PhantomData<D>);

macro_rules! declaration {
    ($($digit:ident $row:ident)*) => {
        pub trait Declaration: 'static {
            type Head;
            /// Every element but the last, to which further calls may still add modifiers.
            type List: Items;
            type Last;
            type Pending;
            /// The tables of its groups, and of the chain that it goes on from.
            type Groups;
            $(type $row;)*
        }

        $(impl<D: Declared, Column, Print, Text> Find<Hashed<$digit, Column, Print, Text>> for Defined<D>
        where
            <D::Parts as Declaration>::$row: Pick<Column, Bucket: Search<(Column, Print)>>,
            <D::Parts as Declaration>::Groups: Find<Hashed<$digit, Column, Print, Text>>,
        {
            type Found = <<<<D::Parts as Declaration>::$row as Pick<Column>>::Bucket as Search<(Column, Print)>>::Found as Outcome>::Or<
                <<D::Parts as Declaration>::Groups as Find<Hashed<$digit, Column, Print, Text>>>::Found,
            >;
        })*
    };
}
declaration!(D0 R0 D1 R1 D2 R2 D3 R3 D4 R4 D5 R5 D6 R6 D7 R7 D8 R8 D9 R9 D10 R10 D11 R11 D12 R12 D13 R13 D14 R14 D15 R15);

impl<D: Declared> StandsFor for Defined<D> {
    type List = <D::Parts as Declaration>::List;
}

type Deferred<D> = <<D as Declared>::Parts as Declaration>::Pending;

impl<D: Declared<Parts: Declaration<Pending: Resolve<Map>>>, Map> Resolve<Map> for Defined<D> {
    type Fault<Rest> = <Deferred<D> as Resolve<Map>>::Fault<Rest>;
}

impl<D: Declared<Parts: Declaration<Pending: Clashing<Map>>>, Map> Clashing<Map> for Defined<D> {
    type Fault<Rest> = <Deferred<D> as Clashing<Map>>::Fault<Rest>;
}

impl<D: Declared, Own, Map> Agrees<Own, Map> for Defined<D> where Deferred<D>: Agrees<Own, Map> {}

#[derive(Clone, Copy)]
struct KeyCell {
    id: Id,
    hash: u32,
    /// The cell before it with the same first byte of hash.
    earlier: u16,
    /// The next of the command's own keys in its bucket.
    next: u16,
}

/// A command's keys: its own in the cells from 1 on, and after them those of its groups.
pub struct KeyList<const CELLS: usize> {
    cells: [KeyCell; CELLS],
    len: u16,
    /// The last cell for each first byte of a hash.
    latest: [u16; 256],
    /// The bits of a hash's first byte that choose its bucket.
    mask: u8,
    /// The first key of each bucket.
    first: [u16; 256],
}

/// How many cells the keys of this list may take.
pub const fn cells_for<List: Items>() -> usize {
    2 * List::NODE.len() + List::NODE.totals.aliases
}

impl<const CELLS: usize> KeyList<CELLS> {
    pub const fn new(own: u16, mask: u8) -> Self {
        let cells = [KeyCell { id: Id::NONE, hash: 0, earlier: 0, next: 0 }; CELLS];
        Self { cells, len: own + 1, latest: [0; 256], mask, first: [0; 256] }
    }

    /// For a [`Gate`].
    pub const fn compiles(&self) -> bool {
        true
    }

    pub const fn first(&self, bucket: usize) -> u16 {
        self.first[bucket]
    }

    pub const fn next(&self, number: usize) -> u16 {
        self.cells[number].next
    }

    /// Adds one of the command's own keys, unless it is none.
    #[track_caller]
    pub const fn declare(&mut self, number: u16, id: Id) {
        if self.add(number, id, "twice") {
            let cell = &mut self.cells[number as usize];
            let first = &mut self.first[(cell.hash as u8 & self.mask) as usize];
            (cell.next, *first) = (*first, number);
        }
    }

    /// Adds the keys of a group.
    #[track_caller]
    pub const fn include<List: Items>(&mut self) {
        self.include_node(List::NODE);
    }

    #[track_caller]
    const fn include_node(&mut self, node: &Node) {
        let mut number = 0;
        while number < node.len() {
            let facts = node.facts(number);
            let command = facts.row.is(bit::COMMAND);
            self.append(Id::short(facts.row.short));
            self.append(Id { command, ..Id::long(facts.row.name) });
            let (mut relations, mut decides) =
                (facts.relations, facts.row.is(bit::DEFAULT_COMMAND));
            while let Some(relation) = relations {
                if let (Action::Alias, [alias]) = (relation.action, relation.keys) {
                    self.append(*alias);
                }
                decides |= matches!(relation.action, Action::NeedsCommand);
                relations = relation.earlier;
            }
            if decides {
                self.append(Id::NONE.of_command());
            }
            number += 1;
        }
    }

    #[track_caller]
    const fn append(&mut self, id: Id) {
        self.len += self.add(self.len, id, "both in this group and before it") as u16;
    }

    /// Says whether `id` is a key.
    #[track_caller]
    const fn add(&mut self, number: u16, id: Id, how: &str) -> bool {
        if id.short == 0 && id.name.is_empty() && !id.command {
            return false;
        }
        let hash = hash_of(id);
        match self.find(id, hash) {
            None => {}
            Some(_) if id.short == 0 && id.name.is_empty() => {
                panic!("this command already has a default subcommand, or requires one")
            }
            Some(other) if !same(other.name.as_bytes(), id.name.as_bytes()) => {
                let message = quote(Message::NEW.then("the key "), id).then(" has the hash of ");
                quote(message, other).then(": change one of the two").stop()
            }
            Some(_) => {
                let message = quote(Message::NEW.then("the key "), id).then(" is declared ");
                let fix = if id.short == 0 { "name" } else { "key, or '_' for no short key" };
                message.then(how).then(": choose another ").then(fix).stop()
            }
        }
        let latest = &mut self.latest[hash as u8 as usize];
        self.cells[number as usize] = KeyCell { id, hash, earlier: *latest, next: 0 };
        *latest = number;
        true
    }

    /// The key that the types would take for `id`.
    const fn find(&self, id: Id, hash: u32) -> Option<Id> {
        let mut at = self.latest[hash as u8 as usize];
        while at != 0 {
            let cell = &self.cells[at as usize];
            if cell.hash == hash && cell.id.short == id.short && cell.id.command == id.command {
                return Some(cell.id);
            }
            at = cell.earlier;
        }
        None
    }

    /// Stops the compiler if one of these keys is not declared, unless the chain is `open` to more.
    #[track_caller]
    pub const fn require(&self, mut ids: &[Id], open: bool) {
        while let ([id, later @ ..], false) = (ids, open) {
            match self.find(*id, hash_of(*id)) {
                Some(found) if same(found.name.as_bytes(), id.name.as_bytes()) => ids = later,
                _ => quote(Message::NEW.then("no parameter has the key "), *id).stop(),
            }
        }
    }
}

const fn hash_of(id: Id) -> u32 {
    if id.name.is_empty() { id.short as u32 } else { hash(id.name) }
}

const fn quote(message: Message, id: Id) -> Message {
    match id.short {
        0 => message.then("\"").then(id.name).then("\""),
        short => message.then("'").then_byte(short).then("'"),
    }
}
