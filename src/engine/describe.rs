//! The untyped description of a declaration, which help, reports, completion and the manual read.
//!
//! Parsing never touches it, so a program that shows no help links none of it.

use super::scan::Builtins;
use crate::dialect::Dialect;
pub use crate::raw::slots::{About, Command};
use crate::table::{Path, Row, Table, Uses, bit, uses};

/// Gives the number of the row to show after this one, or the first.
pub type Order = fn(&[Row], Option<usize>) -> Option<usize>;

/// What a program says of itself as a whole.
#[derive(Clone, Copy, Debug)]
pub struct Identity {
    /// Empty for a console.
    pub name: &'static str,
    pub version: &'static str,
    pub dialect: Dialect,
    pub builtins: Builtins,
    /// `None` for declaration order.
    pub order: Option<Order>,
}

impl<'p> Command<'p> {
    /// The rows that can be described: all but the aliases.
    #[inline]
    pub fn rows(&self) -> &'static [Row] {
        let table: &'static Table = self.table();
        table.rows.get(..self.len()).unwrap_or_default()
    }

    pub fn about(&self, number: usize) -> Option<About<'p>> {
        let mut found = None;
        self.visit(number, &mut |about| found = Some(*about));
        found
    }

    /// Every row's description, in declaration order. Hidden rows and rules are among them.
    pub fn abouts(self) -> impl Iterator<Item = About<'p>> {
        (0..self.len()).filter_map(move |number| self.about(number))
    }

    /// The subcommand with this `link`.
    pub fn subcommand(&self, link: u8) -> Option<About<'p>> {
        self.about(
            self.rows().iter().position(|row| row.is(bit::COMMAND) && row.link == link.into())?,
        )
    }
}

/// A whole program.
#[derive(Clone, Copy, Debug)]
pub struct Description<'p> {
    /// The identity's, or the process's.
    pub name: &'static str,
    /// The identity's, less those that declared flags replace.
    pub builtins: Builtins,
    /// Whether the process's words may name argument files.
    pub argument_files: bool,
    pub identity: &'p Identity,
    pub root: Command<'p>,
}

impl<'p> Description<'p> {
    /// The subcommands along `path`, from the outermost.
    pub fn along(&self, path: Path) -> impl Iterator<Item = About<'p>> + use<'p> {
        (0..usize::from(path.depth())).scan(self.root, move |command, depth| {
            let about = command.subcommand(*path.steps().get(depth)?)?;
            *command = about.inner?;
            Some(about)
        })
    }

    /// The command at the end of `path`.
    #[inline]
    pub fn at<U: Uses>(&self, path: Path) -> Command<'p> {
        let last = if uses!(U, COMMAND) { self.along(path).last() } else { None };
        last.and_then(|about| about.inner).unwrap_or(self.root)
    }
}
