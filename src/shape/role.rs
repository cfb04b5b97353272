//! How a parameter appears on the command line.

use crate::table::bit::{BARE, COMMAND, NEGATABLE, OPTION, VALUE};

pub use crate::ty::{Named, Switch};

/// Which bits does a row have from its role?
pub trait Role: 'static {
    const BITS: u64;
}

impl Role for Switch {
    const BITS: u64 = OPTION;
}

impl Role for Named {
    const BITS: u64 = OPTION | VALUE;
}

macro_rules! roles {
    ($($(#[$doc:meta])* $name:ident = $bits:expr;)*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Role for $name {
            const BITS: u64 = $bits;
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
    Command = COMMAND;
    /// Not a parameter: the start of a chain, a group or a rule.
    Nothing = 0;
}
