//! The untyped table of a command's keys: all that the scanner knows of a declaration.
//!
//! Nothing here mentions a value type, so the same code serves every parser.

pub mod bit;
mod clause;
mod index;
mod scope;

pub use bit::{Everything, SMALL, Uses};
pub(crate) use bit::{has, has_all, uses, uses_all};
pub use clause::Clause;
#[cfg(feature = "command")]
pub use index::write_index;
pub use index::{build_index, cells, same, search};
pub use scope::{DEEPEST, Hit, Path, Scope};

/// One key, as a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Id {
    /// The long name, or empty.
    pub name: &'static str,
    /// The short key, or zero.
    pub short: u8,
    pub command: bool,
}

impl Id {
    pub const NONE: Self = Self { name: "", short: 0, command: false };

    pub const fn short(short: u8) -> Self {
        Self { short, ..Self::NONE }
    }

    pub const fn long(name: &'static str) -> Self {
        Self { name, ..Self::NONE }
    }

    pub const fn of_command(self) -> Self {
        Self { command: true, ..self }
    }
}

/// A parameter, a subcommand, or another spelling of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(target_pointer_width = "32", repr(Rust, packed(4)))]
pub struct Row {
    /// The long name, or empty.
    pub name: &'static str,
    /// The row's [`bit`]s.
    pub bits: u64,
    /// The short key, or zero.
    pub short: u8,
    /// How many words make one value.
    pub words: u8,
    /// For an alias, the number of the row it stands for. For a subcommand or a parameter that
    /// takes bare words, how many of its kind come before it.
    pub link: u16,
}

impl Row {
    /// Whether it is a list that refuses no word, given whether the words are known to be UTF-8.
    #[inline(always)]
    pub const fn lists_any_word(&self, utf8: bool) -> bool {
        self.is(bit::MANY) && (self.is(bit::ANY_BYTES) || (self.is(bit::ANY_TEXT) && utf8))
    }

    pub const NONE: Self = Self { name: "", bits: 0, short: 0, words: 0, link: 0 };

    /// Whether the row has one of these [`bit`]s.
    #[inline(always)]
    pub const fn is(&self, bits: u64) -> bool {
        self.bits & bits != 0
    }

    /// As [`is`](Self::is), for every one of the bits.
    #[inline(always)]
    pub const fn is_all(&self, bits: u64) -> bool {
        self.bits & bits == bits
    }
}

/// The keys of one command.
#[derive(Debug, PartialEq, Eq)]
#[cfg_attr(target_pointer_width = "32", repr(Rust, packed(4)))]
pub struct Table {
    /// The parameters and subcommands in declaration order, then the aliases.
    pub rows: &'static [Row],
    /// A hash index, and then the agenda: each cell is zero, or a row's number plus one.
    pub index: &'static [u16],
    /// The subcommands' tables, by the `link` of their rows.
    pub commands: &'static [&'static Table],
    /// The union of the rows' bits.
    pub bits: u64,
    /// How many bare words are due before the trailing list, if there is one.
    pub lead: Option<u16>,
    /// The number of the default subcommand's row, if `bits` says that there is one.
    pub default_command: u16,
}

impl Table {
    pub const EMPTY: Self =
        Self { rows: &[], index: &[], commands: &[], bits: 0, lead: None, default_command: 0 };

    /// Whether some row has one of these [`bit`]s.
    #[inline(always)]
    pub const fn is(&self, bits: u64) -> bool {
        self.bits & bits != 0
    }

    /// As [`is`](Self::is), for every one of the bits.
    #[inline(always)]
    pub const fn is_all(&self, bits: u64) -> bool {
        self.bits & bits == bits
    }

    /// Whether this command, or one below it, has a required positional parameter and subcommands.
    pub const fn has_leading(&self) -> bool {
        let (mut rows, mut commands, mut found) = (self.rows, self.commands, false);
        while let [row, later @ ..] = rows {
            found |= self.is(bit::COMMAND) && row.is_all(bit::BARE | bit::REQUIRED);
            rows = later;
        }
        while let [command, later @ ..] = commands {
            found |= command.has_leading();
            commands = later;
        }
        found
    }

    /// The table of the subcommand in `row`.
    pub fn command(&self, row: &Row) -> Option<&'static Table> {
        self.commands.get(usize::from(row.link)).copied()
    }

    /// The other spellings of the row with this number.
    pub fn aliases(&self, number: usize) -> impl Iterator<Item = &'static Row> + use<> {
        self.rows.iter().filter(move |row| row.is(bit::ALIAS) && usize::from(row.link) == number)
    }
}
