//! What there is to say about one command: the entries that a reader can use there.

use crate::dialect::Prefix;
use crate::engine::describe::{About, Command, Description};
use crate::error::Speller;
use crate::table::{Hit, Path, Row, Scope, Uses, bit, has, has_all, uses};

pub const COMMANDS: &str = "Commands";
pub const ARGUMENTS: &str = "Arguments";
pub const OPTIONS: &str = "Options";
pub const GLOBALS: &str = "Global options";
/// The titles for the subcommands, bare words and options of a default subcommand, which can be
/// typed without its name.
pub const OF_DEFAULT: [&str; 3] = [
    "Commands of the default command",
    "Arguments of the default command",
    "Options of the default command",
];
pub const VARIABLES: &str = "Environment";

const HELP_COMMAND: Row = Row { name: "help", bits: bit::COMMAND, ..Row::NONE };

/// A closure that is shown entries. The table of a `dyn FnMut` would hold a second copy of its code.
trait Visitor<'p> {
    fn visit(&mut self, about: &About<'p>);
}

impl<'p, Visit: FnMut(&About<'p>)> Visitor<'p> for Visit {
    fn visit(&mut self, about: &About<'p>) {
        self(about);
    }
}

/// One command of a program.
pub struct Page<'p, U> {
    pub description: Description<'p>,
    pub command: Command<'p>,
    pub scope: Scope,
    pub speller: Speller<U>,
    /// Whether it is the page of `-h`, which leaves the details out.
    pub brief: bool,
}

impl<'p, U: Uses> Page<'p, U> {
    #[inline]
    pub fn new(description: Description<'p>, path: Path) -> Self {
        let command = description.at::<U>(path);
        let scope = Scope { root: description.root.table(), table: command.table(), path };
        Self {
            description,
            command,
            scope,
            speller: Speller::new(description.identity.dialect),
            brief: false,
        }
    }

    /// Whether the built-in `help` subcommand works here.
    pub fn has_help_command(&self) -> bool {
        let table = self.scope.table;
        uses!(U, COMMAND)
            && self.description.builtins.help
            && table.is(bit::COMMAND)
            && (!table.is(bit::BARE) || has_all!(U, table, EXTERNAL))
            && table.long(b"help", bit::COMMAND).is_none()
    }

    /// Shows `visit` every entry that is not hidden, with the title of its section as its heading:
    /// the command's own, the built-in ones, the global options from above, then those of the
    /// default subcommand. A key that stands for something else here is taken out of the entry's row.
    #[inline(always)]
    pub fn each(&self, visit: &mut impl FnMut(&About<'p>)) {
        self.show_each(visit);
    }

    #[inline(never)]
    fn show_each(&self, visitor: &mut dyn Visitor<'p>) {
        let mut visit = |about: &About<'p>| visitor.visit(about);
        let depth = self.scope.path.depth();
        self.each_of(self.command, &mut |about| {
            let row = about.row;
            let title = match () {
                () if has!(U, row, COMMAND) => COMMANDS,
                () if row.is(bit::OPTION) && (!uses!(U, DIALECT) || self.can_spell(&row)) => {
                    OPTIONS
                }
                () if row.is(bit::BARE) => ARGUMENTS,
                () if has!(U, row, VARIABLE) => VARIABLES,
                () => return,
            };
            if !uses!(U, GROUP) || about.heading.is_empty() || title == VARIABLES {
                about.heading = title;
            }
            visit(about);
        });
        if self.has_help_command() {
            let help = "Print help, for a command if one is named";
            let mut about = About::plain(usize::MAX, &HELP_COMMAND, help);
            about.heading = COMMANDS;
            visit(&about);
        }
        // A console has `help` instead.
        let is_console = uses!(U, COMMAND)
            && self.description.name.is_empty()
            && self.scope.root.is(bit::COMMAND);
        for row in self.description.builtins.rows(self.speller.dialect()) {
            let mut about = About::builtin(row);
            // With slashes, help is listed once, as `/?, /help`.
            match row.short {
                b'?' if uses!(U, DIALECT) => continue,
                b'h' if self.speller.dialect().short.has(Prefix::Slash) => about.row.short = b'?',
                _ => {}
            }
            about.heading = OPTIONS;
            if self.keep_in_reach(&mut about.row, None) && !(is_console && row.is(bit::HELP)) {
                visit(&about);
            }
        }
        for above in (0..depth).filter(|_| uses!(U, GLOBAL)) {
            self.each_of(self.description.at::<U>(self.scope.path.up_to(above)), &mut |about| {
                let own = Hit { number: about.number, depth: above, ..Hit::NONE };
                about.heading = GLOBALS;
                if about.row.is(bit::GLOBAL) && self.keep_in_reach(&mut about.row, Some(own)) {
                    visit(about);
                }
            });
        }
        if uses!(U, DEFAULT_COMMAND) {
            self.each_of_default(&mut visit);
        }
    }

    /// The page of the default subcommand, unless that is hidden.
    pub fn default_command(&self) -> Option<Self> {
        let table = self.scope.table;
        let row = table.rows.get(usize::from(table.default_command))?;
        let mut path = self.scope.path;
        path.push(row);
        (has!(U, row, DEFAULT_COMMAND) && !row.is(bit::HIDDEN))
            .then(|| Self::new(self.description, path))
    }

    /// The entries of the default subcommand that a word typed here leads to.
    fn each_of_default(&self, visit: &mut dyn FnMut(&About<'p>)) {
        let Some(inner) = self.default_command() else { return };
        let table = self.scope.table;
        let [commands, arguments, options] = OF_DEFAULT;
        inner.each(&mut |about| {
            let mut about = *about;
            let row = &mut about.row;
            about.heading = if about.number == usize::MAX || about.heading == GLOBALS {
                return;
            } else if row.is(bit::OPTION) && self.keep_free(row) {
                options
            } else if table.is(bit::BARE) {
                return;
            } else if row.is(bit::BARE) && !row.is(bit::OPTION) {
                arguments
            } else if row.is(bit::COMMAND)
                && table.long(row.name.as_bytes(), bit::COMMAND).is_none()
            {
                commands
            } else {
                return;
            };
            visit(&about);
        });
    }

    /// Takes out of `row` each key that means something here. Says whether any is left.
    fn keep_free(&self, row: &mut Row) -> bool {
        for builtin in self.description.builtins.rows(self.speller.dialect()) {
            row.short = if row.short == builtin.short { 0 } else { row.short };
            row.name = if row.name == builtin.name { "" } else { row.name };
        }
        self.keep_in_reach(row, None)
    }

    /// The other spellings of an entry that lead to it from here.
    pub fn aliases(&self, about: &About<'_>) -> impl Iterator<Item = Row> {
        let is_global = uses!(U, GLOBAL) && about.heading == GLOBALS;
        let is_default = uses!(U, DEFAULT_COMMAND) && OF_DEFAULT.contains(&about.heading);
        let own = if is_global { self.hit(&about.row) } else { None };
        about.table.aliases(about.number).filter_map(move |alias| {
            let mut row = *alias;
            let in_reach = match () {
                () if row.is(bit::HIDDEN) => false,
                () if is_global => self.keep_in_reach(&mut row, own),
                () if is_default && row.is(bit::OPTION) => self.keep_free(&mut row),
                () => true,
            };
            in_reach.then_some(row)
        })
    }

    /// The declared option that the row's name, or else its key, stands for here.
    pub fn hit(&self, row: &Row) -> Option<Hit> {
        self.scope.find::<U>(|table| match row.name {
            "" => table.short(row.short, bit::OPTION),
            name => table.long(name.as_bytes(), bit::OPTION),
        })
    }

    /// Shows `visit` the rows of `command` that are not hidden, in the program's order.
    #[inline]
    pub fn each_of(&self, command: Command<'p>, visit: &mut dyn FnMut(&mut About<'p>)) {
        let mut last = None;
        loop {
            let next = match self.description.identity.order {
                Some(order) => order(command.rows(), last),
                None => Some(last.map_or(0, |last| last + 1)),
            };
            let Some(row) = next.and_then(|number| command.rows().get(number)) else { return };
            if !has!(U, row, HIDDEN) {
                command.visit(next.unwrap_or(0), visit);
            }
            last = next;
        }
    }

    /// Takes out of `row` each key that does not lead to `own`. Says whether any is left.
    pub fn keep_in_reach(&self, row: &mut Row, own: Option<Hit>) -> bool {
        let taken =
            |hit: Option<Hit>| hit.is_some_and(|hit| !own.is_some_and(|own| own.same_row(&hit)));
        let find = |key| self.scope.find::<U>(|table| table.short(key, bit::OPTION));
        let folds = own.is_none()
            && self.speller.dialect().ignores_case()
            && row.short.is_ascii_alphabetic();
        if taken(find(row.short)) || (folds && taken(find(row.short ^ 0x20))) {
            row.short = 0;
        }
        if taken(self.scope.find::<U>(|table| table.long(row.name.as_bytes(), bit::OPTION))) {
            row.name = "";
        }
        self.can_spell(row)
    }

    fn can_spell(&self, row: &Row) -> bool {
        self.speller.short_prefix(row).is_some() || self.speller.long_prefix(row).is_some()
    }

    /// Shows `visit` the title of each section that may have entries, in the order of a page.
    #[inline]
    pub fn each_title(&self, visit: &mut dyn FnMut(&'static str)) {
        let first: &[_] =
            if uses!(U, COMMAND) { &[COMMANDS, ARGUMENTS, OPTIONS] } else { &[ARGUMENTS, OPTIONS] };
        first.iter().for_each(|title| visit(title));
        if uses!(U, GROUP) {
            let mut previous = "";
            for About { number, heading, .. } in self.command.abouts() {
                let standard =
                    ["", COMMANDS, ARGUMENTS, OPTIONS, GLOBALS, VARIABLES].contains(&heading);
                let seen =
                    || self.command.abouts().take(number).any(|earlier| earlier.heading == heading);
                if core::mem::replace(&mut previous, heading) != heading && !standard && !seen() {
                    visit(heading);
                }
            }
        }
        if uses!(U, DEFAULT_COMMAND) {
            OF_DEFAULT.iter().for_each(|title| visit(title));
        }
        if uses!(U, GLOBAL | GROUP) {
            visit(GLOBALS);
        }
        if uses!(U, VARIABLE | GROUP) {
            visit(VARIABLES);
        }
    }
}
