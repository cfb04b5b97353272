//! A command-line parser in which mistakes do not compile.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod args;
mod declare;
mod describe;
mod dialect;
mod error;
mod fill;
mod key;
mod promises;
mod render;
mod run;
mod scan;
mod shape;
mod table;
mod text;
mod ty;
mod value;
mod words;

pub use args::{Args, Dispatch, Get, Has, List, Occurrence, ValueSource};
pub use declare::{Parser, command, console, group, parser, suboptions};
pub use dialect::{Dialect, Prefix, Quoting, SeparateValue};
#[cfg(feature = "alloc")]
pub use error::OwnedError;
pub use error::{Error, ErrorKind, Parameter};
pub use key::{Key, Keys};
#[cfg(feature = "completions")]
pub use render::Shell;
pub use render::{Candidate, Warning};
pub use run::ArgsOf;
pub use text::Word;
pub use ty::Short;
pub use value::{Abbreviated, FromWord, KeyValue, Parsed, Value};
#[cfg(feature = "std")]
pub use words::files::expand_argument_files;
pub use words::{AsWord, CWord, LineBuffer, Split, split};

// Here, so that compiler messages print a short path.
#[doc(hidden)]
pub use key::Name;
// `declare!` finds the type of a chain's start under the name of its function.
#[doc(hidden)]
pub use declare::steps::starts::*;

/// What the macros expand to. No part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::declare::steps;
    pub use crate::key::{Readable, checked, hash_byte, letter, packed};
    pub use crate::ty::{Hash, Long};
    pub use crate::value::distinct;
}
