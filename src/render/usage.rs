//! The usage line.

use super::page::Page;
use crate::engine::describe::About;
use crate::table::{Uses, bit, has, uses};
use crate::text::{Pen, Style};

impl<U: Uses> Page<'_, U> {
    /// The words that lead here: the program's name, then `between` and each subcommand's.
    pub fn lead(&self, between: &str, pen: &mut Pen<'_, '_>) {
        pen.put(self.description.name);
        if uses!(U, COMMAND) {
            let mut separator = if self.description.name.is_empty() { "" } else { between };
            for command in self.description.along(self.scope.path) {
                pen.put(core::mem::replace(&mut separator, between));
                pen.put(command.row.name);
            }
        }
    }

    /// `Usage: ` and the synopsis, on lines of their own.
    #[inline(never)]
    pub fn usage(&self, pen: &mut Pen<'_, '_>) {
        pen.styled(Style::Heading, "Usage:");
        pen.indent = 7;
        pen.byte(b' ');
        pen.style(Style::Literal);
        self.lead(" ", pen);
        pen.style(Style::Plain);
        self.synopsis(pen);
        pen.newline();
    }

    /// What follows the command's name: options, required ones, bare words and the subcommand.
    pub fn synopsis(&self, pen: &mut Pen<'_, '_>) {
        let mut has_options = false;
        self.each(&mut |about| {
            has_options |= about.row.is(bit::OPTION)
                && !about.row.is(bit::REQUIRED | bit::HELP | bit::VERSION);
        });
        if has_options {
            pen.wrap("[OPTIONS]");
        }
        let mut needs_command = false;
        for bare in [false, true] {
            for about in self.command.abouts() {
                let row = &about.row;
                needs_command |= about.needs_one && about.set.is_empty();
                let hidden = has!(U, row, HIDDEN) && !row.is(bit::REQUIRED);
                let in_set = uses!(U, RULES) && !about.set.is_empty();
                let required = row.is(bit::OPTION) && row.is(bit::REQUIRED);
                if bare == row.is(bit::BARE) && !hidden && (bare || required || in_set) {
                    pen.piece(&|pen| self.term(&about, pen));
                }
            }
        }
        if uses!(U, COMMAND) && self.scope.table.is(bit::COMMAND) {
            pen.wrap(if needs_command { "<COMMAND>" } else { "[COMMAND]" });
        }
    }

    /// A parameter in the synopsis, or a set: `<--a|--b>` if one is required, else `[--a|--b]`.
    fn term(&self, about: &About<'_>, pen: &mut Pen<'_, '_>) {
        if uses!(U, RULES) && !about.set.is_empty() {
            let (mut mark, close) = if about.needs_one { ("<", ">") } else { ("[", "]") };
            for member in about
                .set
                .iter()
                .filter_map(|id| self.command.about(self.scope.table.number_of(*id)))
            {
                pen.put(core::mem::replace(&mut mark, "|"));
                self.term(&member, pen);
            }
            pen.put(close);
        } else if about.row.is(bit::OPTION) && !about.row.is(bit::BARE) {
            pen.style(Style::Literal);
            self.speller.option(&about.row, pen);
            pen.style(Style::Plain);
            self.value(about, pen);
        } else {
            self.bare(about, pen);
        }
    }
}
