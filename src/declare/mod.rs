//! The builder: a chain of `const fn` calls, each of which gives a parser of a new type.

mod head;
#[cfg(feature = "std")]
mod hooks;
mod modifiers;
mod parameters;
mod parts;
mod program;
mod range;
mod rules;
pub mod steps;
mod values;

use core::fmt;
use core::marker::PhantomData;

use crate::engine::describe::Prose;
use crate::types::key::{CommandKey, Empty, NameKey};
use crate::types::shape::{Link, Start};

pub use head::{Group, HasResult, Program, Sub, Suboptions};

/// A declaration of a command line. [`parser`] starts one, and each method adds to it.
///
/// Its type parameters record the keys and are never written out: [`declare!`](crate::declare)
/// names the type where a signature needs it. It is `Copy`, and every builder method is a
/// `const fn`, so `&const { .. }` puts it in flash.
///
/// | To | See |
/// |---|---|
/// | add a parameter | [`flag`](Self::flag), [`counter`](Self::counter), [`named`](Self::named), [`optionally_named`](Self::optionally_named), [`positional`](Self::positional), [`suboptions`](Self::suboptions), [`setting`](Self::setting) |
/// | change the last one | [`default`](Self::default), [`required`](Self::required), [`many`](Self::many), [`env`](Self::env), [`range`](Self::range) and the methods beside them |
/// | build from parts | [`command`](Self::command), [`group`](Self::group) |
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
pub struct Parser<Head, Table, Done, Last, Pending> {
    /// Whether it is a program, a subcommand, a group or a list of sub-options.
    pub(crate) head: Head,
    pub(crate) prose: Prose,
    /// `Last` is the parameter that modifiers apply to.
    pub(crate) items: Link<Done, Last>,
    /// The keys of `Done`.
    pub(crate) keys: PhantomData<Table>,
    /// The keys that rules name, which may be declared later; and a group's own names.
    pending: PhantomData<Pending>,
}

impl<Head: Copy, Table, Done: Copy, Last: Copy, Pending> Clone
    for Parser<Head, Table, Done, Last, Pending>
{
    fn clone(&self) -> Self {
        *self
    }
}

impl<Head: Copy, Table, Done: Copy, Last: Copy, Pending> Copy
    for Parser<Head, Table, Done, Last, Pending>
{
}

impl<Head, Table, Done, Last, Pending> fmt::Debug for Parser<Head, Table, Done, Last, Pending> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Parser").field("about", &self.prose.about).finish_non_exhaustive()
    }
}

/// A chain with no parameter yet.
pub type Fresh<Head> = Parser<Head, Empty, (), Start, ()>;

#[inline]
const fn fresh<Head>(head: Head, about: &'static str) -> Fresh<Head> {
    let items = Link { earlier: (), last: Start { settings: (), marker: PhantomData } };
    Parser {
        head,
        prose: Prose { about, footer: "", help: "" },
        items,
        keys: PhantomData,
        pending: PhantomData,
    }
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
pub const fn command<Name: NameKey>(about: &'static str) -> Fresh<Sub<CommandKey<Name>>> {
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
pub const fn suboptions<const K: char, N>(help: &'static str) -> Fresh<Suboptions<K, N>> {
    fresh(Suboptions(PhantomData), help)
}

/// The parser `$parser` with one more element, whose settings are `$settings`.
///
/// A macro, because a function would be compiled once for every call in every chain.
macro_rules! pushed {
    ($parser:ident, $settings:expr) => {
        Parser {
            head: $parser.head,
            prose: $parser.prose,
            items: Link {
                earlier: $parser.items,
                last: Param { settings: $settings, marker: PhantomData },
            },
            keys: PhantomData,
            pending: PhantomData,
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
                last: Param { settings: $settings, marker: PhantomData },
            },
            keys: PhantomData,
            pending: PhantomData,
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
