//! What a program has switched on for parsing its own process's arguments.

use crate::dialect::Quoting;
use crate::error::Error;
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
    /// The function that adds default arguments, and the variable that it reads.
    pub defaults: Option<(fn(Source<'static>, &'static str, Quoting) -> Words, &'static str)>,
}

impl Hooks {
    pub const NONE: Self = Self {
        #[cfg(feature = "terminal")]
        styles: crate::text::Styles::DEFAULT,
        name: None,
        files: None,
        defaults: None,
    };
}
