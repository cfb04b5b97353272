//! What a program or a subcommand says of itself.

use core::marker::PhantomData;

use super::Parser;
use super::calls::calls;
use super::head::{HasPage, Program};
use crate::dialect::Dialect;
use crate::table::Row;

/// # Describing a command
impl<Head, Map, Done, Last, Pending> Parser<Head, Map, Done, Last, Pending> {
    /// The text at the top of the help. A parent lists a subcommand with the first line of it.
    ///
    /// ```
    /// let cli = argkey::parser("demo").about("Shows off").footer("See the manual for more.");
    /// let help = cli.help().to_string();
    /// assert!(help.starts_with("Shows off\n") && help.ends_with("See the manual for more.\n"));
    /// ```
    #[inline]
    pub const fn about(mut self, text: &'static str) -> Self
    where
        Head: HasPage,
    {
        self.prose.about = text;
        self
    }

    /// The text at the bottom of the help. See [`about`](Self::about) for an example.
    #[inline]
    pub const fn footer(mut self, text: &'static str) -> Self
    where
        Head: HasPage,
    {
        self.prose.footer = text;
        self
    }

    /// Replaces the whole help with this text.
    ///
    /// ```
    /// let cli = argkey::parser("demo").help_text("demo [-a]\n").flag::<'a', ()>("All");
    /// assert_eq!(cli.help().to_string(), "demo [-a]\n");
    /// ```
    #[inline]
    pub const fn help_text(mut self, text: &'static str) -> Self
    where
        Head: HasPage,
    {
        self.prose.help = text;
        self
    }
}

/// # Describing the program
impl<const DIALECT: bool, const PROMPT: bool, Map, Done, Last, Pending>
    Parser<Program<DIALECT, PROMPT>, Map, Done, Last, Pending>
{
    /// The program's version, which turns on `-V` and `--version`.
    ///
    /// ```
    /// let cli = argkey::parser("demo").version("1.2");
    /// assert_eq!(cli.report(&cli.parse(&["-V"]).unwrap_err()).to_string(), "demo 1.2\n");
    /// ```
    #[inline]
    pub const fn version(mut self, version: &'static str) -> Self {
        self.head.identity.version = version;
        self.head.identity.builtins.version = true;
        self
    }

    /// Turns off the built-in `-h`, `--help` and `help`. A flag can still
    /// [show the help](Self::shows_help).
    ///
    /// ```
    /// let cli = argkey::parser("demo").no_help();
    /// assert_eq!(cli.parse(&["-h"]).unwrap_err().kind(), argkey::ErrorKind::UnknownOption);
    /// ```
    #[inline]
    pub const fn no_help(mut self) -> Self {
        self.head.identity.builtins.help = false;
        self
    }

    /// Lists options and subcommands alphabetically in help, not in declaration order.
    ///
    /// ```
    /// let cli = argkey::parser("demo").sorted_help().flag::<'z', ()>("Zip").flag::<'a', ()>("All");
    /// let help = cli.help().to_string();
    /// assert!(help.find("-a") < help.find("-z"));
    /// ```
    #[inline]
    pub const fn sorted_help(mut self) -> Self {
        self.head.identity.order = Some(alphabetical);
        self
    }

    /// The same parser with other switches.
    #[inline]
    pub(crate) const fn switched<const NEW_DIALECT: bool, const NEW_PROMPT: bool>(
        self,
    ) -> Parser<Program<NEW_DIALECT, NEW_PROMPT>, Map, Done, Last, Pending>
    where
        Done: Copy,
        Last: Copy,
    {
        let head = Program {
            identity: self.head.identity,
            #[cfg(feature = "std")]
            hooks: self.head.hooks,
        };
        Parser { head, prose: self.prose, items: self.items, marker: PhantomData }
    }
}

calls! {
    impl[const DIALECT: bool, const PROMPT: bool, Map, Done: Copy, Last: Copy, Pending]
        Parser<Program<DIALECT, PROMPT>, Map, Done, Last, Pending>
    {
        /// Parses by another grammar. A program that does not call this holds no code for dialects.
        ///
        /// ```
        /// use argkey::{Dialect, name};
        ///
        /// let cli = argkey::parser("demo").dialect(Dialect::WINDOWS).named::<'p', name!("print"), str>("Field");
        /// assert_eq!(cli.parse(&["/PRINT:album"])?.get::<'p'>(), Some("album"));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn dialect[](mut self, dialect: Dialect) as () => Parser<Program<true, PROMPT>, Map, Done, Last, Pending>
        where [] checks [] {
            self.head.identity.dialect = dialect;
            self.switched()
        }
    }
}

/// The row that follows `after` in the alphabet. A search for each, since nothing may be allocated.
pub fn alphabetical(rows: &[Row], after: Option<usize>) -> Option<usize> {
    let rank = |number: usize| {
        let Row { short, name, .. } = rows.get(number).unwrap_or(&Row::NONE);
        let first = if *short == 0 { name.bytes().next().unwrap_or(0) } else { *short };
        let rest = if *short == 0 { *name } else { "" };
        (first.to_ascii_lowercase(), rest, first.is_ascii_uppercase(), number)
    };
    (0..rows.len())
        .filter(|number| after.is_none_or(|after| rank(*number) > rank(after)))
        .min_by_key(|number| rank(*number))
}
