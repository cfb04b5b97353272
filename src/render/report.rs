//! The whole text for an error, for help, or for the version.

use super::page::Page;
use crate::engine::describe::{About, Command, Description};
use crate::error::ErrorKind::{
    ArgumentFile, ExtraLine, InvalidChoice, InvalidUtf8, InvalidValue, LineTooLong, OpenQuote,
    OutOfRange,
};
use crate::error::{Error, ErrorKind, Message};
use crate::table::{Row, Uses, bit, has, uses};
use crate::text::{Pen, Style};

pub fn report<U: Uses>(description: Description<'_>, error: &Error<'_>, pen: &mut Pen<'_, '_>) {
    let mut page = Page::<U>::new(description, error.path);
    if uses!(U, DETAILS) && error.kind == ErrorKind::Help {
        page.brief = error.word.is_none_or(|word| page.asks_briefly(word));
    }
    match error.kind {
        ErrorKind::Help => page.help(pen),
        ErrorKind::Version => {
            pen.wrap(description.name);
            pen.wrap(description.identity.version);
            pen.newline();
        }
        _ => page.error(error, pen),
    }
}

/// The entry of `row` in `command`, or among its sub-options.
fn find<'p, U: Uses>(command: Command<'p>, row: &Row) -> Option<About<'p>> {
    command.abouts().find_map(|about| match about.inner {
        Some(inner) if has!(U, about.row, NESTED) && row.is(bit::INNER) => find::<U>(inner, row),
        _ => ((about.row.short, about.row.name, about.row.bits) == (row.short, row.name, row.bits))
            .then_some(about),
    })
}

impl<U: Uses> Page<'_, U> {
    fn error(&self, error: &Error<'_>, pen: &mut Pen<'_, '_>) {
        let path = self.scope.path;
        let needed = uses!(
            U,
            VALUE_NAME | NEGATABLE | ATTACHED | SEPARATE | DIALECT | NESTED | VARIABLE | HYPHEN
        );
        let about = error.row.filter(|_| needed).and_then(|row| {
            let above = (0..path.depth()).rev().filter(|_| uses!(U, GLOBAL));
            let mut above = above.map(|depth| self.description.at::<U>(path.up_to(depth)));
            find::<U>(self.command, row)
                .or_else(|| above.find_map(|command| find::<U>(command, row)))
        });
        pen.styled(Style::Error, "error:");
        pen.byte(b' ');
        Message::<U>::new(error, about.as_ref().map_or("", |about| about.value_name)).write(pen);
        pen.newline();
        // These come before any parsing, so the usage has no bearing on them.
        if matches!(error.kind, ArgumentFile | ExtraLine | LineTooLong | OpenQuote) {
            return;
        }
        self.tip(error, about.as_ref(), pen);
        pen.end_line();
        if !matches!(error.kind, InvalidChoice | InvalidUtf8 | InvalidValue | OutOfRange) {
            pen.newline();
            self.usage(pen);
        }
        self.pointer_to_help(pen);
    }

    fn pointer_to_help(&self, pen: &mut Pen<'_, '_>) {
        let on_console = uses!(U, COMMAND)
            && self.description.name.is_empty()
            && Page::<U>::new(self.description, self.scope.path.up_to(0)).has_help_command();
        let opening = "\nFor more information, try '";
        if on_console {
            pen.put(opening);
            pen.style(Style::Literal);
            pen.put(if self.scope.path.depth() == 0 { "help" } else { "help " });
            self.lead(" ", pen);
            return pen.fill("}.\n", b"");
        }
        let mut opening = Some(opening);
        self.each(&mut |about| {
            if let Some(opening) = opening.take_if(|_| about.row.is(bit::HELP)) {
                pen.put(opening);
                pen.style(Style::Literal);
                self.speller.option(&about.row, pen);
                pen.fill("}.\n", b"");
            }
        });
    }
}
