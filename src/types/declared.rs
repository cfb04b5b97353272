//! What `declare!` expands to: a command as a small named type, so that nothing grows with its size.
//!
//! The macro cuts a chain into elements: a parameter with its modifiers, a subcommand, a group or a
//! rule. For `const CLI = parser("x").named::<'n', N, u32>("..").default(1)...`, it writes in effect:
//!
//! ```text
//! type G1 = Gate<{ /* the element as a short chain of its own, without its arguments */ }>;
//! type S1 = Then<Then<Through<G1, ()>, named, u32>, default>;     // both shared by all that are alike
//! const KEYS: &KeyList<_> = &{ /* `declare` each key */ };
//! impl Declaration for Parts { type List = Link<WithKeys<.., S1>, ..>; type R6 = /* buckets */; .. }
//! const CLI: Assembled<_, Cli> = /* a `Link` of each `first::<..>("..").default(1).__keyed()` */;
//! ```
//!
//! The macro puts each key that is written as a literal in its bucket. The others, such as the name of
//! a subcommand that is another item, a `const fn` chains together. The trait solver would do either
//! anew for every use. A group in the same call has its keys put in the command's buckets too.
//!
//! Chains that are written alike use the type of the first. In a small call all this only checks the
//! items, whose types are those of plain chains, worked out with `Then`.
//!
//! Every type goes through a [`Gate`]: where the constant in
//! that does not compile, the compiler reports it, and keeps quiet about the rest. There are three
//! rounds of gates: each element alone, then the keys, then the calls that name other parameters.
#![expect(missing_docs, reason = "only the macro uses these")]

use core::marker::PhantomData;

use super::key::digit::*;
use super::key::{
    Agrees, Clashing, Complaint, Find, Missing, Outcome, Pick, Present, Resolve, Search, hash,
};
use crate::engine::facts::Action;
use crate::raw::slots::{Items, Node, StandsFor};
use crate::table::{Id, bit, same};
use crate::ty::Hashed;

pub struct Gate<const COMPILES: bool>;

/// For a gate that opens once all these have.
pub const fn all<Gates>() -> bool {
    true
}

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

/// The keys of a row that the macro could not hash itself, from the one with this number on.
pub struct Chained<Parts, const NUMBER: u16>(PhantomData<Parts>);

/// A row with one bucket for all its columns. So every entry here holds the column with the print.
pub struct Undivided<Bucket>(PhantomData<Bucket>);

impl<Bucket, Column> Pick<Column> for Undivided<Bucket> {
    type Bucket = Bucket;
    type With<New> = ();
}

impl<Parts, const NUMBER: u16, Key> Search<Key> for Chained<Parts, NUMBER>
where
    Parts: Keyed<NUMBER, Bucket: Search<Key>>,
{
    type Found = <Parts::Bucket as Search<Key>>::Found;
}

/// Which form does this stand for in a bucket? Were the forms themselves there, the compiler would work
/// out those of a whole row for each look-up.
pub trait Deferred {
    type Form;
}

/// Stands for `Form`.
pub struct Ready<Form>(PhantomData<Form>);

impl<Form> Deferred for Ready<Form> {
    type Form = Form;
}

/// What is this outcome, with the form in place of what stands for it?
pub trait Settle {
    type Found: Outcome;
}

impl Settle for Missing {
    type Found = Self;
}

impl<Form: Deferred> Settle for Present<Form> {
    type Found = Present<Form::Form>;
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
            /// The keys that its rules name.
            type Pending;
            /// The keys that it declares, if it may be a group.
            type Claims;
            /// Its own table, and those of its groups and of the chain that it goes on from. A chain's
            /// type holds them, since the compiler would work this out anew for every look-up.
            type Tables;
            $(type $row;)*
        }

        $(impl<D: Declared<Parts = Parts>, Parts: Declaration, Column, Print, Text>
            Find<Hashed<$digit, Column, Print, Text>> for Defined<D>
        where
            Parts::$row: Pick<Column, Bucket: Search<(Column, Print), Found: Settle>>,
        {
            type Found = <<<Parts::$row as Pick<Column>>::Bucket as Search<(Column, Print)>>::Found as Settle>::Found;
        })*
    };
}
declaration!(D0 R0 D1 R1 D2 R2 D3 R3 D4 R4 D5 R5 D6 R6 D7 R7 D8 R8 D9 R9 D10 R10 D11 R11 D12 R12 D13 R13 D14 R14 D15 R15);

impl<D: Declared> StandsFor for Defined<D> {
    type List = <D::Parts as Declaration>::List;
}

type ClaimsOf<D> = <<D as Declared>::Parts as Declaration>::Claims;
type PendingOf<D> = <<D as Declared>::Parts as Declaration>::Pending;

impl<D: Declared<Parts: Declaration<Pending: Resolve<Map>>>, Map> Resolve<Map> for Defined<D> {
    type Fault<Rest> = <PendingOf<D> as Resolve<Map>>::Fault<Rest>;
    type OwnFault<Rest> = <PendingOf<D> as Resolve<Map>>::OwnFault<Rest>;
    type Upward<Rest> = <PendingOf<D> as Resolve<Map>>::Upward<Rest>;
}

impl<D: Declared<Parts: Declaration<Claims: Clashing<Map>>>, Map> Clashing<Map> for Defined<D> {
    type Fault<Rest> = <ClaimsOf<D> as Clashing<Map>>::Fault<Rest>;
}

impl<D: Declared, Own, Map> Agrees<Own, Map> for Defined<D> where ClaimsOf<D>: Agrees<Own, Map> {}

#[derive(Clone, Copy)]
struct KeyCell {
    id: Id,
    hash: u32,
    /// The cell before it with the same first byte of hash.
    earlier: u16,
    /// The next chained key in its row.
    next: u16,
}

/// A command's keys: the chained ones in the cells from 1 on, and after them the others.
pub struct KeyList<const CELLS: usize> {
    cells: [KeyCell; CELLS],
    len: u16,
    /// The last cell for each first byte of a hash.
    latest: [u16; 256],
    /// The first key that is chained in each row.
    first: [u16; 16],
    /// How many calls have added keys.
    calls: u16,
    clash: Option<KeyClash>,
}

#[derive(Clone, Copy)]
struct KeyClash {
    call: u16,
    id: Id,
    earlier: Id,
    in_group: bool,
}

pub const fn short(key: u8) -> Id {
    Id::short(key)
}

pub const fn long(name: &'static str) -> Id {
    Id::long(name)
}

/// How many cells the keys of this list may take.
pub const fn cells_for<List: Items>() -> usize {
    2 * List::NODE.len() + List::NODE.totals.aliases
}

impl<const CELLS: usize> KeyList<CELLS> {
    pub const fn new(chained: u16) -> Self {
        let cells = [KeyCell { id: Id::NONE, hash: 0, earlier: 0, next: 0 }; CELLS];
        Self { cells, len: chained + 1, latest: [0; 256], first: [0; 16], calls: 0, clash: None }
    }

    pub const fn first(&self, row: usize) -> u16 {
        self.first[row]
    }

    pub const fn next(&self, number: usize) -> u16 {
        self.cells[number].next
    }

    /// Adds a key that the macro has put in its bucket.
    pub const fn declare(&mut self, id: Id) {
        self.calls += 1;
        self.append(id, false);
    }

    /// Adds the key with this number, unless it is none, and chains it to the others in its row.
    pub const fn chain(&mut self, number: u16, id: Id) {
        self.calls += 1;
        if self.add(number, id, false) {
            let cell = &mut self.cells[number as usize];
            let first = &mut self.first[(cell.hash as u8 >> 4) as usize];
            (cell.next, *first) = (*first, number);
        }
    }

    /// Adds the keys of a group.
    pub const fn include<List: Items>(&mut self) {
        self.calls += 1;
        self.include_node(List::NODE);
    }

    const fn include_node(&mut self, node: &Node) {
        let mut number = 0;
        while number < node.len() {
            let facts = node.facts(number);
            let command = facts.row.is(bit::COMMAND);
            self.append(Id::short(facts.row.short), true);
            self.append(Id { command, ..Id::long(facts.row.name) }, true);
            let (mut relations, mut decides) =
                (facts.relations, facts.row.is(bit::DEFAULT_COMMAND));
            while let Some(relation) = relations {
                if let (Action::Alias, [alias]) = (relation.action, relation.keys) {
                    self.append(*alias, true);
                }
                decides |= matches!(relation.action, Action::NeedsCommand);
                relations = relation.earlier;
            }
            if decides {
                self.append(Id::NONE.of_command(), true);
            }
            number += 1;
        }
    }

    const fn append(&mut self, id: Id, in_group: bool) {
        self.len += self.add(self.len, id, in_group) as u16;
    }

    /// Says whether `id` is a key.
    const fn add(&mut self, number: u16, id: Id, in_group: bool) -> bool {
        if id.short == 0 && id.name.is_empty() && !id.command {
            return false;
        }
        let hash = hash_of(id);
        if let (Some(earlier), None) = (self.find(id, hash), self.clash) {
            self.clash = Some(KeyClash { call: self.calls, id, earlier, in_group });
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

    /// Stops the compiler if the call with this number, counted from 1, added a key that was there. The
    /// list itself always compiles, since each use of a constant that does not would add a note.
    #[track_caller]
    pub const fn verify(&self, number: u16) {
        let Some(KeyClash { call, id, earlier, in_group }) = self.clash else { return };
        let message = quote(Complaint::NEW.then("the key "), id);
        if call != number {
        } else if id.short == 0 && id.name.is_empty() {
            panic!("this command already has a default subcommand, or requires one")
        } else if !same(earlier.name.as_bytes(), id.name.as_bytes()) {
            quote(message.then(" has the hash of "), earlier).then(": change one of the two").stop()
        } else if in_group {
            message
                .then(" is declared both in this group and before it: change one of the two")
                .stop()
        } else {
            let fix = if id.short == 0 { "name" } else { "key, or '_' for no short key" };
            message.then(" is declared twice: choose another ").then(fix).stop()
        }
    }

    /// Stops the compiler if one of these keys is not declared, unless the chain is `open` to more.
    #[track_caller]
    pub const fn require(&self, mut ids: &[Id], open: bool) {
        while let ([id, later @ ..], false) = (ids, open) {
            match self.find(*id, hash_of(*id)) {
                Some(found) if same(found.name.as_bytes(), id.name.as_bytes()) => ids = later,
                _ if id.short == 0 && id.name.is_empty() => ids = later,
                _ => quote(Complaint::NEW.then("no parameter has the key "), *id)
                    .then("; for one of an enclosing command, write `Outer<Key>`")
                    .then("; if a later chain adds it, mark the item `#[continued]`")
                    .stop(),
            }
        }
    }
}

const fn hash_of(id: Id) -> u32 {
    if id.name.is_empty() { id.short as u32 } else { hash(id.name) }
}

const fn quote(message: Complaint, id: Id) -> Complaint {
    match id.short {
        0 => message.then("\"").then(id.name).then("\""),
        short => message.then("'").then_byte(short).then("'"),
    }
}
