//! What a program has switched on for parsing its own process's arguments.

use crate::dialect::Quoting;
use crate::engine::describe::Description;
use crate::engine::scan::Line;
use crate::error::Error;
use crate::words::Source;

type Words = Result<Source<'static>, Error<'static>>;
type Prepend = fn(Source<'static>, &'static str, Quoting) -> Words;

/// Prints something and ends the process, if the line asks for it.
type Answer = fn(Description<'_>, Line<'_>);

/// Each is a function, so that it is linked only if a builder method has put it here.
#[derive(Clone, Copy)]
pub struct Hooks {
    pub name: Option<fn() -> Option<&'static str>>,
    pub files: Option<fn(Source<'static>) -> Words>,
    /// The function, and the variable that it reads.
    pub defaults: Option<(Prepend, &'static str)>,
    pub completions: Option<Answer>,
    pub manual: Option<Answer>,
}

impl Hooks {
    pub const NONE: Self =
        Self { name: None, files: None, defaults: None, completions: None, manual: None };
}
