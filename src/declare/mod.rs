//! The builder: a chain of `const fn` calls, each of which gives a parser of a new type.

pub mod calls;
mod head;
#[cfg(feature = "std")]
mod hooks;
pub mod named;

// In the order of the sections on `Parser`'s page.
mod parameters;

mod values;

mod lists;

mod shown;

mod spelling;

mod parts;

mod program;

mod rules;

mod conditions;

mod grammar;

mod pages;

use core::fmt;
use core::marker::PhantomData;

use crate::engine::notes::Prose;
use crate::ty::{Invariant, Link, Start};
use crate::types::key::{Empty, NameKey};

pub use head::{Group, HasResult, Owner, Program, Sub};
#[cfg(feature = "std")]
pub use hooks::{DefaultArguments, Hooks};
#[cfg(feature = "command")]
pub use program::alphabetical;

pub use pages::public as of_pages;

/// For each builder method that changes a chain's type, a type of the same name.
#[allow(unused_imports)]
pub mod methods {
    pub use super::conditions::*;
    pub use super::grammar::*;
    pub use super::lists::*;
    pub use super::pages::*;
    pub use super::parameters::*;
    pub use super::parts::*;
    pub use super::program::*;
    pub use super::rules::*;
    pub use super::shown::*;
    pub use super::spelling::*;
    pub use super::values::*;
}

/// A declaration of a command line. [`parser`] starts one, and each method adds to it.
///
/// Its type parameters record the keys and are never written out: [`declare!`](crate::declare)
/// names the type where a signature needs it. It is `Copy`, and every builder method is a
/// `const fn`, so `&const { .. }` puts it in flash.
///
/// The methods are in sections. Most programs need the first three, and the one on parsing.
///
/// | To | See |
/// |---|---|
/// | add a parameter | [`flag`](Self::flag), [`counter`](Self::counter), [`named`](Self::named), [`optionally_named`](Self::optionally_named), [`positional`](Self::positional), [`suboptions`](Self::suboptions), [`setting`](Self::setting) |
/// | change the last one | [`default`](Self::default), [`required`](Self::required), [`many`](Self::many), [`env`](Self::env), [`range`](Self::range) and the methods beside them |
/// | build from parts | [`command`](Self::command), [`group`](Self::group) |
/// | relate parameters | [`conflicts_with`](Self::conflicts_with), [`requires`](Self::requires), [`overrides_with`](Self::overrides_with), [`required_if`](Self::required_if), [`exactly_one_of`](Self::exactly_one_of) |
/// | match another tool's syntax | [`hyphen_values`](Self::hyphen_values), [`terminator`](Self::terminator), [`last`](Self::last), [`dialect`](Self::dialect) |
/// | parse | [`parse_or_exit`](Self::parse_or_exit), [`parse`](Self::parse), [`parse_line`](Self::parse_line) |
/// | show text | [`help`](Self::help), [`report`](Self::report) |
///
/// ```
/// use argkey::name;
///
/// let cli = &const { argkey::parser("beep").named::<'n', name!("times"), u8>("How often").default(1) };
/// assert_eq!(cli.parse(&["-n3"])?.get::<'n'>(), 3);
/// # Ok::<(), argkey::Error>(())
/// ```
#[must_use = "a declaration does nothing until it parses"]
pub struct Parser<Head, Map, Done, Last, Pending> {
    /// Whether it is a program, a subcommand, a group or a list of sub-options.
    pub(crate) head: Head,
    pub(crate) prose: Prose,
    /// `Last` is the parameter that modifiers apply to.
    pub(crate) items: Link<Done, Last>,
    /// `Map` has the keys of `Done`. `Pending` has those that rules name, which may be declared later;
    /// and a group's own.
    marker: Invariant<(Map, Pending)>,
}

impl<Head: Copy, Map, Done: Copy, Last: Copy, Pending> Clone
    for Parser<Head, Map, Done, Last, Pending>
{
    fn clone(&self) -> Self {
        *self
    }
}

impl<Head: Copy, Map, Done: Copy, Last: Copy, Pending> Copy
    for Parser<Head, Map, Done, Last, Pending>
{
}

impl<Head, Map, Done, Last, Pending> fmt::Debug for Parser<Head, Map, Done, Last, Pending> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Parser").field("about", &self.prose.about).finish_non_exhaustive()
    }
}

/// A chain with no parameter yet.
pub type Fresh<Head> = Parser<Head, Empty, (), Start, ()>;

#[inline]
const fn fresh<Head>(head: Head, about: &'static str) -> Fresh<Head> {
    let items = Link { earlier: (), last: Start { help: "", settings: (), marker: PhantomData } };
    Parser { head, prose: Prose { about, footer: "", help: "" }, items, marker: PhantomData }
}

/// Starts the declaration of a program with this name.
///
/// ```
/// let cli = argkey::parser("greet").flag::<'l', ()>("Shout");
/// assert!(cli.help().to_string().starts_with("Usage: greet [OPTIONS]"));
/// ```
#[inline]
pub const fn parser(name: &'static str) -> Fresh<Program> {
    fresh(Program::new(name), "")
}

/// Starts the declaration of a console: a program without a name, whose first word is the
/// subcommand. `help` and `help COMMAND` are built in, and a blank line chooses no subcommand.
///
/// ```
/// use argkey::{ErrorKind, command, name};
///
/// let cli = argkey::console().command(command::<name!("reset")>("Restart the board"));
/// assert_eq!(cli.parse_line(&mut b"reset\r\n".clone()).unwrap().command_name(), Some("reset"));
/// assert_eq!(cli.parse_line(&mut b"help reset".clone()).unwrap_err().kind(), ErrorKind::Help);
/// ```
#[inline]
pub const fn console() -> Fresh<Program> {
    parser("")
}

/// Starts the declaration of a subcommand, for [`Parser::command`]. See there for an example.
#[inline]
pub const fn command<Name: NameKey>(about: &'static str) -> Fresh<Sub<Name>> {
    fresh(Sub(PhantomData), about)
}

/// Starts a group of parameters under a help heading, for [`Parser::group`]. See there for an
/// example. With an empty heading, help lists them among the others.
#[inline]
pub const fn group(heading: &'static str) -> Fresh<Group> {
    fresh(Group, heading)
}

/// Starts an option whose value is a list of sub-options, for [`Parser::suboptions`]. See there for
/// an example.
#[inline]
pub const fn suboptions<const K: char, N>(help: &'static str) -> Fresh<Owner<K, N>> {
    fresh(Owner(PhantomData), help)
}

/// The parser `$parser` with one more element, with this help text and these settings.
///
/// A macro, because a function would be compiled once for every call in every chain.
macro_rules! pushed {
    ($parser:ident, $help:expr, $settings:expr) => {
        Parser {
            head: $parser.head,
            prose: $parser.prose,
            items: Link {
                earlier: $parser.items,
                last: Param { help: $help, settings: $settings, marker: PhantomData },
            },
            marker: PhantomData,
        }
    };
}
use pushed;

/// The parser `$parser`, whose last parameter has `$settings` and the type that the caller returns.
macro_rules! resettled {
    ($parser:ident, $settings:expr) => {
        Parser {
            head: $parser.head,
            prose: $parser.prose,
            items: Link {
                earlier: $parser.items.earlier,
                last: Param {
                    help: $parser.items.last.help,
                    settings: $settings,
                    marker: PhantomData,
                },
            },
            marker: PhantomData,
        }
    };
}
use resettled;

/// The parser `$parser` with one more modifier on its last parameter.
macro_rules! modified {
    ($parser:ident, $modifier:expr) => {
        $crate::declare::resettled!(
            $parser,
            Link { earlier: $parser.items.last.settings, last: $modifier }
        )
    };
}
use modified;
