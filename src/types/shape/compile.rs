//! From a list's nodes to flat arrays, while compiling.

use core::marker::PhantomData;
use core::mem::offset_of;

use super::items::{Items, Located, Node, place};
use super::store::Store;
use crate::engine::describe::{HelpPlan, HelpStep};
use crate::engine::fill::{Action, Nested, Plan, Step};
use crate::table::{DEEPEST, Id, Row, Table, bit, build_index, cells};

/// The constants of a list of parameters, or with `INNER` of sub-options.
///
/// Each is linked only into a program that refers to it.
pub struct Compiled<List, const INNER: bool = false>(PhantomData<List>);

impl<List: Items, const INNER: bool> Compiled<List, INNER> {
    const FLAT: Flat = flat::<List, INNER>();

    pub const TABLE: &'static Table = Self::FLAT.table;

    pub const PLAN: &'static Plan = &Plan {
        table: Self::TABLE,
        steps: Self::FLAT.steps,
        choose: if Self::TABLE.is(bit::COMMAND) { Some(Store::<List>::CHOOSE) } else { None },
    };

    pub const HELP_PLAN: &'static HelpPlan =
        &HelpPlan { table: Self::TABLE, entries: Self::FLAT.entries };

    /// The number of the row with this key, and the offset of its slot in the result.
    pub const fn locate(id: Id) -> (usize, usize) {
        let number = Self::TABLE.number_of(id);
        // The types compare only hashes, so a typo that shares one with a key gets this far.
        assert!(number < Self::FLAT.steps.len(), "nothing is declared with this name");
        (number, Self::FLAT.steps[number].slot as usize)
    }
}

#[derive(Clone, Copy)]
struct Flat {
    table: &'static Table,
    steps: &'static [Step],
    entries: &'static [HelpStep],
}

/// Picks arrays that are just long enough.
///
/// Stable Rust cannot size an array by a generic constant. A call in an arm that is not taken is
/// never evaluated, so a `match` over the lengths does the same.
const fn flat<List: Items, const INNER: bool>() -> Flat {
    assert!(List::NODE.depth <= DEEPEST, "subcommands nest at most 7 deep");
    macro_rules! lengths {
        ($($len:literal)*) => {
            match List::NODE.params + List::NODE.aliases {
                $(..=$len => Arrays::<List, INNER, $len, { cells($len) }>::flat(),)*
                _ => panic!("a command has at most 4,096 parameters and aliases"),
            }
        };
    }
    lengths!(0 1 2 3 4 5 6 7 8 9 10 11 12 14 16 20 24 32 48 64 96 128 192 256 512 1024 4096)
}

struct Arrays<List, const INNER: bool, const LEN: usize, const CELLS: usize>(PhantomData<List>);

impl<List: Items, const INNER: bool, const LEN: usize, const CELLS: usize>
    Arrays<List, INNER, LEN, CELLS>
{
    const PLACED: [Located; LEN] = placed(List::NODE, offset_of!(Store<'static, List>, slots));
    const ROWS: &'static [Row] = {
        let all: &[Row; LEN] = &const { rows(&Self::PLACED, List::NODE.params, INNER) };
        all.split_at(List::NODE.params + List::NODE.aliases).0
    };
    const INDEX: &'static [u16; CELLS] = &build_index(Self::ROWS);
    const COMMANDS: &'static [&'static Table; LEN] = &commands(&Self::PLACED);
    const TABLE: &'static Table = &table(&Self::PLACED, Self::ROWS, Self::INDEX, Self::COMMANDS);
    const ARRAYS: (&'static [Step; LEN], &'static [HelpStep; LEN]) =
        (&steps(&Self::PLACED), &entries(&Self::PLACED));

    const fn flat() -> Flat {
        let params = List::NODE.params;
        let (steps, entries) = Self::ARRAYS;
        Flat {
            table: Self::TABLE,
            steps: steps.split_at(params).0,
            entries: entries.split_at(params).0,
        }
    }
}

const fn placed<const LEN: usize>(node: &'static Node, slot: usize) -> [Located; LEN] {
    let base = Located { blueprint: None, settings: 0, slot, heading: None };
    let mut placed = [base; LEN];
    place(node, base, &mut placed, node.params);
    placed
}

/// Runs `$body` for each parameter. A constant cannot use `for`.
macro_rules! each {
    ($placed:expr, |$number:ident, $at:pat_param, $blueprint:ident| $body:block) => {
        let mut $number = 0;
        while $number < $placed.len() {
            let ($at, Some($blueprint)) = (&$placed[$number], $placed[$number].blueprint) else { break };
            $body
            $number += 1;
        }
    };
}

const fn rows<const LEN: usize>(placed: &[Located; LEN], params: usize, inner: bool) -> [Row; LEN] {
    let mut rows = [Row::NONE; LEN];
    let (mut bare, mut commands, mut alias) = (0, 0, params);
    each!(placed, |number, _, blueprint| {
        let mut row = blueprint.row;
        if inner {
            assert!(row.words <= 1, "a sub-option's value is one word");
            row.bits |= bit::INNER as u32;
        }
        if row.is(bit::BARE) {
            assert!(
                bare <= 32 || !row.is(bit::TRAILING),
                "at most 32 parameters precede a trailing list"
            );
            (row.link, bare) = (bare, bare + 1);
        } else if row.is(bit::COMMAND) {
            assert!(commands < 256, "a command has at most 256 subcommands");
            (row.link, commands) = (commands, commands + 1);
        }
        rows[number] = row;
        let (mut relations, end) =
            (blueprint.relations, alias + super::items::aliases(blueprint.relations));
        alias = end;
        // The relations run from the last declared to the first.
        let mut at = end;
        while let Some(relation) = relations {
            if let (Action::Alias, [Id { name, short, .. }]) = (relation.action, relation.keys) {
                let kind = (bit::OPTION | bit::COMMAND | bit::INNER) as u32;
                let bits = (row.bits & kind) | bit::ALIAS as u32;
                at -= 1;
                rows[at] = Row { name, short: *short, bits, words: 0, link: number as u16 };
            }
            relations = relation.earlier;
        }
    });
    rows
}

const fn commands<const LEN: usize>(placed: &[Located; LEN]) -> [&'static Table; LEN] {
    let (mut tables, mut count) = ([&Table::EMPTY; LEN], 0);
    each!(placed, |number, _, blueprint| {
        if let (true, Some(extras)) = (blueprint.row.is(bit::COMMAND), blueprint.extras) {
            if let Some(Nested { plan, .. }) = extras.nested {
                (tables[count], count) = (plan.table, count + 1);
            }
        }
    });
    tables
}

const fn table(
    placed: &[Located],
    rows: &'static [Row],
    index: &'static [u16],
    commands: &'static [&'static Table],
) -> Table {
    let mut table = Table { rows, index, ..Table::EMPTY };
    let mut lead = 0;
    each!(placed, |number, _, blueprint| {
        let row = &rows[number];
        table.bits |= row.bits;
        if row.is(bit::DEFAULT_COMMAND) {
            table.default_command = number as u16;
        }
        if row.is(bit::BARE) && table.lead.is_none() {
            if row.is(bit::TRAILING) {
                table.lead = Some(lead);
            } else if !row.is(bit::MANY) {
                lead += row.words as u16;
            }
        }
        let mut relations = blueprint.relations;
        while let Some(relation) = relations {
            let mut keys = relation.keys;
            while let [id, later @ ..] = keys {
                // The types compare only hashes here, so a name that collides gets this far.
                assert!(
                    table.number_of(*id) < rows.len(),
                    "a rule names a key that no parameter has"
                );
                keys = later;
            }
            relations = relation.earlier;
        }
    });
    if table.is(bit::COMMAND) {
        table.commands = commands;
    }
    table
}

const fn offset(offset: usize) -> u32 {
    assert!(offset < u32::MAX as usize, "a parser or its result is too large");
    offset as u32
}

const fn steps<const LEN: usize>(placed: &[Located; LEN]) -> [Step; LEN] {
    let unused = Step { settings: 0, slot: 0, take: super::items::refuse, extras: None };
    let mut steps = [unused; LEN];
    each!(placed, |number, at, blueprint| {
        let (take, extras) = (blueprint.take, blueprint.extras);
        steps[number] = Step { settings: offset(at.settings), slot: offset(at.slot), take, extras };
    });
    steps
}

const fn entries<const LEN: usize>(placed: &[Located; LEN]) -> [HelpStep; LEN] {
    let mut entries = [HelpStep { settings: 0, heading: u32::MAX, describe: None }; LEN];
    each!(placed, |number, at, blueprint| {
        let heading = if let Some(heading) = at.heading { offset(heading) } else { u32::MAX };
        entries[number] =
            HelpStep { settings: offset(at.settings), heading, describe: blueprint.describe };
    });
    entries
}
