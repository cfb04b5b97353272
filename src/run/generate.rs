//! Options that print something made from the declaration: a completion script, or the manual.
#![allow(missing_docs, reason = "`declare!` finds its steps here, which exports the rest too")]

use core::fmt::Display;

use super::finished::Runnable;
use super::parse::line;
use crate::declare::calls::{adds, calls};
use crate::declare::{Parser, Program};
use crate::raw::slots::Items;
use crate::ty::{Link, Named, Param};
use crate::types::key::verdict::Free;
use crate::types::key::{Find, LongName};
use crate::types::shape::Commit;
#[cfg(feature = "completions")]
use crate::types::shape::form::Plain;
use crate::types::shape::modifier::{Marked, ValueName};
use crate::words::Source;
use crate::{name, render};

/// The feature bits by which a program is known to have these options.
#[cfg(feature = "completions")]
const COMPLETIONS: u64 = 1 << 62;
#[cfg(feature = "manual")]
const MANUAL: u64 = 1 << 63;

/// What does the table hold for the name `N`, once this parameter is in it?
pub trait Admits<Map, N> {
    type Found;
}

impl<Map, N: LongName, Last: Commit<Map, Map: Find<N::Key>>> Admits<Map, N> for Last {
    type Found = <Last::Map as Find<N::Key>>::Found;
}

/// A method that adds an option of this name and form, with these settings.
///
/// The name gets a struct, since a bound that holds a `name!` is not matched to its uses.
macro_rules! option {
    ($(#[$doc:meta])* fn $method:ident($this:ident): $name:ident = $text:literal, $form:ty, $settings:ty $body:block) => {
        pub struct $name;

        impl LongName for $name {
            type Key = <name!($text) as LongName>::Key;
            type Shown = <name!($text) as LongName>::Shown;
        }

        adds! {
            impl[const DIALECT: bool, const PROMPT: bool, Map, Done: Copy, Last: Commit<Map> + Copy, Pending]
                for Program<DIALECT, PROMPT>
            {
                $(#[$doc])*
                fn $method[]($this) as () => Param<(), <$name as LongName>::Key, Named, $form, $settings>, Last::Map, Pending
                where []
                checks [Last: Admits<Map, $name>, <Last as Admits<Map, $name>>::Found: Free<<$name as LongName>::Shown>,]
                $body
            }
        }
    };
}

/// The settings of an option with this feature bit and a value name.
type Answering<const BIT: u64> = Link<Link<(), Marked<BIT>>, ValueName>;

const fn answering<const BIT: u64>(value_name: &'static str) -> Answering<BIT> {
    Link { earlier: Link { earlier: (), last: Marked }, last: ValueName(value_name) }
}

#[cfg(feature = "completions")]
option! {
    /// Adds `--completions <SHELL>`, which prints a completion script for bash, zsh, fish, Elvish or
    /// Nushell. It needs the feature `completions`.
    ///
    /// [`parse_or_exit`](Self::parse_or_exit) prints the script and ends the process, even if a
    /// required parameter is missing. It does the same with the candidates that the script asks for
    /// on each Tab, so call it before the program does anything else. Modifiers such as
    /// [`hidden`](Self::hidden) may follow.
    ///
    /// ```
    /// let cli = argkey::parser("demo").completions();
    /// assert!(cli.help().to_string().contains("--completions <SHELL>"));
    /// ```
    fn completions(self): CompletionsName = "completions", Plain<render::Shell>, Answering<COMPLETIONS> {
        self.unchecked("Print a completion script", answering("SHELL"))
    }
}

#[cfg(feature = "manual")]
use crate::types::shape::{form, modifier};

#[cfg(feature = "manual")]
option! {
    /// Adds `--manual[=<FORMAT>]`, which prints the [manual page](Self::manual_page) or, with
    /// `--manual=markdown`, the [reference](Self::markdown_reference). It needs the feature `manual`.
    ///
    /// [`parse_or_exit`](Self::parse_or_exit) prints it and ends the process, even if a required
    /// parameter is missing. Modifiers such as [`hidden`](Self::hidden) may follow.
    ///
    /// ```
    /// let cli = argkey::parser("demo").manual();
    /// assert!(cli.help().to_string().contains("--manual[=<FORMAT>]"));
    /// ```
    fn manual(self): ManualName = "manual", form::Valued<str, form::One, form::Optional, form::Keeps>,
        Link<Link<Answering<MANUAL>, modifier::Choices>, modifier::Implicit<str>>
    {
        self.unchecked::<_, str, _>("Print the manual", answering("FORMAT"))
            .choices(&["roff", "markdown"])
            .implicit("roff")
    }
}

/// # Completion scripts and the manual
impl<Head, Map, Done, Last, Pending> Parser<Head, Map, Done, Last, Pending>
where
    Self: Runnable,
{
    /// The script that `--completions` prints, for a build step to save. It works for a program
    /// that has [`completions`](Self::completions). It needs the feature `completions`.
    ///
    /// ```
    /// let cli = argkey::parser("demo").completions();
    /// let script = cli.completion_script(argkey::Shell::Zsh).to_string();
    /// assert!(script.starts_with("#compdef demo\n"));
    /// ```
    #[cfg(feature = "completions")]
    pub fn completion_script(&self, shell: render::Shell) -> impl Display {
        crate::text::Drawn::by(move |pen| render::script(self.description(), shell, pen))
    }

    /// The manual page, in roff, with a section for each subcommand. It needs the feature `manual`.
    ///
    /// Its date is that of the variable `SOURCE_DATE_EPOCH`, or else today's.
    ///
    /// ```
    /// let cli = argkey::parser("demo").about("Shows off");
    /// assert!(cli.manual_page().to_string().contains("demo \\- Shows off\n"));
    /// ```
    #[cfg(feature = "manual")]
    pub fn manual_page(&self) -> impl Display {
        render::roff(self.description())
    }

    /// What the [manual page](Self::manual_page) says, in Markdown. It needs the feature `manual`.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'n', (), u8>("How many").default(3);
    /// assert!(cli.markdown_reference().to_string().contains("- `-n <VALUE>`: How many (default: 3)\n"));
    /// ```
    #[cfg(feature = "manual")]
    pub fn markdown_reference(&self) -> impl Display {
        render::markdown(self.description())
    }
}

/// Prints a completion script, candidates or the manual and exits, if the words ask for one.
#[inline]
pub(super) fn answer<P: Runnable>(parser: &P, source: Source<'static>) {
    #[cfg(feature = "completions")]
    if const { P::Params::NODE.totals.bits & COMPLETIONS != 0 } {
        super::answer::completions(parser.description(), line::<P, false>(parser, source));
    }
    #[cfg(feature = "manual")]
    if const { P::Params::NODE.totals.bits & MANUAL != 0 } {
        super::answer::manual(parser.description(), line::<P, false>(parser, source));
    }
}
