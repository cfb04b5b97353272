//! What a declaration says of its parameters, as plain data, and the table that is made from that.
//!
//! The compiler runs these functions on a chain's type. They work at run time just as well.

use crate::table::{Clause, Id, Row, Table, bit};

/// One parameter, subcommand or rule.
#[derive(Clone, Copy, Debug)]
pub struct Facts {
    /// Without its `link`, which depends on its place.
    pub row: Row,
    /// Its aliases among them.
    pub relations: Option<&'static Relation>,
    /// The table of a subcommand.
    pub command: Option<&'static Table>,
}

impl Facts {
    pub const NONE: Self = Self { row: Row::NONE, relations: None, command: None };
}

/// What a modifier has to do with other keys, in a list that runs from a parameter's last such
/// modifier to its first.
#[derive(Debug)]
pub struct Relation {
    pub action: Action,
    pub keys: &'static [Id],
    /// Its condition, if that is more than its keys.
    pub clause: Option<&'static Clause>,
    /// Whether the condition asks for the value that the next modifier holds.
    pub narrowed: bool,
    /// How many modifiers of the parameter come before this one.
    pub position: u8,
    pub earlier: Option<&'static Relation>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Alias,
    /// An alias that no text shows.
    HiddenAlias,
    Conflicts,
    Requires,
    RequiredIf,
    /// Gives the parameter itself the value that the modifier holds.
    DefaultIf,
    Overrides,
    ExactlyOne,
    AtLeastOne,
    AtMostOne,
    NeedsCommand,
    /// The subcommand waives what its parent requires.
    Lifts,
    /// It also conflicts with its parent's own parameters.
    Excludes,
    Toggles,
    Clears,
    /// Gives the other parameter the value that the modifier holds.
    Sets,
}

/// A parameter's settings that are text, whatever its type.
#[derive(Clone, Copy, Debug)]
pub struct Texts {
    pub variable: Option<&'static str>,
    /// Its key in the program's configuration.
    pub configured: Option<&'static str>,
    pub default: Option<&'static str>,
    pub delimiter: Option<char>,
    pub deprecated: Option<&'static str>,
}

impl Texts {
    pub const NONE: Self =
        Self { variable: None, configured: None, default: None, delimiter: None, deprecated: None };
}

/// What some parameters add up to.
#[derive(Clone, Copy, Debug)]
pub struct Totals {
    pub aliases: usize,
    /// The features that they use, those of their subcommands and sub-options included.
    pub bits: u64,
    /// How deep their subcommands nest.
    pub depth: usize,
}

const fn bit_if(condition: bool, bit: u64) -> u64 {
    if condition { bit } else { 0 }
}

impl Totals {
    pub const NONE: Self = Self { aliases: 0, bits: 0, depth: 0 };

    /// Of one parameter with these `bits`, which has the parameters `inner` inside it.
    pub const fn of(facts: &Facts, bits: u64, inner: Self) -> Self {
        let row = &facts.row;
        let (bare, many) = (row.is(bit::BARE), row.is(bit::MANY));
        let aliases = count_aliases(facts.relations);
        let bits = bits
            | inner.bits
            | bit_if(row.is(bit::NESTED), bit::INNER)
            | bit_if(aliases > 0, bit::ALIAS)
            | bit_if(bare && many, bit::BARE_LIST)
            | bit_if(bare && !many, bit::BARE_SINGLE)
            | bit_if(row.is(bit::OPTION) && many, bit::NAMED_LIST)
            | bit_if(row.name.is_empty(), bit::NAMELESS)
            | bit_if(row.short.is_ascii_digit(), bit::DIGIT);
        Self { aliases, bits, depth: inner.depth + row.is(bit::COMMAND) as usize }
    }

    /// Of these parameters, followed by the `later` ones.
    pub const fn then(self, later: Self) -> Self {
        let after_list = self.bits & bit::BARE_LIST != 0 && later.bits & bit::BARE != 0;
        Self {
            aliases: self.aliases + later.aliases,
            bits: self.bits
                | later.bits
                | bit_if(self.bits & later.bits & bit::REQUIRED != 0, bit::SEVERAL_REQUIRED)
                | bit_if(after_list, bit::AFTER_LIST),
            depth: if self.depth > later.depth { self.depth } else { later.depth },
        }
    }
}

const fn count_aliases(mut relations: Option<&Relation>) -> usize {
    let mut count = 0;
    while let Some(relation) = relations {
        count += matches!(relation.action, Action::Alias | Action::HiddenAlias) as usize;
        relations = relation.earlier;
    }
    count
}

/// Writes a row for each parameter, or with `inner` each sub-option, and then one for each alias.
pub const fn write_rows(params: &[Facts], inner: bool, rows: &mut [Row]) {
    let (mut bare, mut commands, mut alias) = (0, 0, params.len());
    let mut number = 0;
    while number < params.len() {
        let Facts { mut row, mut relations, .. } = params[number];
        if inner {
            assert!(row.words <= 1, "a sub-option's value is one word");
            row.bits |= bit::INNER;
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
        alias += count_aliases(relations);
        let mut at = alias;
        while let Some(relation) = relations {
            if let (Action::Alias | Action::HiddenAlias, [Id { name, short, .. }]) =
                (relation.action, relation.keys)
            {
                let kind = bit::OPTION | bit::COMMAND | bit::INNER;
                let hidden = bit_if(matches!(relation.action, Action::HiddenAlias), bit::HIDDEN);
                let bits = (row.bits & kind) | bit::ALIAS | hidden;
                at -= 1;
                rows[at] = Row { name, short: *short, bits, words: 0, link: number as u16 };
            }
            relations = relation.earlier;
        }
        number += 1;
    }
}

/// Writes the table of each subcommand.
pub const fn write_commands(mut params: &[Facts], tables: &mut [&'static Table]) {
    let mut count = 0;
    while let [param, later @ ..] = params {
        if let Some(table) = param.command {
            (tables[count], count) = (table, count + 1);
        }
        params = later;
    }
}

/// The table of these parameters.
pub const fn table(
    params: &[Facts],
    rows: &'static [Row],
    index: &'static [u16],
    commands: &'static [&'static Table],
) -> Table {
    let mut table = Table { rows, index, ..Table::EMPTY };
    let (mut number, mut lead) = (0, 0);
    let mut lifts = false;
    while number < params.len() {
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
        assert_declared(&table, params[number].relations);
        lifts |= has_lift(params[number].relations);
        number += 1;
    }
    assert!(
        !lifts || !table.is(bit::REQUIRED),
        "no subcommand can lift `.required()`, which is read without an `Option`: write `.required_if::<()>()`"
    );
    if table.is(bit::COMMAND) {
        table.commands = commands;
    }
    table
}

/// The types compare only hashes, so a mistyped name that shares one with a key gets this far.
const fn assert_declared(table: &Table, mut relations: Option<&Relation>) {
    while let Some(relation) = relations {
        let mut keys = relation.keys;
        while let [id, later @ ..] = keys {
            let is_key = id.short != 0 || !id.name.is_empty();
            let declared = !is_key || table.number_of(*id) < table.rows.len();
            assert!(declared, "a rule names a key that no parameter has");
            keys = later;
        }
        relations = relation.earlier;
    }
}

const fn has_lift(mut relations: Option<&Relation>) -> bool {
    while let Some(relation) = relations {
        if matches!(relation.action, Action::Lifts | Action::Excludes) {
            return true;
        }
        relations = relation.earlier;
    }
    false
}
