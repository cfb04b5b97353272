//! The one line that says what went wrong.

use super::{Detail, Error, ErrorKind as Kind, Origin, Speller, rules};
use crate::table::{Row, Scope, Table, Uses, bit, has, uses};
use crate::text::{Pen, Style, cut};

/// Writes an error's message, with the code for features that the program lacks left out.
pub struct Message<'a, U> {
    error: &'a Error<'a>,
    speller: Speller<U>,
    /// What help calls the value of the error's parameter, if that is known.
    value_name: &'a str,
}

/// The features that have wording of their own.
pub const WORDED: u64 = bit::COMMAND
    | bit::NESTED
    | bit::DIALECT
    | bit::RULES
    | bit::ONCE
    | bit::ARRAY
    | bit::COUNTED
    | bit::RANGE
    | bit::CHOICES
    | bit::EXPLAINED
    | bit::VARIABLE;

/// What any error may need: the spelling of its parameter, which a program's own error has too.
pub struct Common;

impl Uses for Common {
    const BITS: u64 = bit::DIALECT | bit::INNER | bit::NAMELESS;
}

/// Writes the commas between the items of a list.
pub struct Series(&'static str);

impl Series {
    /// A list that starts with `opening`, if it has any item.
    pub fn after(opening: &'static str) -> Self {
        Self(opening)
    }

    #[inline(never)]
    pub fn next(&mut self, pen: &mut Pen<'_, '_>) {
        pen.put(core::mem::replace(&mut self.0, ", "));
    }
}

impl<'a, U: Uses> Message<'a, U> {
    #[inline]
    pub fn new(error: &'a Error<'a>, value_name: &'a str) -> Self {
        Self { error, speller: Speller::new(error.dialect), value_name }
    }

    const ABBREVIATES: bool = uses!(U, DIALECT) && uses!(U, OPTION);

    /// The sentence, where `%` is the parameter and `@` the part of the word at fault.
    fn template(&self) -> &'static str {
        let error = self.error;
        if let Some(template) = uses!(U, CONDITION).then(|| rules::conditional(error)).flatten() {
            return template;
        }
        match error.kind {
            Kind::Help => "help requested",
            Kind::Version => "version requested",
            Kind::UnknownOption => "unknown option #",
            Kind::UnexpectedWord => "unexpected argument @",
            Kind::MissingValue | Kind::UnexpectedValue
                if uses!(U, COUNTED) && matches!(error.detail, Detail::Range(_)) =>
            {
                "wrong number of values for %"
            }
            Kind::UnexpectedValue => "unexpected value @ for %",
            Kind::MissingValue if has!(U, error.row.unwrap_or(&Row::NONE), ARRAY) => {
                "% needs $ values"
            }
            Kind::MissingValue => "% needs a value",
            Kind::MissingRequired if uses!(U, RULES) && error.row.is_none() => {
                "one of these is required"
            }
            Kind::MissingRequired => "% is required",
            Kind::AmbiguousOption if Self::ABBREVIATES => "ambiguous option #",
            Kind::UnknownSuboption if uses!(U, NESTED) => "unknown sub-option @ for %",
            Kind::UnknownCommand if uses!(U, COMMAND) => "unknown command @",
            Kind::MissingCommand if uses!(U, COMMAND) => "a command is required",
            Kind::Repeated if uses!(U, ONCE) => "% can be given only once",
            Kind::Conflict if uses!(U, RULES) => "% cannot be used with &",
            Kind::MissingDependency if uses!(U, RULES) => "% requires &",
            Kind::OpenQuote => "open quote or escape at column $: @",
            Kind::ExtraLine => "text after the end of the line: @",
            Kind::LineTooLong => "the line is longer than $ bytes",
            _ if error.row.is_none() => "",
            _ if error.word.is_none() => "invalid %",
            _ => "invalid value @ for %",
        }
    }

    /// In the template, `#` is an option as typed, `&` the other parameter and `$` a number.
    pub fn write(&self, pen: &mut Pen<'_, '_>) {
        let error = self.error;
        let row = error.row.unwrap_or(&Row::NONE);
        let template = self.template();
        // Default arguments are in a variable too.
        let mut origin = error.origin().filter(|_| uses!(U, VARIABLE) || cfg!(feature = "std"));
        let is_rule =
            uses!(U, RULES) && matches!(error.kind, Kind::Conflict | Kind::MissingDependency);
        for byte in template.bytes() {
            match (byte, &error.detail) {
                (b'%', _) => {
                    if has!(U, row, INNER) {
                        pen.put("sub-option ");
                    }
                    self.speller.quoted(row, self.value_name, pen);
                    if let Some(origin) = origin.take_if(|_| is_rule) {
                        origin.write::<U>(pen);
                    }
                }
                (b'@', _) => pen.quoted(error.part()),
                (b'#', _) => self.typed_option(pen),
                (b'&', _) if uses!(U, RULES) => rules::other_side(error, self.speller, pen),
                (b'$', Detail::Position(at)) => {
                    pen.number(at + usize::from(error.kind == Kind::OpenQuote));
                }
                (b'$', _) => pen.number(row.words.into()),
                _ => pen.byte(byte),
            }
        }
        if let Some(origin) = origin {
            origin.write::<U>(pen);
        }
        if !template.is_empty() && Pen::measure(|pen| self.reason(pen)) > 0 {
            pen.put(": ");
        }
        self.reason(pen);
    }

    /// An option as it was typed, without its value. From a cluster, the one key and the cluster.
    fn typed_option(&self, pen: &mut Pen<'_, '_>) {
        let (word, mut key) = (self.error.word.unwrap_or_default(), self.error.part());
        if uses!(U, DIALECT) && word.starts_with(b"--") && key == b"-" {
            // Two dashes are no prefix here, but the word was not meant as a cluster.
            key = cut(word, |byte| byte == b'=').0;
        }
        let start = key.as_ptr().addr().wrapping_sub(word.as_ptr().addr());
        let dashes = matches!(word, [b'-', b'-', ..]);
        pen.open_quote(Style::Fault);
        pen.word(word.get(..start.min(1 + usize::from(dashes))).unwrap_or_default());
        pen.word(key);
        pen.close_quote();
        let whole = match word.get(start + key.len()) {
            Some(next) => self.speller.dialect().attaches(*next),
            None => true,
        };
        if !dashes && (start > 1 || !whole) {
            pen.fill(" in <@}", word);
        }
    }

    /// What was expected instead; perhaps nothing.
    #[inline(never)]
    pub fn reason(&self, pen: &mut Pen<'_, '_>) {
        let mut series = Series::after("expected one of ");
        match &self.error.detail {
            Detail::Expected(what) => {
                pen.put("expected ");
                pen.put(what);
            }
            Detail::Limits([low, high]) => {
                pen.fill("must be from @ to ", low.as_bytes());
                pen.put(high);
            }
            Detail::TooLow([low, _]) => pen.fill("must be at least @", low.as_bytes()),
            Detail::Reason(reason) => pen.escaped(reason.as_bytes(), usize::MAX),
            Detail::Range(range) if uses!(U, RANGE) => {
                pen.put("must be ");
                range.write(pen);
            }
            Detail::Explain(explain) if uses!(U, EXPLAINED) => explain(self.error.part(), pen),
            Detail::Formatted(reason) if uses!(U, CHECK) && uses!(U, EXPLAINED) => {
                rules::captured(*reason, self.error.part(), pen);
            }
            Detail::Choices(choices) | Detail::Spellings { first: choices, .. }
                if uses!(U, CHOICES) =>
            {
                for choice in *choices {
                    series.next(pen);
                    pen.styled(Style::Tip, choice);
                }
            }
            Detail::Also(variable) if uses!(U, ONCE) && cfg!(feature = "std") => {
                pen.put("it is also");
                Origin::Variable(variable).write::<U>(pen);
            }
            Detail::Set(table, ids) if uses!(U, RULES) => {
                let mut series = Series::after("");
                let rows = ids.iter().filter_map(|id| table.rows.get(table.number_of(*id)));
                // Hidden ones are named only if there is no other way to go on.
                let all_hidden = || rows.clone().all(|row| row.is(bit::HIDDEN));
                for row in rows.clone().filter(|row| !has!(U, row, HIDDEN) || all_hidden()) {
                    series.next(pen);
                    self.speller.quoted(row, "", pen);
                }
            }
            Detail::Among(root)
                if Self::ABBREVIATES && self.error.kind == Kind::AmbiguousOption =>
            {
                self.candidates(Scope::at(root, self.error.path), pen);
            }
            Detail::Among(table) if uses!(U, COMMAND | NESTED) => {
                if uses!(U, COMMAND) && self.error.kind == Kind::MissingCommand {
                    series = Series::after("");
                }
                let listed = |row: &&Row| {
                    row.is(bit::COMMAND | bit::INNER) && !row.is(bit::ALIAS | bit::HIDDEN)
                };
                for row in table.rows.iter().filter(listed) {
                    series.next(pen);
                    pen.style(Style::Tip);
                    self.speller.option(row, pen);
                    pen.style(Style::Plain);
                }
            }
            _ => {}
        }
    }

    /// The options that an abbreviation fits.
    fn candidates(&self, scope: Scope, pen: &mut Pen<'_, '_>) {
        let dialect = self.speller.dialect();
        let mut series = Series::after("could be ");
        scope.each_name::<U>(&mut |negation, name, hit| {
            let shown = |table: &Table| {
                table.long(name.as_bytes(), bit::OPTION).filter(|found| !found.1.is(bit::HIDDEN))
            };
            let is_hidden_alias = || uses!(U, ALIAS) && scope.find::<U>(shown).is_none();
            if !has!(U, hit.row, HIDDEN)
                && !is_hidden_alias()
                && dialect.starts(self.error.part(), negation, name)
            {
                series.next(pen);
                pen.fill("{@", dialect.long.shown().unwrap_or_default().as_bytes());
                pen.put(negation);
                pen.fill("@}", name.as_bytes());
            }
        });
    }
}
