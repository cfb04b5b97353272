//! How to fill one command's result: a constant that the compiler derives from its type.

use crate::engine::scan::Line;
use crate::error::ErrorKind;
use crate::table::{Id, Table};
use crate::value::{Input, More};

/// Converts and checks a value. Unless `slot` is null, stores it there. `settings` may be
/// null for a parameter without constraints.
pub type TakeFn = for<'w> unsafe fn(
    settings: *const u8,
    slot: *mut u8,
    &mut Input<'w>,
    More<'_, 'w>,
) -> Result<(), ErrorKind>;

#[derive(Debug)]
pub struct Plan {
    pub table: &'static Table,
    /// One for each row that is not an alias.
    pub steps: &'static [Step],
    pub choose: Option<Choose>,
}

/// How to reach the result of the chosen subcommand, from the start of its parent's.
#[derive(Clone, Copy, Debug)]
pub struct Choose {
    /// Chooses the subcommand with this `link`, with an empty result.
    pub make: unsafe fn(*mut u8, u16, Line<'_>) -> *mut u8,
    /// Gives the `link` and the result of the chosen one.
    pub find: unsafe fn(*const u8) -> Option<(u16, *const u8)>,
}

/// How to fill one parameter.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    /// The offset of its settings in the declaration. They start with its help text.
    pub settings: u32,
    /// The offset of its slot in the result.
    pub slot: u32,
    pub take: TakeFn,
    pub extras: Option<&'static Extras>,
}

/// What only some parameters need.
#[derive(Clone, Copy, Debug)]
pub struct Extras {
    /// Stores the typed default, given the settings and the slot.
    pub default: Option<unsafe fn(*const u8, *mut u8)>,
    pub texts: Option<unsafe fn(*const u8) -> Texts>,
    pub relations: Option<&'static Relation>,
    pub nested: Option<&'static Nested>,
}

/// A parameter's settings that are text, whatever its type.
#[derive(Clone, Copy, Debug)]
pub struct Texts {
    pub variable: Option<&'static str>,
    pub default: Option<&'static str>,
    pub delimiter: Option<char>,
    pub deprecated: Option<&'static str>,
}

impl Texts {
    pub const NONE: Self =
        Self { variable: None, default: None, delimiter: None, deprecated: None };
}

/// Gives the result in a slot, making an empty one if there is none.
pub type OpenFn = unsafe fn(*mut u8, Line<'_>) -> *mut u8;
/// Gives the result in a slot, or null.
pub type FindFn = unsafe fn(*const u8) -> *const u8;

/// The parameters inside a subcommand, or inside a list of sub-options.
#[derive(Debug)]
pub struct Nested {
    pub plan: &'static Plan,
    /// The offset of their declaration in the parameter's settings.
    pub settings: usize,
    /// How to reach the result in the slot of a list of sub-options.
    pub slot: Option<(OpenFn, FindFn)>,
}

/// A link from a parameter to other keys, in a list of those it has.
#[derive(Debug)]
pub struct Relation {
    pub action: Action,
    pub keys: &'static [Id],
    /// The offset of the modifier's own data in the parameter's settings.
    pub data: usize,
    pub earlier: Option<&'static Relation>,
}

#[derive(Clone, Copy, Debug)]
pub enum Action {
    Alias,
    Conflicts,
    Requires,
    ExactlyOne,
    AtLeastOne,
    AtMostOne,
    NeedsCommand,
    Toggles,
    /// Empties a slot of the target's type.
    Clears(unsafe fn(*mut u8)),
    /// Stores the modifier's data in a slot of the target's type.
    Sets(unsafe fn(*const u8, *mut u8)),
}
