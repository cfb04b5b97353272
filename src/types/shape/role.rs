//! How a parameter appears on the command line.

use crate::raw::slots::Spelling;
use crate::table::Row;
use crate::table::bit::{BARE, COMMAND, NEGATABLE, OPTION, VALUE};
pub use crate::ty::{Named, Nothing, Switch};
use crate::types::key::MaybeKey;

/// Which bits does a row have from its role?
pub trait Role: 'static {
    const BITS: u64;
}

/// A flag that also has `--no-name`.
pub struct Negatable;
pub struct OptionallyNamed;
pub struct Positional;
/// It does not appear: flags or a variable set it.
pub struct Setting;
/// A subcommand.
pub struct Verb;

macro_rules! roles {
    ($($name:ident = $bits:expr;)*) => {$(
        impl Role for $name {
            const BITS: u64 = $bits;
        }
    )*};
}

roles! {
    Switch = OPTION;
    Negatable = OPTION | NEGATABLE;
    Named = OPTION | VALUE;
    OptionallyNamed = OPTION | VALUE | BARE;
    Positional = VALUE | BARE;
    Setting = VALUE;
    Verb = COMMAND;
    Nothing = 0;
}

impl<Short: MaybeKey, Long: MaybeKey, R: Role> Spelling for (Short, Long, R) {
    const ROW: Row = Row { short: Short::ID.short, name: Long::ID.name, ..Row::NONE };
    const BITS: u64 = R::BITS;
}
