//! The options that every parser has unless it declares their keys itself.

use crate::dialect::{Dialect, Prefix};
use crate::table::{Row, bit};

const fn row(short: u8, name: &'static str, does: u64) -> Row {
    Row { name, short, bits: bit::OPTION | does, ..Row::NONE }
}

/// The first is for dialects with slashes only.
const ROWS: &[Row; 3] =
    &[row(b'?', "", bit::HELP), row(b'h', "help", bit::HELP), row(b'V', "version", bit::VERSION)];

/// Which built-in options are on.
#[derive(Clone, Copy, Debug)]
pub struct Builtins {
    pub help: bool,
    pub version: bool,
}

impl Builtins {
    /// Their rows.
    #[inline(always)]
    pub fn rows(self, dialect: Dialect) -> &'static [Row] {
        let start = if self.help { usize::from(!dialect.short.has(Prefix::Slash)) } else { 2 };
        ROWS.get(start..2 + usize::from(self.version)).unwrap_or_default()
    }
}
