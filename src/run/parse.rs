//! Parsing words that the caller has.

use super::finished::{ArgsOf, Runnable, Undeclared};
use crate::args::Args;
use crate::declare::Parser;
use crate::engine::extents::{check_counts, note_extents};
use crate::engine::fill::{Filler, Outside};
use crate::engine::scan::{Extents, Line, Syntax};
use crate::error::Error;
use crate::raw::impossible;
use crate::raw::slots::{Compiled, Items, Store};
use crate::table::bit;
use crate::text::Word;
use crate::types::key::verdict::AllDeclared;
use crate::words::{AsWord, Source, split_line};

/// # Parsing
impl<Head, Map, Done, Last, Pending> Parser<Head, Map, Done, Last, Pending>
where
    Self: Runnable,
{
    /// Parses a slice of words, **without** the program's name.
    ///
    /// It does not print, exit, read variables or allocate, and the parser can be used again. No
    /// words at all are `parse::<&str>(&[])`.
    ///
    /// # Errors
    /// For the first thing that is wrong, and for a request for help or the version.
    ///
    /// ```
    /// let cli = argkey::parser("demo").flag::<'a', ()>("All");
    /// assert!(cli.parse(&["-a"])?.get::<'a'>());
    /// assert_eq!(cli.parse(&["-b"]).unwrap_err().to_string(), "unknown option '-b'");
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub fn parse<'w, W: AsWord>(&self, words: &'w [W]) -> Result<ArgsOf<'w, Self>, Error<'w>>
    where
        Undeclared<Self>: AllDeclared,
    {
        run::<_, false>(self, Source::slice(words), Outside::default())
    }

    /// As [`parse`](Self::parse), and asks `variables` for the value of each
    /// [variable](Self::env) that is needed. See there for an example.
    ///
    /// # Errors
    /// As for `parse`.
    #[inline]
    pub fn parse_with_env<'w, W: AsWord>(
        &self,
        words: &'w [W],
        mut variables: impl FnMut(&str) -> Option<&'w str>,
    ) -> Result<ArgsOf<'w, Self>, Error<'w>>
    where
        Undeclared<Self>: AllDeclared,
    {
        let variable = &mut |name: &str| variables(name).map(Word::text);
        run::<_, false>(
            self,
            Source::slice(words),
            Outside { variable: Some(variable), ..Outside::default() },
        )
    }

    /// Splits one line into words, in place and with a POSIX shell's quoting, and parses them.
    ///
    /// CR, LF, CR LF or NUL may end the line. There is no limit on the number of words.
    ///
    /// # Errors
    /// As for [`parse`](Self::parse), and for an open quote or a second line.
    ///
    /// ```
    /// let cli = argkey::parser("join").positional::<'r', (), str>("Room");
    /// let mut line = *b"\"Back Room\" # a comment\r\n";
    /// assert_eq!(cli.parse_line(&mut line).unwrap().get::<'r'>(), Some("Back Room"));
    /// ```
    // In the caller's frame, the result that is returned can share its room with the parse's state.
    #[cfg_attr(target_os = "none", inline(always))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn parse_line<'w>(&self, line: &'w mut [u8]) -> Result<ArgsOf<'w, Self>, Error<'w>>
    where
        Undeclared<Self>: AllDeclared,
    {
        run_line(self, line, Outside::default())
    }

    /// [`parse_line`](Self::parse_line), with variables as for [`parse_with_env`](Self::parse_with_env).
    ///
    /// # Errors
    /// As for `parse_line`.
    ///
    /// ```
    /// let cli = argkey::parser("uart").named::<'b', (), u32>("Baud rate").env("BAUD").required();
    /// let mut line = *b"\n";
    /// assert_eq!(cli.parse_line_with_env(&mut line, |_| Some("9600")).unwrap().get::<'b'>(), 9600);
    /// ```
    #[inline]
    pub fn parse_line_with_env<'w>(
        &self,
        line: &'w mut [u8],
        mut variables: impl FnMut(&str) -> Option<&'w str>,
    ) -> Result<ArgsOf<'w, Self>, Error<'w>>
    where
        Undeclared<Self>: AllDeclared,
    {
        let variable = &mut |name: &str| variables(name).map(Word::text);
        run_line(self, line, Outside { variable: Some(variable), ..Outside::default() })
    }

    /// As [`parse`](Self::parse), but goes on past mistakes, for a program that wraps another.
    ///
    /// Unknown options and bare words too many are kept for [`Args::unknown`]; a cluster with an
    /// unknown key is unknown as a whole. Other errors go to `on_error`, and the value at fault is
    /// left out.
    ///
    /// # Errors
    /// For help and the version, and where no typed result can be given: a required parameter or
    /// subcommand is missing, an array of bare words is incomplete, or a constraint refuses an item
    /// of a list.
    ///
    /// ```
    /// let cli = argkey::parser("wrap").named::<'j', (), u8>("Jobs").default(1);
    /// let mut errors = Vec::new();
    /// let args = cli.parse_lenient(&["--fast", "-j", "many", "all"], |error| errors.push(error))?;
    ///
    /// assert_eq!(args.get::<'j'>(), 1);
    /// assert!(args.unknown().map(|word| word.to_str()).eq([Some("--fast"), Some("all")]));
    /// assert_eq!(errors[0].index(), Some(2));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    pub fn parse_lenient<'w, W: AsWord>(
        &self,
        words: &'w [W],
        mut on_error: impl FnMut(Error<'w>),
    ) -> Result<ArgsOf<'w, Self>, Error<'w>>
    where
        Undeclared<Self>: AllDeclared,
    {
        run::<_, true>(
            self,
            Source::slice(words),
            Outside { tolerate: Some(&mut on_error), ..Outside::default() },
        )
    }
}

/// These words, as a line of this program.
#[inline(always)]
pub(super) fn line<'w, P: Runnable, const LENIENT: bool>(
    parser: &P,
    source: Source<'w>,
) -> Line<'w> {
    Line {
        source,
        syntax: &const { Syntax::new::<P::Uses<LENIENT>>(Compiled::<P::Params>::TABLE) },
        dialect: parser.grammar(),
        builtins: parser.builtins(),
        extents: Extents::NONE,
        lenient: LENIENT,
        depth: 0,
    }
}

/// Whether the program has one of these bits. Unlike its `Uses`, this is exact in a debug build too.
pub(super) const fn declares<P: Runnable>(bits: u64) -> bool {
    P::Params::NODE.totals.bits & bits != 0
}

/// Splits a line, and parses its words.
#[inline(always)]
pub(super) fn run_line<'w, P: Runnable>(
    parser: &P,
    line: &'w mut [u8],
    outside: Outside<'_, 'w>,
) -> Result<ArgsOf<'w, P>, Error<'w>> {
    run::<P, false>(parser, split_line(line, parser.grammar().quoting)?, outside)
}

#[cfg_attr(not(target_os = "none"), inline)]
#[cfg_attr(target_os = "none", inline(always))]
pub(super) fn run<'w, P: Runnable, const LENIENT: bool>(
    parser: &P,
    source: Source<'w>,
    mut outside: Outside<'_, 'w>,
) -> Result<ArgsOf<'w, P>, Error<'w>> {
    let mut line = line::<P, LENIENT>(parser, source);
    if let (true, Some(variable)) =
        (P::DIALECT && line.dialect.posixly_correct, &mut outside.variable)
    {
        if variable("POSIXLY_CORRECT").is_some() {
            line.dialect = line.dialect.options_first(true);
        }
    }
    const {
        if declares::<P>(bit::EXTENT) {
            Extents::assert_room(Compiled::<P::Params>::TABLE, (0, 0));
        }
    }
    let note = |line: &mut Line<'w>| {
        if const { declares::<P>(bit::EXTENT) } {
            note_extents(parser.description().root, line);
        }
    };
    note(&mut line);
    #[cfg(feature = "std")]
    if let Some((preamble, parting)) = outside.defaults {
        line = (parting.part)(line, preamble).map_err(Error::worded::<P::Uses<LENIENT>>)?;
        // The typed words may now enter another subcommand.
        line.extents = Extents::NONE;
        note(&mut line);
    }
    // Built where it is returned from, so that it is not on the stack twice.
    let mut result = Ok(Args::new(Store::new(line)));
    let mut filler = Filler::new(&line, outside);
    let Ok(args) = &mut result else { return result };
    if filler.fill::<P::Uses<LENIENT>>(&line, args.store.frame(parser.params())).is_err() {
        result = Err(filler.error::<P::Uses<LENIENT>>());
        return result;
    }
    if const { declares::<P>(bit::COUNTED) } {
        check_counts(parser.description().root, args.store.view(), &mut filler)
            .map_err(Error::worded::<P::Uses<LENIENT>>)?;
    }
    // The variant is told by one of the slots. Tested here, the caller's own test folds away, and
    // its reads go straight to the slots: otherwise it loads them all first, and spills them.
    if result.is_err() {
        impossible();
    }
    result
}
