//! Help, reports, warnings and completion, for the caller to show.
#![expect(unsafe_code, reason = "this is where a declaration and its guide are paired")]

use core::fmt::Display;

use super::Features;
use super::parse::Parsed;
use crate::declare::{Parser, Program};
use crate::engine::describe::{Command, Description};
use crate::error::Error;
use crate::render::{self, Candidate, Page, Warning};
use crate::table::Path;
use crate::text::Drawn;
use crate::types::key::Lacking;
use crate::types::shape::{Commit, Compiled, Items, Link};
use crate::words::partial_line;

/// # Showing text
impl<
    const DIALECT: bool,
    const PROMPT: bool,
    Table,
    Done: Items,
    Last: Commit<Table> + Items,
    Pending,
> Parser<Program<DIALECT, PROMPT>, Table, Done, Last, Pending>
where
    Pending: Lacking<Last::Table>,
{
    #[inline]
    pub(crate) fn description(&self) -> Description<'_> {
        let identity = &self.head.identity;
        #[cfg(feature = "std")]
        let name = self.head.hooks.name.and_then(|name| name()).unwrap_or(identity.name);
        #[cfg(not(feature = "std"))]
        let name = identity.name;
        // SAFETY: the guide is that of the list.
        let root = unsafe {
            Command::new(&self.prose, Compiled::<Link<Done, Last>>::HELP_PLAN, &self.items)
        };
        Description { name, builtins: self.builtins(), identity, root }
    }

    /// The program's help, wrapped at 80 columns and without colour.
    ///
    /// ```
    /// let cli = argkey::parser("greet").flag::<'l', argkey::name!("loud")>("Shout");
    /// assert_eq!(
    ///     cli.help().to_string(),
    ///     "Usage: greet [OPTIONS]\n\nOptions:\n  -l, --loud  Shout\n  -h, --help  Print help\n",
    /// );
    /// ```
    pub fn help(&self) -> impl Display {
        Drawn::by(|pen| {
            Page::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>>::new(
                self.description(),
                Path::ROOT,
            )
            .help(pen);
        })
    }

    /// The whole text for an error of this parser: the message with a tip and the usage, or the
    /// help of the command that was asked about, or the version. It ends with a line break.
    ///
    /// ```
    /// let cli = argkey::parser("greet").flag::<'l', argkey::name!("loud")>("Shout");
    /// let error = cli.parse(&["--lodu"]).unwrap_err();
    /// assert!(cli.report(&error).to_string().contains("tip: did you mean '--loud'?"));
    /// ```
    pub fn report(&self, error: &Error<'_>) -> impl Display {
        Drawn::by(|pen| {
            render::report::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>>(
                self.description(),
                error,
                pen,
            );
        })
    }

    /// Shows `warn` each [`Warning`] about a result of this parser.
    /// [`parse_or_exit`](Self::parse_or_exit) prints them itself.
    ///
    /// ```
    /// let cli = argkey::parser("demo").flag::<'o', ()>("The old way").deprecated("use -n");
    /// let mut seen = Vec::new();
    /// cli.warnings(&cli.parse(&["-o"])?, |warning| seen.push(warning));
    ///
    /// assert_eq!(seen[0].to_string(), "'-o' is deprecated: use -n");
    /// assert_eq!((seen[0].parameter().short(), seen[0].deprecation()), (Some('o'), Some("use -n")));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    pub fn warnings<'w>(
        &self,
        args: &Parsed<'w, Table, Done, Last>,
        mut warn: impl FnMut(Warning<'w>),
    ) {
        let program = self.description().root;
        render::warnings::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>>(
            program,
            args.view(),
            &mut warn,
        );
    }

    /// Shows `offer` each way to finish the last word of a partial line, for a line editor to call
    /// on Tab. Returns the offset at which that word starts. It allocates nothing.
    ///
    /// ```
    /// use argkey::{command, name};
    ///
    /// let cli = argkey::console().command(command::<name!("led")>("Set the LED").flag::<'_', name!("blink")>("Blink"));
    /// let mut found = Vec::new();
    /// let start = cli.complete(b"led --b", |word| found.push((word.bytes().collect(), word.help().to_owned())));
    /// assert_eq!((start, found), (4, vec![(b"--blink".to_vec(), String::from("Blink"))]));
    /// ```
    pub fn complete(&self, line: &[u8], mut offer: impl FnMut(Candidate<'_>)) -> usize {
        let (source, typed) = partial_line(line, self.grammar().quoting);
        let words = self.line::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>>(source);
        render::complete::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>>(
            self.description(),
            words,
            typed,
            &mut offer,
        );
        line.len() - typed.len()
    }
}
