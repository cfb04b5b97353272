//! Which options are in reach inside a subcommand: its own, then the global ones above it.

use super::{Row, Table, Uses, bit, has, uses};

/// How deep subcommands may nest.
pub const DEEPEST: usize = 7;

/// The subcommands entered so far, each by the `link` of its row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Path {
    steps: [u8; DEEPEST],
    depth: u8,
}

impl Path {
    pub const ROOT: Self = Self { steps: [0; DEEPEST], depth: 0 };

    #[inline]
    pub fn depth(&self) -> u8 {
        self.depth
    }

    pub fn steps(&self) -> &[u8] {
        self.steps.get(..usize::from(self.depth)).unwrap_or_default()
    }

    pub fn push(&mut self, command: &Row) {
        if let Some(step) = self.steps.get_mut(usize::from(self.depth)) {
            *step = command.link as u8;
            self.depth += 1;
        }
    }

    /// The path of the command `depth` levels below the program.
    pub fn up_to(mut self, depth: u8) -> Self {
        self.depth = self.depth.min(depth);
        self
    }
}

/// An option that a key stands for.
#[derive(Clone, Copy, Debug)]
pub struct Hit {
    pub row: &'static Row,
    /// The row's number in its table.
    pub number: usize,
    /// How far below the program its command is.
    pub depth: u8,
    /// Whether it was spelled `no-name`.
    pub negated: bool,
}

impl Hit {
    pub const NONE: Self = Self { row: &Row::NONE, number: 0, depth: 0, negated: false };

    pub fn same_row(&self, other: &Self) -> bool {
        (self.depth, self.number) == (other.depth, other.number)
    }
}

/// A command, and the way to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scope {
    pub root: &'static Table,
    pub table: &'static Table,
    pub path: Path,
}

impl Scope {
    #[inline]
    pub const fn new(root: &'static Table) -> Self {
        Self { root, table: root, path: Path::ROOT }
    }

    /// The scope at the end of `path`.
    pub fn at(root: &'static Table, path: Path) -> Self {
        let mut scope = Self { root, table: root, path };
        scope.table = scope.table_at(path.depth);
        scope
    }

    pub fn enter(&mut self, command: &Row) {
        if let Some(table) = self.table.command(command) {
            self.table = table;
            self.path.push(command);
        }
    }

    /// The table of the command this far below the program.
    pub fn table_at(&self, depth: u8) -> &'static Table {
        let steps = self.path.steps().iter().take(depth.into());
        steps
            .fold(self.root, |table, step| table.commands.get(usize::from(*step)).unwrap_or(&table))
    }

    /// The command's own option whose name is `key`, or with `short` whose key starts it, by the
    /// hash index. Nothing takes precedence over it.
    #[inline(always)]
    pub fn own<U: Uses>(&self, key: &[u8], short: bool) -> Option<Hit> {
        let mut found = self.table.probe(key, short, bit::OPTION)?;
        if has!(U, found.1, ALIAS) {
            found = self.table.original(found);
        }
        let depth = if uses!(U, COMMAND) { self.path.depth } else { 0 };
        Some(Hit { row: found.1, number: found.0, depth, negated: false })
    }

    /// The nearest option that `look` finds in a table.
    #[inline(always)]
    pub fn find<U: Uses>(
        &self,
        look: impl Fn(&Table) -> Option<(usize, &'static Row)>,
    ) -> Option<Hit> {
        let own = if uses!(U, COMMAND) { self.path.depth } else { 0 };
        let (mut table, mut depth) = (self.table, own);
        loop {
            if let Some(mut found) = look(table) {
                if has!(U, found.1, ALIAS) {
                    found = table.original(found);
                }
                if depth == own || found.1.is(bit::GLOBAL) {
                    return Some(Hit { row: found.1, number: found.0, depth, negated: false });
                }
            }
            if !uses!(U, GLOBAL) {
                return None;
            }
            depth = depth.checked_sub(1)?;
            table = self.table_at(depth);
        }
    }

    /// Shows `visit` every long spelling in reach, nearest first: `"no-"` or `""`, then the name.
    pub fn each_name<U: Uses>(&self, visit: &mut dyn FnMut(&'static str, &'static str, Hit)) {
        let own = self.path.depth;
        for depth in (0..=own).rev().take(if uses!(U, GLOBAL) { DEEPEST + 1 } else { 1 }) {
            let table = if uses!(U, GLOBAL) { self.table_at(depth) } else { self.table };
            for spelled in table.rows.iter().enumerate() {
                let name = spelled.1.name;
                let (number, row) = if uses!(U, ALIAS) { table.original(spelled) } else { spelled };
                let hit = Hit { row, number, depth, negated: false };
                let in_reach = || {
                    let nearest = self.find::<U>(|table| table.long(name.as_bytes(), bit::OPTION));
                    nearest.is_some_and(|nearest| nearest.same_row(&hit))
                };
                let above = uses!(U, GLOBAL) && depth != own;
                if !row.is(bit::OPTION) || name.is_empty() || (above && !in_reach()) {
                    continue;
                }
                visit("", name, hit);
                if has!(U, row, NEGATABLE) {
                    visit("no-", name, Hit { negated: true, ..hit });
                }
            }
        }
    }
}
