//! The untyped description of a declaration, which help, reports, completion and the manual read.
//!
//! Parsing never touches it, so a program that shows no help links none of it.
#![expect(unsafe_code, reason = "settings are reached by offset, for the reason given in `fill`")]

use core::marker::PhantomData;

use crate::dialect::Dialect;
use crate::engine::fill::Texts;
use crate::engine::scan::Builtins;
use crate::error::Range;
use crate::table::{Id, Path, Row, Table, Uses, bit, uses};
use crate::text::Pen;
use crate::value::Hints;

/// Gives the values that could follow what has been typed of one.
pub type Completer = fn(typed: &str, offer: &mut dyn FnMut(&str));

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

/// What a command says of itself. Each text may be empty.
#[derive(Clone, Copy, Debug)]
pub struct Prose {
    pub about: &'static str,
    pub footer: &'static str,
    /// Replaces the whole help.
    pub help: &'static str,
}

/// A value that help can show.
pub trait Show {
    fn show(&self, pen: &mut Pen<'_, '_>);
}

/// Everything that is known of one parameter or subcommand.
#[derive(Clone, Copy)]
pub struct About<'p> {
    pub table: &'static Table,
    /// Its row's number in `table`.
    pub number: usize,
    pub row: Row,
    pub help: &'static str,
    /// The heading of its group, or empty.
    pub heading: &'static str,
    /// Empty unless one was declared.
    pub value_name: &'static str,
    pub hints: Hints,
    pub texts: Texts,
    pub default: Option<&'p dyn Show>,
    pub implicit: Option<&'p dyn Show>,
    pub range: Option<Range>,
    pub completer: Option<Completer>,
    /// The subcommand itself, or the sub-options.
    pub inner: Option<Command<'p>>,
    /// For a rule about a set of parameters, the set. It is empty if the rule is about subcommands.
    pub set: &'static [Id],
    /// Whether the rule requires one of them.
    pub needs_one: bool,
}

impl About<'_> {
    /// A row with nothing but its help.
    #[inline(never)]
    pub const fn plain(number: usize, row: &Row, help: &'static str) -> Self {
        Self {
            table: &Table::EMPTY,
            number,
            row: *row,
            help,
            heading: "",
            value_name: "",
            hints: Hints::NONE,
            texts: Texts::NONE,
            default: None,
            implicit: None,
            range: None,
            completer: None,
            inner: None,
            set: &[],
            needs_one: false,
        }
    }

    /// A built-in option.
    pub fn builtin(row: &Row) -> Self {
        Self::plain(usize::MAX, row, if row.is(bit::HELP) { "Print help" } else { "Print version" })
    }
}

/// How to describe one command: a constant that the compiler derives from its type.
#[derive(Debug)]
pub struct HelpPlan {
    pub table: &'static Table,
    /// One for each row that is not an alias.
    pub entries: &'static [HelpStep],
}

/// How to describe one parameter. The offsets are into the declaration.
#[derive(Clone, Copy, Debug)]
pub struct HelpStep {
    /// Of its settings, which start with its help text.
    pub settings: u32,
    /// Of its group's heading, or `u32::MAX`.
    pub heading: u32,
    /// Adds what the settings hold beyond the help text.
    pub describe: Option<unsafe fn(*const u8, &mut About<'_>)>,
}

/// A program, a subcommand or a set of sub-options.
#[derive(Clone, Copy, Debug)]
pub struct Command<'p> {
    pub prose: &'p Prose,
    help_plan: &'static HelpPlan,
    settings: *const u8,
    borrow: PhantomData<&'p ()>,
}

impl<'p> Command<'p> {
    /// # Safety
    /// `help_plan` is that of `declaration`'s type.
    #[inline]
    pub unsafe fn new<List>(
        prose: &'p Prose,
        help_plan: &'static HelpPlan,
        declaration: &'p List,
    ) -> Self {
        Self {
            prose,
            help_plan,
            settings: core::ptr::from_ref(declaration).cast(),
            borrow: PhantomData,
        }
    }

    #[inline]
    pub fn table(&self) -> &'static Table {
        self.help_plan.table
    }

    /// The rows that can be described: all but the aliases.
    #[inline]
    pub fn rows(&self) -> &'static [Row] {
        self.table().rows.get(..self.help_plan.entries.len()).unwrap_or_default()
    }

    #[inline(never)]
    pub fn about(&self, number: usize) -> Option<About<'p>> {
        let (row, entry) = (self.table().rows.get(number)?, self.help_plan.entries.get(number)?);
        // SAFETY: the help_plan's offsets and functions are those of the declaration, borrowed for `'p`.
        unsafe {
            let settings = self.settings.add(entry.settings as usize);
            let mut about = About::plain(number, row, *settings.cast());
            about.table = self.table();
            if entry.heading != u32::MAX {
                about.heading = *self.settings.add(entry.heading as usize).cast();
            }
            if let Some(describe) = entry.describe {
                describe(settings, &mut about);
            }
            Some(about)
        }
    }

    /// Every row's description, in declaration order. Hidden rows and rules are among them.
    pub fn abouts(self) -> impl Iterator<Item = About<'p>> {
        (0..self.help_plan.entries.len()).filter_map(move |number| self.about(number))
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
