//! What a program has switched on for parsing its own process's arguments.

use crate::dialect::Quoting;
use crate::engine::fill::Parting;
use crate::error::Error;
use crate::table::Table;
use crate::words::Source;
use crate::words::files::{FileFormat, Request};

type Words = Result<Source<'static>, Error<'static>>;

/// Each is a function, so that it is linked only if a builder method has put it here.
#[derive(Clone, Copy)]
pub struct Hooks {
    #[cfg(feature = "terminal")]
    pub styles: crate::text::Styles,
    pub name: Option<fn() -> Option<&'static str>>,
    /// The function that expands argument files, and their format.
    pub files: Option<(fn(Source<'static>, Request<'_>) -> Words, FileFormat)>,
    pub defaults: Option<DefaultArguments>,
    /// The function that puts the program's name first, if it is that of a subcommand.
    pub multicall: Option<fn(Source<'static>, &Table) -> Source<'static>>,
}

#[derive(Clone, Copy)]
pub struct DefaultArguments {
    pub variable: &'static str,
    /// Puts the variable's words in front, and says how many they are.
    pub prepend: fn(
        Source<'static>,
        &'static str,
        Quoting,
    ) -> Result<(Source<'static>, usize), Error<'static>>,
    pub parting: &'static Parting,
}

impl Hooks {
    pub const NONE: Self = Self {
        #[cfg(feature = "terminal")]
        styles: crate::text::Styles::DEFAULT,
        name: None,
        files: None,
        defaults: None,
        multicall: None,
    };
}
