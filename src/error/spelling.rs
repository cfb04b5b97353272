//! How a parameter is written for a reader, in the dialect's own spelling.

use core::fmt;
use core::marker::PhantomData;

use crate::dialect::Dialect;
use crate::table::{Everything, Row, Uses, bit, has, has_all, uses};
use crate::text::{Look, Pen, Style};

/// Spells keys. It reads the dialect only in a program that has one.
pub struct Speller<U>(Dialect, PhantomData<U>);

impl<U> Clone for Speller<U> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<U> Copy for Speller<U> {}

impl<U: Uses> Speller<U> {
    #[inline(always)]
    pub fn new(dialect: Dialect) -> Self {
        Self(dialect, PhantomData)
    }

    #[inline(always)]
    pub fn dialect(self) -> Dialect {
        if uses!(U, DIALECT) { self.0 } else { Dialect::DEFAULT }
    }

    /// What goes before the row's long name, if it can be typed.
    #[inline]
    pub fn long_prefix(self, row: &Row) -> Option<&'static str> {
        let prefix =
            if has!(U, row, INNER | COMMAND) { Some("") } else { self.dialect().long.shown() };
        prefix.filter(|_| !row.name.is_empty())
    }

    /// What goes before the row's short key, if it can be typed.
    #[inline]
    pub fn short_prefix(self, row: &Row) -> Option<&'static str> {
        let prefix = if has!(U, row, INNER) { Some("") } else { self.dialect().short.shown() };
        prefix.filter(|_| row.short != 0)
    }

    /// What attaches a value to the row's long name, or to its short key if it has no name.
    pub fn joiner(self, row: &Row) -> &'static str {
        let dialect = self.dialect();
        let dashless = dialect.short.shown() == Some("");
        if has!(U, row, INNER) || (has_all!(U, row, EQUALS) && !dialect.has_colon()) {
            "="
        } else if dialect.has_colon() {
            ":"
        } else if self.long_prefix(row).is_none() && dialect.has_clusters() && !dashless {
            ""
        } else {
            "="
        }
    }

    /// `--name`, or `-n` for want of a name.
    #[inline(never)]
    pub fn option(self, row: &Row, pen: &mut Pen<'_, '_>) {
        if let Some(prefix) = self.long_prefix(row) {
            pen.put(prefix);
            pen.put(row.name);
        } else if let Some(prefix) = self.short_prefix(row) {
            pen.put(prefix);
            pen.byte(row.short);
        } else {
            pen.put(row.name);
        }
    }

    /// What stands for the row's value: its `value_name`, or else its name in capitals.
    #[inline(never)]
    pub fn placeholder(self, row: &Row, value_name: &str, pen: &mut Pen<'_, '_>) {
        let nameless = uses!(U, NAMELESS) && row.name.is_empty();
        if uses!(U, VALUE_NAME | NESTED) && !value_name.is_empty() {
            pen.put(value_name);
        } else if nameless && row.is(bit::OPTION) {
            pen.put("VALUE");
        } else if nameless {
            pen.byte(row.short.to_ascii_uppercase());
        } else if row.name.bytes().any(|byte| byte > 0x7f) {
            pen.put(row.name);
        } else {
            for byte in row.name.bytes() {
                pen.byte(if byte == b'-' { b'_' } else { byte.to_ascii_uppercase() });
            }
        }
    }

    /// The row as a message names it: `--name`, or `<NAME>` for a positional one.
    pub fn name(self, row: &Row, value_name: &str, pen: &mut Pen<'_, '_>) {
        if row.is(bit::OPTION) || has!(U, row, COMMAND) {
            self.option(row, pen);
        } else {
            pen.byte(b'<');
            self.placeholder(row, value_name, pen);
            pen.byte(b'>');
        }
    }

    /// [`name`](Self::name), in quotes.
    #[inline(never)]
    pub fn quoted(self, row: &Row, value_name: &str, pen: &mut Pen<'_, '_>) {
        pen.open_quote(Style::Literal);
        self.name(row, value_name, pen);
        pen.close_quote();
    }
}

/// The keys of a parameter. `Display` spells it as messages do: `--name`, `-n` or `<NAME>`.
///
/// ```
/// use argkey::name;
///
/// let cli = argkey::parser("demo").named::<'o', name!("output"), str>("Where").required();
/// let missing = cli.parse::<&str>(&[]).unwrap_err().parameter().unwrap();
/// assert_eq!((missing.short(), missing.long()), (Some('o'), Some("output")));
/// assert_eq!(missing.to_string(), "--output");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Parameter {
    row: &'static Row,
    dialect: Dialect,
}

impl Parameter {
    pub(crate) const fn new(row: &'static Row, dialect: Dialect) -> Self {
        Self { row, dialect }
    }

    pub(crate) fn write(&self, pen: &mut Pen<'_, '_>) {
        Speller::<Everything>::new(self.dialect).name(self.row, "", pen);
    }

    /// The short key.
    #[must_use]
    pub fn short(&self) -> Option<char> {
        (self.row.short != 0).then_some(self.row.short.into())
    }

    /// The long name, without dashes.
    #[must_use]
    pub fn long(&self) -> Option<&'static str> {
        Some(self.row.name).filter(|name| !name.is_empty())
    }
}

impl fmt::Display for Parameter {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Pen::draw(out, Look::PLAIN, |pen| self.write(pen))
    }
}

impl fmt::Debug for Parameter {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Parameter({self})")
    }
}
