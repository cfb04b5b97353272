//! A command-line parser in which mistakes do not compile.
//!
//! A builder chain declares the parameters, each with a char key, a name, or both. The result is read
//! by those keys: [`get`](Args::get) has the declared type, and an unknown key is a compile error.
//! Parsing allocates nothing, and without the default feature `std` the crate is `no_std`.
//!
//! # A first program
//!
//! ```
//! use argkey::name;
//!
//! let cli = argkey::parser("pack")
//!     .about("Packs files")
//!     .flag::<'f', name!("force")>("Overwrite the archive")
//!     .named::<'l', name!("level"), u8>("How hard to compress")
//!     .range(1..=9)
//!     .default(6)
//!     .named::<'_', name!("comment"), str>("A note to store")
//!     .positional::<'p', name!("paths"), std::path::Path>("What to pack")
//!     .many()
//!     .required();
//!
//! // In `main`, this is `let args = cli.parse_or_exit();`.
//! let args = cli.parse(&["-fl9", "a.txt", "b.txt"])?;
//!
//! assert_eq!((args.get::<'f'>(), args.get::<'l'>()), (true, 9));
//! assert_eq!(args.get_by::<name!("comment")>(), None);
//! assert_eq!(args.get::<'p'>().len(), 2);
//! # Ok::<(), argkey::Error>(())
//! ```
//!
//! `'_'` stands for no short key, and `()` for no name. The third argument is a [`Value`] type.
//!
//! | Declared with | On the command line | Read as |
//! |---|---|---|
//! | [`flag`](Parser::flag) | `-f`, `--force` | `bool` |
//! | [`counter`](Parser::counter) | `-vvv` | `u32` |
//! | [`named`](Parser::named) | `-l 9`, `-l9`, `--level 9`, `--level=9` | `Option<T>` |
//! | [`optionally_named`](Parser::optionally_named) | the same, or a bare word | `Option<T>` |
//! | [`positional`](Parser::positional) | a bare word | `Option<T>` |
//!
//! A modifier applies to the parameter before it. [`default`](Parser::default) and
//! [`required`](Parser::required) make it a plain `T`, and [`many`](Parser::many) a [`List`].
//! [`Parser`] has all the others.
//!
//! # Choices and subcommands
//!
//! ```
//! use argkey::{command, name};
//!
//! argkey::choices! {
//!     enum Order { Newest = "newest", Oldest = "oldest" }
//! }
//!
//! let cli = argkey::parser("todo")
//!     .counter::<'v', name!("verbose")>("Say more")
//!     .global()
//!     .command(command::<name!("add")>("Add a task").positional::<'t', name!("task"), str>("Its text").required())
//!     .command(command::<name!("list")>("Show the tasks").named::<'o', name!("order"), Order>("Which first").default(Order::Newest))
//!     .command_required();
//!
//! let args = cli.parse(&["list", "-v", "--order=oldest"])?;
//! let done = args
//!     .dispatch()
//!     .on::<name!("add")>(|add| format!("added {}", add.get::<'t'>()))
//!     .on::<name!("list")>(|list| format!("{} first", list.get::<'o'>()))
//!     .run();
//! assert_eq!((args.get::<'v'>(), done.as_str()), (1, "oldest first"));
//! # Ok::<(), argkey::Error>(())
//! ```
//!
//! # Outside `main`
//!
//! The type of a chain is long and never written out. [`declare!`] gives it a name, so that a parser
//! or a [group](Parser::group) can be a constant or come from a function. A function that reads a
//! result takes [`ArgsOf`], a group's parameters with [`Includes`], or only the keys it needs with [`Has`].
//!
//! From about 20 parameters in all, put the chain in `declare!`: it then compiles in linear time.
//!
//! ```
//! use argkey::{ArgsOf, Has, Short, name};
//!
//! argkey::declare! {
//!     const CLI = argkey::parser("serve").named::<'p', name!("port"), u16>("Port").env("PORT").default(80);
//! }
//!
//! fn address(args: &ArgsOf<'_, CLI>) -> String {
//!     format!("localhost:{}", port(args))
//! }
//!
//! fn port(args: &impl Has<Short<'p'>, u16>) -> u16 {
//!     args.get::<'p'>()
//! }
//!
//! assert_eq!(address(&CLI.parse(&["-p8080"])?), "localhost:8080");
//! # Ok::<(), argkey::Error>(())
//! ```
//!
//! # Errors
//!
//! [`parse_or_exit`](Parser::parse_or_exit) prints help and errors itself. Every other way of parsing
//! returns an [`Error`], of which help and the version are [kinds](ErrorKind).
//! [`report`](Parser::report) gives its whole text, and [`exit`](Parser::exit) prints that and ends
//! the process. A program's own errors look the same with [`Args::invalid`]. An error borrows
//! its word; for `?` where the words are local, make it an [`OwnedError`].
//!
//! ```
//! let cli = argkey::parser("demo").named::<'n', (), u8>("How many");
//! let error = cli.parse(&["-n", "300"]).unwrap_err();
//! assert_eq!(error.to_string(), "invalid value '300' for '-n': must be from 0 to 255");
//! ```
//!
//! # Where to look
//!
//! | For | See |
//! |---|---|
//! | a type of your own | [`choices!`], [`Parsed`], [`FromWord`] |
//! | rules between parameters | [`conflicts_with`](Parser::conflicts_with), [`requires`](Parser::requires), [`required_if`](Parser::required_if), [`exactly_one_of`](Parser::exactly_one_of), [`overrides_with`](Parser::overrides_with), [`sets`](Parser::sets) |
//! | `run CMD ARGS...`, or wrapping another tool | [`trailing`](Parser::trailing), [`parse_lenient`](Parser::parse_lenient) |
//! | options whose order matters | [`Args::occurrences`] |
//! | `getopt_long`, Windows or `-key value` syntax | [`Dialect`] |
//! | a serial console | [`console`], [`LineEditor`], [`LineBuffer`], [`parse_line`](Parser::parse_line) |
//!
//! The features `terminal`, `completions` and `manual` add colour, shell completion and a manual page.
//! `embedded-io` and `embedded-io-async` put a console on a port, and `defmt` and `heapless` serve firmware
//! too. The pages in the package's `docs` folder cover those, the grammar, rules, and shell scripts.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[forbid(unsafe_code)]
mod args;
#[forbid(unsafe_code)]
mod declare;
#[forbid(unsafe_code)]
mod dialect;
#[forbid(unsafe_code)]
mod engine;
#[forbid(unsafe_code)]
mod error;
#[cfg(doctest)]
#[forbid(unsafe_code)]
mod pages;
#[forbid(unsafe_code)]
mod promises;
#[expect(unsafe_code, reason = "it is all here")]
mod raw;
#[forbid(unsafe_code)]
mod render;
#[forbid(unsafe_code)]
mod run;
#[cfg(feature = "command")]
#[doc(hidden)]
#[forbid(unsafe_code)]
pub mod script;
#[forbid(unsafe_code)]
mod serial;
#[forbid(unsafe_code)]
mod table;
#[forbid(unsafe_code)]
mod text;
#[forbid(unsafe_code)]
mod ty;
#[forbid(unsafe_code)]
mod types;
#[forbid(unsafe_code)]
mod value;
#[forbid(unsafe_code)]
mod words;

pub use args::{Args, Dispatch, Get, Has, Includes, List, Occurrence, ValueSource};
pub use declare::of_pages::*;
pub use declare::{Parser, command, console, group, parser, suboptions};
pub use dialect::{Dialect, Prefix, Quoting, SeparateValue};
pub use engine::fill::Configured;
#[cfg(feature = "alloc")]
pub use error::OwnedError;
pub use error::{Error, ErrorKind, Parameter};
#[cfg(feature = "completions")]
pub use render::Shell;
pub use render::{Candidate, Warning};
pub use run::{ArgsOf, Query};
pub use serial::*;
pub use text::Word;
pub use ty::Short;
pub use types::key::{AnyOf, Condition, Key, Keys, Not, Outer, Typed};
pub use value::public::*;
#[cfg(feature = "std")]
pub use words::files::public::*;
pub use words::{AsWord, CWord, Split, split};

// Here, so that compiler messages print a short path.
#[doc(hidden)]
pub use types::key::Name;
// `declare!` finds the type of a chain's start under the name of its function.
#[doc(hidden)]
pub use declare::named::starts::*;

/// What the macros expand to. No part of the API.
#[doc(hidden)]
pub mod __private {
    pub use argkey_macros::declare;

    // Under their own names, a user's import of them would make the macro's paths needlessly long to a
    // lint. They are aliases, since Rust 1.85 would print a renamed export in its messages.
    pub use crate::types::key::Letters;
    pub type CharKey<const K: char> = crate::Short<K>;
    pub type OpenRange<T> = core::ops::RangeFrom<T>;

    pub use crate::declare::calls::Then;
    pub use crate::declare::named::*;
    pub use crate::raw::slots::Folded;
    pub use crate::ty::{
        Both, Buckets, Entry, Hashed, Is, Link, Members, Print, Tail, Text, Through,
    };
    pub use crate::types::declared::*;
    pub use crate::types::key::digit::*;
    pub use crate::types::key::{
        Claimed, CommandChosen, HashedName, Listed, LongName, MaybeKey, Readable, ShortKey,
        Spelled, checked, hash_byte, letter, packed,
    };
    // An alias that is exported stays an alias in the documentation's signatures.
    pub use crate::types::key::{Empty, Found};
    pub use crate::types::shape::form::Reserved;
    pub use crate::value::distinct;

    /// The builder's methods, as types.
    pub mod methods {
        pub use crate::declare::methods::*;
        #[cfg(feature = "std")]
        pub use crate::run::methods::*;
    }
}
