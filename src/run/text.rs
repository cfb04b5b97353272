//! Help, reports, warnings and completion, for the caller to show.

use core::fmt::Display;

use super::finished::{ArgsOf, Runnable, UsesOf};
use super::parse::line;
use crate::declare::Parser;
use crate::error::Error;
use crate::render::{self, Candidate, Page, Warning};
use crate::table::Path;
use crate::text::Drawn;
use crate::words::partial_line;

/// # Showing text
impl<Head, Map, Done, Last, Pending> Parser<Head, Map, Done, Last, Pending>
where
    Self: Runnable,
{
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
            Page::<UsesOf<Self>>::new(self.description(), Path::ROOT).help(pen);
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
        report(self, error)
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
    pub fn warnings<'w>(&self, args: &ArgsOf<'w, Self>, mut warn: impl FnMut(Warning<'w>)) {
        let program = self.description().root;
        render::warnings::<UsesOf<Self>>(program, args.view(), &mut warn);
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
        complete(self, line, &mut offer)
    }
}

pub(super) fn report<P: Runnable>(parser: &P, error: &Error<'_>) -> impl Display {
    Drawn::by(|pen| render::report::<UsesOf<P>>(parser.description(), error, pen))
}

pub(super) fn complete<P: Runnable>(
    parser: &P,
    partial: &[u8],
    offer: &mut dyn FnMut(Candidate<'_>),
) -> usize {
    let (source, typed) = partial_line(partial, parser.grammar().quoting);
    render::complete::<UsesOf<P>>(
        parser.description(),
        line::<P, false>(parser, source),
        typed,
        offer,
    );
    partial.len() - typed.len()
}
