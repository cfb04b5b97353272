//! How a parameter appears on the command line.

use crate::table::bit::{BARE, COMMAND, NEGATABLE, OPTION, VALUE};
use crate::types::key::{CommandKey, Hashed};

pub use crate::types::marker::{Named, Switch};

/// Which bits does a row have from its role?
pub trait Role: 'static {
    const BITS: u64;
    /// The key that an alias adds to the table.
    type Key<Alias: Hashed>: Hashed;
}

impl Role for Switch {
    const BITS: u64 = OPTION;
    type Key<Alias: Hashed> = Alias;
}

impl Role for Named {
    const BITS: u64 = OPTION | VALUE;
    type Key<Alias: Hashed> = Alias;
}

pub struct Command;

impl Role for Command {
    const BITS: u64 = COMMAND;
    type Key<Alias: Hashed> = CommandKey<Alias>;
}

macro_rules! roles {
    ($($(#[$doc:meta])* $name:ident = $bits:expr;)*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Role for $name {
            const BITS: u64 = $bits;
            type Key<Alias: Hashed> = Alias;
        }
    )*};
}

roles! {
    /// A flag that also has `--no-name`.
    Negatable = OPTION | NEGATABLE;
    OptionallyNamed = OPTION | VALUE | BARE;
    Positional = VALUE | BARE;
    /// It does not appear: flags or a variable set it.
    Setting = VALUE;
    /// Not a parameter: the start of a chain, a group or a rule.
    Nothing = 0;
}
