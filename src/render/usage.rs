//! The usage line.

use super::page::Page;
use crate::engine::describe::About;
use crate::table::{Uses, bit, has, has_all, uses, uses_all};
use crate::text::{Pen, Style};

impl<'p, U: Uses> Page<'p, U> {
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
        let own = self.own_usage();
        if uses!(U, DETAILS) && !own.is_empty() {
            pen.wrap(own);
            return pen.end_line();
        }
        pen.fold(|pen| {
            pen.style(Style::Literal);
            self.lead(" ", pen);
            pen.style(Style::Plain);
        });
        self.synopsis(pen);
        pen.newline();
    }

    /// What follows the command's name: options, required ones, bare words and the subcommand.
    pub fn synopsis(&self, pen: &mut Pen<'_, '_>) {
        let mut has_options = false;
        self.each(&mut |about| {
            has_options |= about.row.is(bit::OPTION)
                && !about.row.is(bit::HELP | bit::VERSION)
                && !Self::is_required(about);
        });
        if has_options {
            pen.wrap("[OPTIONS]");
        }
        let mut needs_command = false;
        for bare in [false, true] {
            for number in 0..self.command.rows().len() {
                self.command.visit(number, &mut |about| {
                    if uses!(U, COMMAND) {
                        needs_command |= about.needs_one && about.set.is_empty();
                    }
                    self.term(about, bare, pen);
                });
            }
        }
        let external = || self.command.abouts().find(|about| self.replaces_command(about));
        if let Some(external) = uses_all!(U, EXTERNAL).then(external).flatten() {
            pen.piece(&|pen| {
                pen.put("[COMMAND|");
                self.member(&external, pen);
                pen.byte(b']');
            });
        } else if uses!(U, COMMAND) && self.scope.table.is(bit::COMMAND) {
            pen.wrap(if needs_command { "<COMMAND>" } else { "[COMMAND]" });
        }
        if uses!(U, LAST) {
            let is_last = |about: &About<'_>| about.row.is(bit::LAST) && !about.row.is(bit::HIDDEN);
            for about in self.command.abouts().filter(is_last) {
                pen.piece(&|pen| self.bare(&about, pen));
            }
        }
    }

    /// Whether it is an external list that is shown, and stands where a subcommand could.
    #[inline]
    fn replaces_command(&self, About { row, .. }: &About<'_>) -> bool {
        has_all!(U, row, EXTERNAL)
            && !row.is(bit::HIDDEN | bit::REQUIRED)
            && self.scope.table.is(bit::COMMAND)
    }

    /// What a row adds to the synopsis, among the `bare` words or before them.
    #[inline]
    fn term(&self, about: &About<'_>, bare: bool, pen: &mut Pen<'_, '_>) {
        let row = &about.row;
        if uses!(U, RULES) && !about.set.is_empty() {
            if !bare && self.is_shown_set(about) && self.first_bare(about).is_none() {
                pen.piece(&|pen| self.set(about, pen));
            }
            return;
        }
        let is_shown = bare == row.is(bit::BARE)
            && !has!(U, row, HIDDEN | LAST)
            && !self.replaces_command(about)
            && (bare || (row.is(bit::OPTION) && Self::is_required(about)));
        if is_shown && !(uses!(U, RULES) && bare && self.sets_in_place_of(about, pen)) {
            pen.piece(&|pen| if bare { self.bare(about, pen) } else { self.named(about, pen) });
        }
    }

    fn named(&self, about: &About<'_>, pen: &mut Pen<'_, '_>) {
        pen.style(Style::Literal);
        self.speller.option(&about.row, pen);
        pen.style(Style::Plain);
        self.value(about, pen);
    }

    /// The parameters of a rule's set that are not hidden.
    fn members(&self, rule: &About<'_>) -> impl Iterator<Item = About<'p>> {
        let members =
            rule.set.iter().filter_map(|id| self.command.about(self.scope.table.number_of(*id)));
        members.filter(|member| !member.row.is(bit::HIDDEN))
    }

    /// Whether the set says anything once its hidden members are left out.
    fn is_shown_set(&self, rule: &About<'_>) -> bool {
        self.members(rule).nth(usize::from(!rule.needs_one)).is_some()
    }

    /// The number of the set's first bare parameter, where it is shown: bare words go by position.
    fn first_bare(&self, rule: &About<'_>) -> Option<usize> {
        self.members(rule)
            .filter(|member| member.row.is(bit::BARE) && !member.row.is(bit::LAST))
            .map(|bare| bare.number)
            .min()
    }

    /// Writes the sets that stand at a bare parameter's place. Says whether any set holds it.
    fn sets_in_place_of(&self, bare: &About<'_>, pen: &mut Pen<'_, '_>) -> bool {
        let mut is_member = false;
        for rule in self.command.abouts().filter(|rule| self.is_shown_set(rule)) {
            is_member |= self.members(&rule).any(|member| member.number == bare.number);
            if self.first_bare(&rule) == Some(bare.number) {
                pen.piece(&|pen| self.set(&rule, pen));
            }
        }
        is_member
    }

    /// `<--all|ITEM>` if one is required, else `[--all|ITEM]`.
    fn set(&self, rule: &About<'_>, pen: &mut Pen<'_, '_>) {
        pen.byte(if rule.needs_one { b'<' } else { b'[' });
        for (at, member) in self.members(rule).enumerate() {
            if at > 0 {
                pen.byte(b'|');
                pen.room_to_go_on(Pen::measure(|pen| self.member(&member, pen)) + 1);
            }
            self.member(&member, pen);
        }
        pen.byte(if rule.needs_one { b'>' } else { b']' });
    }

    fn member(&self, about: &About<'_>, pen: &mut Pen<'_, '_>) {
        if !about.row.is(bit::BARE) {
            return match about.texts.variable {
                Some(variable) if !about.row.is(bit::OPTION) => pen.put(variable),
                _ => self.named(about, pen),
            };
        }
        for word in 0..about.row.words {
            pen.put(if word == 0 { "" } else { " " });
            self.value_name(about, word, pen);
        }
        pen.put(if about.row.is(bit::MANY) { "..." } else { "" });
    }
}
