//! What is worth telling the user about a command line that was accepted.

use core::fmt;

use crate::dialect::SeparateValue;
use crate::engine::describe::Command;
use crate::engine::fill::View;
use crate::engine::scan::{Cursor, Given, Token};
use crate::error::Parameter;
use crate::table::{Uses, bit, uses};
use crate::text::{Look, Pen, Style};

/// A use of something deprecated, or a value that looks like an option. `Display` gives one line.
///
/// See [`Parser::warnings`](crate::Parser::warnings) for an example.
#[derive(Clone, Copy, Debug)]
pub struct Warning<'w> {
    parameter: Parameter,
    cause: Cause<'w>,
}

#[derive(Clone, Copy, Debug)]
enum Cause<'w> {
    Deprecated(&'static str),
    OptionLike(&'w [u8]),
}

impl Warning<'_> {
    /// The parameter or subcommand concerned.
    #[must_use]
    pub fn parameter(&self) -> Parameter {
        self.parameter
    }

    /// The text given to [`deprecated`](crate::Parser::deprecated), if that is the cause.
    #[must_use]
    pub fn deprecation(&self) -> Option<&'static str> {
        match self.cause {
            Cause::Deprecated(why) => Some(why),
            Cause::OptionLike(_) => None,
        }
    }

    pub(crate) fn write(&self, pen: &mut Pen<'_, '_>) {
        pen.open_quote(Style::Literal);
        self.parameter.write(pen);
        pen.close_quote();
        match self.cause {
            Cause::Deprecated(why) => {
                pen.put(if why.is_empty() { " is deprecated" } else { " is deprecated: " });
                pen.put(why);
            }
            Cause::OptionLike(value) => {
                pen.put(" took ");
                pen.quoted(value);
                pen.put(" as its value, though that is also an option");
            }
        }
    }
}

impl fmt::Display for Warning<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Pen::draw(out, Look::PLAIN, |pen| self.write(pen))
    }
}

/// Shows `warn` each warning about a program's result.
pub fn warnings<'w, U: Uses>(
    program: Command<'_>,
    view: View<'_, 'w>,
    warn: &mut dyn FnMut(Warning<'w>),
) {
    if uses!(U, DEPRECATED) {
        deprecations(program, view, warn);
    }
    let dialect = view.line().dialect;
    if !uses!(U, DIALECT) || dialect.separate != SeparateValue::Warn {
        return;
    }
    let mut cursor = Cursor::new(view.line());
    loop {
        match cursor.advance() {
            Token::End => break,
            Token::Option
                if cursor.given == Given::Separate
                    && !cursor.takes_hyphens()
                    && cursor.option_in::<U>(cursor.word).is_some() =>
            {
                warn(Warning {
                    parameter: Parameter::new(cursor.hit.row, dialect),
                    cause: Cause::OptionLike(cursor.word),
                });
            }
            _ => {}
        }
    }
}

fn deprecations<'w>(command: Command<'_>, view: View<'_, 'w>, warn: &mut dyn FnMut(Warning<'w>)) {
    let chosen = view.chosen();
    for (about, row) in command.abouts().zip(view.rows()) {
        let chosen = chosen.filter(|(number, _)| *number == about.number).map(|(_, view)| view);
        let by_user = !matches!(
            view.tag(about.number),
            crate::engine::fill::Tag::Absent | crate::engine::fill::Tag::Default
        );
        if let Some(why) = about.texts.deprecated.filter(|_| by_user || chosen.is_some()) {
            warn(Warning {
                parameter: Parameter::new(row, view.line().dialect),
                cause: Cause::Deprecated(why),
            });
        }
        let inner = if row.is(bit::NESTED) { view.nested(about.number) } else { chosen };
        if let Some((command, view)) = about.inner.zip(inner) {
            deprecations(command, view, warn);
        }
    }
}
