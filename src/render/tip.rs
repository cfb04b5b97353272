//! What to type instead.

use super::page::{OF_DEFAULT, Page};
use super::similar::Closest;
use crate::engine::describe::About;
use crate::error::{Detail, Error, ErrorKind as Kind, Series};
use crate::table::{Row, Table, Uses, bit, has, has_all, uses};
use crate::text::{Pen, Style, cut, first_char};

/// Starts a tip with a sentence for [`Pen::fill`].
#[inline(never)]
fn tip(pen: &mut Pen<'_, '_>, sentence: &str, word: &[u8]) {
    pen.put("\n  ");
    pen.styled(Style::Tip, "tip:");
    pen.byte(b' ');
    pen.fill(sentence, word);
}

/// Suggests `name`, unless that is what was typed.
#[inline(never)]
fn did_you_mean(name: Option<&str>, typed: &[u8], pen: &mut Pen<'_, '_>) {
    if let Some(name) = name.filter(|name| name.as_bytes() != typed) {
        tip(pen, "did you mean {@}?", name.as_bytes());
    }
}

/// Whether this spelling is hidden, or what it stands for.
fn is_hidden(table: &Table, spelled: (usize, &'static Row)) -> bool {
    spelled.1.is(bit::HIDDEN) || table.original(spelled).1.is(bit::HIDDEN)
}

/// The first dash, quote or space in `word` that a word processor makes, and what to type instead.
fn pasted(mut word: &[u8]) -> Option<(&[u8], &'static str)> {
    while let [_, later @ ..] = word {
        let plain = match first_char(word) {
            Some(('\u{2010}'..='\u{2015}' | '\u{2212}', _)) => "dash; type '-' or '--'",
            Some(('\u{2018}'..='\u{201f}', _)) => "quote; type ' or \"",
            Some(('\u{a0}', _)) => "space; type a plain one",
            _ => {
                word = later;
                continue;
            }
        };
        return Some((word.get(..word.first()?.leading_ones() as usize)?, plain));
    }
    None
}

impl<U: Uses> Page<'_, U> {
    /// Writes the one tip that fits best, if any does, without its line break. `about` describes the error's parameter.
    pub fn tip(&self, error: &Error<'_>, about: Option<&About<'_>>, pen: &mut Pen<'_, '_>) {
        let (word, part) = (error.word.unwrap_or_default(), error.part());
        if let Some((character, plain)) = pasted(word) {
            tip(pen, "<@} is a typographic ", character);
            return pen.put(plain);
        }
        let unknown = error.kind == Kind::UnknownOption;
        // The name that the word would have as a long option, with any number of dashes.
        let dialect = self.speller.dialect();
        let mut name = cut(word, |byte| dialect.attaches(byte)).0;
        while let [b'-' | b'/' | b'+', rest @ ..] = name {
            name = rest;
        }
        let one_dash = matches!(word, [b'-', second, ..] if *second != b'-') && name.len() > 1;
        let long = dialect.long.shown();
        // Then the name is no news, and the word is wrong for standing where it does.
        let well_dashed = long.is_some_and(|long| {
            word.get(long.len()..).is_some_and(|rest| rest.as_ptr() == name.as_ptr())
                && (!uses!(U, DIALECT) || word.starts_with(long.as_bytes()))
        });
        let misdashed = (error.kind == Kind::UnexpectedWord || (one_dash && long == Some("--")))
            && !well_dashed
            && self.scope.find::<U>(|table| table.long(name, bit::OPTION)).is_some();
        if uses!(U, COMMAND) && unknown && self.elsewhere(error, name, pen) {
            return;
        }
        if misdashed && one_dash && !unknown && long == Some("--") {
            return tip(pen, "a long name takes two dashes: {-@}", word);
        }
        if (unknown && name.len() > 1 || misdashed) && self.similar_option(name, pen) {
            return;
        }
        // After a known key, an unknown one is a slip and no value.
        let in_cluster = one_dash && name.as_ptr() != part.as_ptr();
        // Among default arguments, `--` would end the options for every typed word.
        let is_typed = !cfg!(feature = "std") || error.variable.is_none();
        match (error.kind, error.detail, about) {
            (_, Detail::Swallowed(row), _) => {
                tip(pen, "'--' was taken as a value; to give this word instead, write {", word);
                self.speller.option(row, pen);
                pen.put(self.speller.joiner(row));
                pen.fill("@}", word);
            }
            (Kind::UnknownOption, ..)
                if uses!(U, BARE) && self.scope.table.is(bit::BARE) && !in_cluster && is_typed =>
            {
                tip(pen, "to pass it as a value, put '--' before it: {-- @}", word);
            }
            (_, Detail::Choices(choices) | Detail::Spellings { every: choices, .. }, _)
                if uses!(U, CHOICES) =>
            {
                let mut closest = Closest::to(part);
                choices.iter().for_each(|choice| closest.consider(choice, *choice));
                did_you_mean(closest.found, part, pen);
            }
            (Kind::MissingCommand, ..) if uses!(U, COMMAND) && uses!(U, GREEDY) => {
                self.after_list(pen);
            }
            (Kind::UnknownCommand | Kind::UnknownSuboption, Detail::Among(table), _)
                if uses!(U, COMMAND | NESTED) =>
            {
                self.similar_row(table, part, pen);
            }
            (Kind::UnexpectedWord, ..)
                if has!(U, self.scope.table, LAST) && self.ends_in_list() =>
            {
                tip(pen, "to pass it on, put '--' before it: {-- @}", word);
            }
            (Kind::MissingValue | Kind::UnexpectedValue, Detail::Range(_), _)
                if uses!(U, COUNTED) => {}
            (Kind::UnexpectedWord, ..) if uses!(U, COMMAND) => {
                self.similar_row(self.scope.table, part, pen)
            }
            (Kind::UnexpectedValue | Kind::MissingValue, _, Some(about))
                if uses!(U, NEGATABLE | ATTACHED | SEPARATE | DIALECT | NESTED | HYPHEN) =>
            {
                self.value_form(error.kind, about, pen);
            }
            (_, Detail::AlsoMissing(others), _) if uses!(U, SEVERAL_REQUIRED) => {
                let mut series = Series::after("");
                let required = self.command.abouts().filter(|about| about.row.is(bit::REQUIRED));
                for (about, at) in required.zip(0..u64::BITS) {
                    if others >> at & 1 == 1 && !has!(U, about.row, HIDDEN) {
                        if pen.column == 0 {
                            tip(pen, "also required: ", word);
                        }
                        series.next(pen);
                        self.speller.quoted(&about.row, about.value_name, pen);
                    }
                }
            }
            (Kind::MissingRequired, _, Some(about)) if uses!(U, VARIABLE) => {
                if let Some(variable) = about.texts.variable {
                    tip(pen, "it can also come from the variable ", word);
                    pen.styled(Style::Tip, variable);
                }
            }
            _ => {}
        }
    }

    /// Whether a list that is not hidden takes the words after `--`. A word too many is then one
    /// from before it.
    fn ends_in_list(&self) -> bool {
        self.command
            .rows()
            .iter()
            .any(|row| row.is_all(bit::LAST | bit::MANY) && !row.is(bit::HIDDEN))
    }

    /// Says how to reach a subcommand past a greedy option, if one here can take it as a value.
    fn after_list(&self, pen: &mut Pen<'_, '_>) -> bool {
        let (table, mut list) = (self.scope.table, None);
        self.each(&mut |about| {
            let is_greedy = has!(U, about.row, GREEDY) && !OF_DEFAULT.contains(&about.heading);
            list = list.or(is_greedy.then_some((about.row, about.terminator.copied())));
        });
        let is_taken = |row: &Row| {
            row.is(bit::COMMAND) && !row.is(bit::ALIAS) && !has_all!(U, row, ENDS_LISTS)
        };
        let Some((list, terminator)) = list.filter(|_| table.rows.iter().any(is_taken)) else {
            return false;
        };
        tip(pen, "a command right after the values of ", b"");
        self.speller.quoted(&list, "", pen);
        pen.put(" is one more value; ");
        let is_free = !table.is(bit::BARE | bit::DEFAULT_COMMAND);
        match terminator.or(is_free.then_some("--")) {
            Some(end) => pen.fill("put {@} between them", end.as_bytes()),
            None if list.is(bit::GLOBAL) => pen.put("put the command first"),
            None => pen.put("put another option between them"),
        }
        true
    }

    /// Suggests the long option that is closest to `typed`. Says whether one is close.
    fn similar_option(&self, typed: &[u8], pen: &mut Pen<'_, '_>) -> bool {
        let negated = match typed {
            [b'n', b'o', b'-', name @ ..] if uses!(U, NEGATABLE) => Some(name),
            _ => None,
        };
        let (mut plain, mut negation) =
            (Closest::to(typed), Closest::to(negated.unwrap_or_default()));
        self.each(&mut |about| {
            let mut consider = |name| {
                plain.consider(name, name);
                if has!(U, about.row, NEGATABLE) && negated.is_some() {
                    negation.consider(name, name);
                }
            };
            if about.row.is(bit::OPTION) {
                consider(about.row.name);
                if uses!(U, ALIAS) {
                    self.aliases(about).for_each(|alias| consider(alias.name));
                }
            }
        });
        let negation = negation.found.filter(|_| uses!(U, NEGATABLE));
        let found = self.speller.dialect().long.shown().zip(negation.or(plain.found));
        let Some((prefix, name)) = found else { return false };
        tip(pen, "did you mean {@", prefix.as_bytes());
        if negation.is_some() {
            pen.put("no-");
        }
        pen.fill("@}?", name.as_bytes());
        true
    }

    /// Suggests the subcommand or sub-option that is closest to `typed`.
    fn similar_row(&self, table: &'static Table, typed: &[u8], pen: &mut Pen<'_, '_>) {
        let mut closest = Closest::to(typed);
        for found in table.rows.iter().enumerate() {
            if found.1.is(bit::COMMAND | bit::INNER) && !is_hidden(table, found) {
                closest.consider(found.1.name, found.1.name);
            }
        }
        if self.has_help_command() && table.is(bit::COMMAND) {
            closest.consider("help", "help");
        }
        if closest.found.map(str::as_bytes) != Some(typed) {
            did_you_mean(closest.found, typed, pen);
        } else if table.is(bit::BARE) && self.speller.dialect().has_options_first() {
            tip(pen, "a command goes before the arguments", typed);
        } else if table.is(bit::COMMAND) && !(uses!(U, GREEDY) && self.after_list(pen)) {
            tip(pen, "a command goes before '--', not after it", typed);
        }
    }

    /// Says where an unknown option belongs, if the parent or a subcommand has it.
    fn elsewhere(&self, error: &Error<'_>, name: &[u8], pen: &mut Pen<'_, '_>) -> bool {
        let has = |table: &Table| {
            let short = || error.part().first().filter(|_| error.part().len() == 1);
            let found =
                table.long(name, bit::OPTION).or_else(|| table.short(*short()?, bit::OPTION));
            found.is_some_and(|found| !is_hidden(table, found))
        };
        let mut parent = self.description.root;
        let mut before = None;
        for command in self.description.along(self.scope.path) {
            before = if has(parent.table()) { Some(command.row.name) } else { before };
            parent = command.inner.unwrap_or(parent);
        }
        let table = self.scope.table;
        let shown = |row: &&Row| row.is(bit::COMMAND) && !row.is(bit::ALIAS | bit::HIDDEN);
        let after =
            || table.rows.iter().filter(shown).find(|row| table.command(row).is_some_and(has));
        let place = before.map(|name| ("put this option before {@}", name));
        let Some((sentence, command)) =
            place.or_else(|| Some(("this option goes after the command {@}", after()?.name)))
        else {
            return false;
        };
        tip(pen, sentence, command.as_bytes());
        true
    }

    /// Shows how an option is to be written, after a value in the wrong place.
    fn value_form(&self, kind: Kind, about: &About<'_>, pen: &mut Pen<'_, '_>) {
        let row = &about.row;
        let refuses_separate = self.speller.dialect().separate != crate::SeparateValue::Any
            || (has!(U, row, HYPHEN) && !about.hyphens);
        if row.is(bit::NEGATABLE) {
            tip(pen, "write ", b"");
            self.speller.quoted(row, "", pen);
            pen.fill(" or {@", self.speller.long_prefix(row).unwrap_or_default().as_bytes());
            pen.fill("no-@}", row.name.as_bytes());
        } else if row.is(bit::VALUE)
            && (row.is(bit::ATTACHED | bit::SEPARATE | bit::INNER) || refuses_separate)
        {
            tip(pen, "write {", b"");
            self.speller.option(row, pen);
            let attached = kind == Kind::MissingValue && !row.is(bit::SEPARATE);
            pen.put(if attached { self.speller.joiner(row) } else { " " });
            self.placeholder(about, false, pen);
            pen.close_quote();
        }
    }
}
