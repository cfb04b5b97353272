//! What to type instead.

use super::page::Page;
use super::similar::Closest;
use crate::engine::describe::About;
use crate::error::{Detail, Error, ErrorKind as Kind, Series};
use crate::table::{Row, Table, Uses, bit, has, uses};
use crate::text::{Pen, Style, cut};

/// Starts a tip with these words.
#[inline(never)]
fn tip(opening: &str, pen: &mut Pen<'_, '_>) {
    pen.put("\n  ");
    pen.styled(Style::Tip, "tip:");
    pen.byte(b' ');
    pen.put(opening);
}

/// Suggests these pieces, as one word.
#[inline(never)]
fn did_you_mean(pieces: [&str; 3], pen: &mut Pen<'_, '_>) {
    tip("did you mean ", pen);
    pen.open_quote(Style::Tip);
    pieces.iter().for_each(|piece| pen.put(piece));
    pen.close_quote();
    pen.put("?\n");
}

/// The first dash, quote or space in `word` that a word processor makes, and what to type instead.
fn pasted(word: &[u8]) -> Option<(&[u8], &'static str)> {
    (0..word.len()).find_map(|at| {
        let (len, plain) = match word.get(at..)? {
            [0xe2, 0x80, 0x90..=0x95, ..] | [0xe2, 0x88, 0x92, ..] => (3, "dash; type '-' or '--'"),
            [0xe2, 0x80, 0x98..=0x9f, ..] => (3, "quote; type ' or \""),
            [0xc2, 0xa0, ..] => (2, "space; type a plain one"),
            _ => return None,
        };
        Some((word.get(at..at + len)?, plain))
    })
}

impl<U: Uses> Page<'_, U> {
    /// Writes the one tip that fits best, if any does. `about` describes the error's parameter.
    pub fn tip(&self, error: &Error<'_>, about: Option<&About<'_>>, pen: &mut Pen<'_, '_>) {
        let (word, part) = (error.word.unwrap_or_default(), error.part());
        if let Some((character, plain)) = pasted(word) {
            tip("", pen);
            pen.quoted(character);
            pen.put(" is a typographic ");
            pen.put(plain);
            return pen.newline();
        }
        let unknown = error.kind == Kind::UnknownOption;
        // The name that the word would have as a long option, with any number of dashes.
        let dialect = self.speller.dialect();
        let mut name = cut(word, |byte| dialect.attaches(byte)).0;
        while let [b'-' | b'/' | b'+', rest @ ..] = name {
            name = rest;
        }
        let one_dash = word.starts_with(b"-") && !word.starts_with(b"--") && name.len() > 1;
        let misdashed = (error.kind == Kind::UnexpectedWord
            || (one_dash && dialect.long.shown() == Some("--")))
            && self.scope.find::<U>(|table| table.long(name, bit::OPTION)).is_some()
            && !(word.starts_with(b"--") && dialect.long.shown() == Some("--"));
        if let (true, true) = (unknown, uses!(U, COMMAND)) {
            if self.elsewhere(error, name, pen) {
                return;
            }
        }
        if misdashed && one_dash && !unknown {
            tip("a long name takes two dashes: ", pen);
            pen.open_quote(Style::Tip);
            pen.byte(b'-');
            return self.end_with(word, pen);
        }
        if (unknown && name.len() > 1 || misdashed) && self.similar_option(name, pen) {
            return;
        }
        // After a known key, an unknown one is a slip and no value.
        let in_cluster = one_dash && !name.starts_with(part);
        match (error.kind, error.detail, about) {
            (_, Detail::Swallowed(row), _) => {
                tip("'--' was taken as a value; to give this word instead, write ", pen);
                pen.open_quote(Style::Tip);
                self.speller.option(row, pen);
                pen.put(self.speller.joiner(row));
                self.end_with(word, pen);
            }
            (Kind::UnknownOption, ..)
                if uses!(U, BARE) && self.scope.table.is(bit::BARE) && !in_cluster =>
            {
                tip("to pass it as a value, put '--' before it: ", pen);
                pen.open_quote(Style::Tip);
                pen.put("-- ");
                self.end_with(word, pen);
            }
            (_, Detail::Choices(choices) | Detail::Spellings { every: choices, .. }, _)
                if uses!(U, CHOICES) =>
            {
                let mut closest = Closest::to(part);
                choices.iter().for_each(|choice| closest.consider(choice, *choice));
                closest.found.inspect(|choice| did_you_mean(["", "", choice], pen));
            }
            (Kind::UnknownCommand | Kind::UnknownSuboption, Detail::Among(table), _)
                if uses!(U, COMMAND | NESTED) =>
            {
                self.similar_row(table, part, pen);
            }
            (Kind::UnexpectedWord, ..) if uses!(U, COMMAND) => {
                self.similar_row(self.scope.table, part, pen)
            }
            (Kind::UnexpectedValue | Kind::MissingValue, _, Some(about))
                if uses!(U, NEGATABLE | ATTACHED | SEPARATE | DIALECT | NESTED) =>
            {
                self.value_form(error.kind, about, pen);
            }
            (_, Detail::AlsoMissing(others), _) if uses!(U, SEVERAL_REQUIRED) => {
                tip("also required: ", pen);
                let mut series = Series::after("");
                let required = self.command.abouts().filter(|about| about.row.is(bit::REQUIRED));
                for (about, _) in required.zip(0..u64::BITS).filter(|(_, at)| others >> at & 1 == 1)
                {
                    series.next(pen);
                    self.speller.quoted(&about.row, about.value_name, pen);
                }
                pen.newline();
            }
            (Kind::MissingRequired, _, Some(about)) if uses!(U, VARIABLE) => {
                if let Some(variable) = about.texts.variable {
                    tip("it can also come from the variable ", pen);
                    pen.styled(Style::Tip, variable);
                    pen.newline();
                }
            }
            _ => {}
        }
    }

    /// Ends a quoted suggestion with the user's word.
    #[inline(never)]
    fn end_with(&self, word: &[u8], pen: &mut Pen<'_, '_>) {
        pen.word(word);
        pen.close_quote();
        pen.newline();
    }

    /// Suggests the long option that is closest to `typed`. Says whether one is close.
    fn similar_option(&self, typed: &[u8], pen: &mut Pen<'_, '_>) -> bool {
        let negated = typed.strip_prefix(b"no-").filter(|_| uses!(U, NEGATABLE));
        let (mut plain, mut negation) =
            (Closest::to(typed), Closest::to(negated.unwrap_or_default()));
        self.each(&mut |about| {
            let aliases = about.table.aliases(about.number).filter(|_| uses!(U, ALIAS));
            for row in core::iter::once(about.row)
                .chain(aliases.copied())
                .filter(|row| row.is(bit::OPTION))
            {
                plain.consider(row.name, row.name);
                if has!(U, about.row, NEGATABLE) && negated.is_some() {
                    negation.consider(row.name, row.name);
                }
            }
        });
        let found = negation.found.map(|name| ("no-", name)).or(plain.found.map(|name| ("", name)));
        let found = self.speller.dialect().long.shown().zip(found);
        found
            .map(|(prefix, (negation, name))| did_you_mean([prefix, negation, name], pen))
            .is_some()
    }

    /// Suggests the subcommand or sub-option that is closest to `typed`.
    fn similar_row(&self, table: &'static Table, typed: &[u8], pen: &mut Pen<'_, '_>) {
        let mut closest = Closest::to(typed);
        for found in table.rows.iter().enumerate() {
            if found.1.is(bit::COMMAND | bit::INNER) && !table.original(found).1.is(bit::HIDDEN) {
                closest.consider(found.1.name, found.1.name);
            }
        }
        if self.has_help_command() && table.is(bit::COMMAND) {
            closest.consider("help", "help");
        }
        closest.found.inspect(|name| did_you_mean(["", "", name], pen));
    }

    /// Says where an unknown option belongs, if the parent or a subcommand has it.
    fn elsewhere(&self, error: &Error<'_>, name: &[u8], pen: &mut Pen<'_, '_>) -> bool {
        let has = |table: &Table| {
            let short = || error.part().first().filter(|_| error.part().len() == 1);
            let found =
                table.long(name, bit::OPTION).or_else(|| table.short(*short()?, bit::OPTION));
            found.is_some_and(|found| !table.original(found).1.is(bit::HIDDEN))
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
        let place = before.map(|name| ("put this option before ", name));
        let Some((opening, command)) =
            place.or_else(|| Some(("this option goes after the command ", after()?.name)))
        else {
            return false;
        };
        tip(opening, pen);
        pen.open_quote(Style::Tip);
        self.end_with(command.as_bytes(), pen);
        true
    }

    /// Shows how an option is to be written, after a value in the wrong place.
    fn value_form(&self, kind: Kind, about: &About<'_>, pen: &mut Pen<'_, '_>) {
        let row = &about.row;
        let refuses_separate = self.speller.dialect().separate != crate::SeparateValue::Any;
        if row.is(bit::NEGATABLE) {
            tip("write ", pen);
            self.speller.quoted(row, "", pen);
            pen.put(" or ");
            pen.open_quote(Style::Tip);
            pen.put(self.speller.long_prefix(row).unwrap_or_default());
            pen.put("no-");
            self.end_with(row.name.as_bytes(), pen);
        } else if row.is(bit::VALUE)
            && (row.is(bit::ATTACHED | bit::SEPARATE | bit::INNER) || refuses_separate)
        {
            tip("write ", pen);
            pen.open_quote(Style::Tip);
            self.speller.option(row, pen);
            let attached = kind == Kind::MissingValue && !row.is(bit::SEPARATE);
            pen.put(if attached { self.speller.joiner(row) } else { " " });
            self.placeholder(about, false, pen);
            self.end_with(b"", pen);
        }
    }
}
