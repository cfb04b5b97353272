//! One parameter in help: its label, and the notes after its text.

use super::page::Page;
use crate::engine::describe::About;
use crate::engine::facts::{Action, Relation};
use crate::engine::notes::Hide;
use crate::table::{Clause, Uses, bit, has, has_all, uses};
use crate::text::{Pen, Style};

/// Draws some text.
pub type Draw<'a> = &'a dyn Fn(&mut Pen<'_, '_>);

impl<U: Uses> Page<'_, U> {
    /// `<NAME>`, once for each word of the value; `[NAME]` for a bare one that may be left out.
    #[inline(never)]
    pub fn placeholder(&self, about: &About<'_>, optional: bool, pen: &mut Pen<'_, '_>) {
        for word in 0..if uses!(U, ARRAY) { about.row.words } else { 1 } {
            if word > 0 {
                pen.byte(b' ');
            }
            let opening = if optional { b'[' } else { b'<' };
            pen.byte(opening);
            self.value_name(about, word, pen);
            // In ASCII, each of the two is closed by the character after next.
            pen.byte(opening + 2);
        }
    }

    /// What stands for one word of the value, without brackets.
    #[inline]
    pub fn value_name(&self, about: &About<'_>, word: u8, pen: &mut Pen<'_, '_>) {
        let own = about.value_names.get(usize::from(word)).filter(|_| uses!(U, ARRAY));
        let name = match own.copied().unwrap_or(about.value_name) {
            "" if uses!(U, VALUE_NAME) && about.hints.pair => "KEY=VALUE",
            "" if has!(U, about.row, NESTED) => "OPTIONS",
            name if uses!(U, VALUE_NAME) => name,
            _ => "",
        };
        self.speller.placeholder(&about.row, name, pen);
    }

    /// A parameter as bare words: `<FILE>`, `[FILE]...`.
    #[inline(never)]
    pub fn bare(&self, about: &About<'_>, pen: &mut Pen<'_, '_>) {
        let (optional, last) = (!Self::is_required(about), has!(U, about.row, LAST));
        if last {
            pen.put(if optional { "[-- " } else { "-- " });
        }
        self.placeholder(about, optional && !last, pen);
        if has!(U, about.row, MANY) {
            pen.put("...");
        }
        if last && optional {
            pen.byte(b']');
        }
    }

    /// Whether it must be given, unless a subcommand lifts that.
    #[inline(always)]
    pub fn is_required(about: &About<'_>) -> bool {
        let always = |relation: &Relation| {
            relation.action == Action::RequiredIf
                && matches!(relation.clause, Some(Clause::All([])))
        };
        about.row.is(bit::REQUIRED)
            || (has!(U, about.row, RULES)
                && core::iter::successors(about.relations, |relation| relation.earlier).any(always))
    }

    /// What follows an option's key: ` <FILE>`, `[=<WHEN>]`, `...` for a counter.
    #[inline(never)]
    pub fn value(&self, about: &About<'_>, pen: &mut Pen<'_, '_>) {
        let row = &about.row;
        if !row.is(bit::VALUE) {
            return pen.put(if row.is(bit::FLAG | bit::HELP | bit::VERSION) { "" } else { "..." });
        }
        let dialect = self.speller.dialect();
        let optional = has!(U, row, IMPLICIT | EMPTY);
        let dashless = dialect.long.shown() == Some("");
        let attached = (optional && !row.is(bit::GREEDY) && !has_all!(U, row, NEXT_WORD))
            || has!(U, row, ATTACHED | INNER)
            || (!has!(U, row, SEPARATE) && (dialect.has_colon() || dashless))
            || dialect.separate == crate::SeparateValue::Never;
        pen.put(match (optional, attached) {
            (true, true) => "[",
            (true, false) => " [",
            (false, true) => "",
            (false, false) => " ",
        });
        if attached {
            pen.put(self.speller.joiner(row));
        }
        self.placeholder(about, false, pen);
        if has!(U, row, GREEDY | TRAILING) {
            pen.put("...");
        }
        if optional {
            pen.byte(b']');
        }
    }

    /// `-n, --times <TIMES>`. With `aligned`, a long name alone is indented as if after a key.
    #[inline(never)]
    pub fn label(&self, about: &About<'_>, aligned: bool, pen: &mut Pen<'_, '_>) {
        let row = &about.row;
        if !row.is(bit::OPTION) && !has!(U, row, COMMAND) {
            return match about.texts.variable {
                Some(variable) if uses!(U, VARIABLE) && !row.is(bit::BARE) => {
                    pen.styled(Style::Literal, variable)
                }
                _ => self.bare(about, pen),
            };
        }
        let (short, long) = (self.speller.short_prefix(row), self.speller.long_prefix(row));
        if let Some(prefix) = short {
            pen.style(Style::Literal);
            pen.put(prefix);
            pen.byte(row.short);
            pen.style(Style::Plain);
        }
        if let Some(prefix) = long {
            let indented = aligned
                && !has!(U, row, COMMAND | INNER)
                && self.speller.dialect().short.shown().is_some();
            pen.put(if short.is_some() {
                ", "
            } else if indented {
                "    "
            } else {
                ""
            });
            pen.style(Style::Literal);
            pen.put(prefix);
            if has!(U, row, NEGATABLE) {
                pen.put("[no-]");
            }
            pen.put(row.name);
            pen.style(Style::Plain);
        }
        if !has!(U, row, COMMAND) {
            self.value(about, pen);
        }
    }

    /// Whether the program lets help show this of the entry.
    #[inline(always)]
    pub fn lists(about: &About<'_>, note: Hide) -> bool {
        !uses!(U, UNLISTED) || about.unlisted & note.bit() == 0
    }

    /// Shows `note` each fact that help adds in brackets: its title, and how to draw the rest.
    /// Choices are among them unless they have descriptions.
    #[inline]
    pub fn notes(&self, about: &About<'_>, mut note: impl FnMut(&'static str, Draw<'_>)) {
        let About { row, texts, hints, .. } = about;
        if let (true, Some(default)) =
            (uses!(U, DEFAULT) && Self::lists(about, Hide::Default), about.default)
        {
            note("default: ", &|pen| default.show(pen));
        }
        if let (true, Some(text)) =
            (uses!(U, DEFAULT_TEXT) && Self::lists(about, Hide::Default), texts.default)
        {
            note("default: ", &|pen| pen.escaped(text.as_bytes(), usize::MAX));
        }
        if let (true, Some(implicit)) = (uses!(U, IMPLICIT), about.implicit) {
            note("without a value: ", &|pen| implicit.show(pen));
        }
        if let (true, Some(range)) = (uses!(U, RANGE), about.range) {
            note("", &|pen| range.write(pen));
        }
        if uses!(U, CHOICES)
            && !hints.choices.is_empty()
            && !hints.is_described()
            && Self::lists(about, Hide::Choices)
        {
            note("possible values:", &|pen| {
                for (at, choice) in hints.choices.iter().enumerate() {
                    pen.put(if at == 0 { "" } else { "," });
                    pen.room_for(Pen::measure(|pen| pen.put(choice)) + 1);
                    pen.put(choice);
                }
            });
        }
        if let (true, Some(count)) = (uses!(U, COUNTED), about.count) {
            note("number of values: ", &|pen| match count.low {
                Some(low) if low == count.most() => pen.number(low as usize),
                _ => count.erased().write(pen),
            });
        }
        if let (true, Some(terminator)) = (uses!(U, TERMINATED), about.terminator) {
            note("ended by ", &|pen| pen.quoted(terminator.as_bytes()));
        }
        if let (true, Some(delimiter)) = (uses!(U, DELIMITED), texts.delimiter) {
            note("separated by ", &|pen| pen.quoted(delimiter.encode_utf8(&mut [0; 4]).as_bytes()));
        } else if has!(U, row, MANY)
            && row.is(bit::OPTION)
            && !row.is(bit::ONCE | bit::GREEDY | bit::TRAILING)
        {
            note("repeatable", &|_| {});
        }
        if let (true, Some(variable)) = (
            uses!(U, VARIABLE)
                && row.is(bit::OPTION | bit::BARE)
                && Self::lists(about, Hide::Variable),
            texts.variable,
        ) {
            note("env: ", &|pen| pen.put(variable));
        }
        if uses!(U, ALIAS) && self.aliases(about).next().is_some() {
            note("aliases:", &|pen| {
                let mut comma = "";
                for alias in self.aliases(about) {
                    pen.put(core::mem::replace(&mut comma, ","));
                    pen.room_for(Pen::measure(|pen| self.speller.option(&alias, pen)) + 1);
                    self.speller.option(&alias, pen);
                }
            });
        }
        if has!(U, row, DEFAULT_COMMAND) {
            note("default", &|_| {});
        }
        if let (true, Some(why)) = (uses!(U, DEPRECATED), texts.deprecated) {
            note(if why.is_empty() { "deprecated" } else { "deprecated:" }, &|pen| {
                pen.wrap_before_bracket(why)
            });
        }
    }
}
