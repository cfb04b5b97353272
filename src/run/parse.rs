//! Parsing words that the caller has.

use super::Features;
use crate::args::Args;
use crate::declare::{Parser, Program};
use crate::dialect::Dialect;
use crate::engine::fill::{Filler, Frame, Outside, has_short_cut, plain};
use crate::engine::scan::{Builtins, Line, Syntax};
use crate::error::Error;
use crate::table::{Uses, bit};
use crate::text::Word;
use crate::types::key::verdict::AllDeclared;
use crate::types::key::{FirstLacking, Lacking};
use crate::types::shape::{Commit, Compiled, Items, Link, Store};
use crate::words::{AsWord, Source, split_line};

/// The result of a parser whose chain ends with `Last`.
pub type Parsed<'w, Table, Done, Last> = Args<'w, <Last as Commit<Table>>::Table, Link<Done, Last>>;

/// # Parsing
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
    pub fn parse<'w, W: AsWord>(
        &self,
        words: &'w [W],
    ) -> Result<Parsed<'w, Table, Done, Last>, Error<'w>>
    where
        FirstLacking<Pending, Last::Table>: AllDeclared,
    {
        let source = Source::slice(words);
        if const { !has_short_cut::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>>() } {
            return self.run::<false>(source, Outside::default());
        }
        let line = self.line::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>>(source);
        let mut result = Ok(Args::new(Store::new(line)));
        if let Ok(args) = &mut result {
            if plain::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>, W>(
                self.frame(args),
                words,
            )
            .is_none()
            {
                // A copy, so that a chain in `main` is laid out in memory only on this path.
                result = { *self }.run::<false>(source, Outside::default());
            }
        }
        result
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
    ) -> Result<Parsed<'w, Table, Done, Last>, Error<'w>>
    where
        FirstLacking<Pending, Last::Table>: AllDeclared,
    {
        let variable = &mut |name: &str| variables(name).map(Word::text);
        self.run::<false>(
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
    #[inline]
    pub fn parse_line<'w>(
        &self,
        line: &'w mut [u8],
    ) -> Result<Parsed<'w, Table, Done, Last>, Error<'w>>
    where
        FirstLacking<Pending, Last::Table>: AllDeclared,
    {
        self.run::<false>(split_line(line, self.grammar().quoting)?, Outside::default())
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
    ) -> Result<Parsed<'w, Table, Done, Last>, Error<'w>>
    where
        FirstLacking<Pending, Last::Table>: AllDeclared,
    {
        let variable = &mut |name: &str| variables(name).map(Word::text);
        let source = split_line(line, self.grammar().quoting)?;
        self.run::<false>(source, Outside { variable: Some(variable), ..Outside::default() })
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
    ) -> Result<Parsed<'w, Table, Done, Last>, Error<'w>>
    where
        FirstLacking<Pending, Last::Table>: AllDeclared,
    {
        self.run::<true>(
            Source::slice(words),
            Outside { tolerate: Some(&mut on_error), ..Outside::default() },
        )
    }

    #[inline(always)]
    pub(super) fn grammar(&self) -> Dialect {
        if DIALECT { self.head.identity.dialect } else { Dialect::DEFAULT }
    }

    /// A flag that shows the version takes the place of the built-in one.
    #[inline(always)]
    pub(super) fn builtins(&self) -> Builtins {
        let mut builtins = self.head.identity.builtins;
        builtins.version &= const { !Compiled::<Link<Done, Last>>::TABLE.is(bit::VERSION) };
        builtins
    }

    /// These words, as a line of this program.
    #[inline(always)]
    pub(super) fn line<'w, U: Uses>(&self, source: Source<'w>) -> Line<'w> {
        let syntax = &const { Syntax::new::<U>(Compiled::<Link<Done, Last>>::TABLE) };
        Line {
            source,
            syntax,
            dialect: self.grammar(),
            builtins: self.builtins(),
            lenient: false,
            depth: 0,
        }
    }

    /// The frame for filling `args`.
    #[inline(always)]
    #[expect(unsafe_code, reason = "this is where a declaration and its result are paired")]
    fn frame<'a, 'w>(&'a self, args: &'a mut Parsed<'w, Table, Done, Last>) -> Frame<'a, 'w> {
        let plan = Compiled::<Link<Done, Last>>::PLAN;
        // SAFETY: the plan, the declaration and the store are of one list, and borrowed for `'a`.
        unsafe { Frame::new(plan, (&raw const self.items).cast(), (&raw mut args.store).cast()) }
    }

    /// Parses with the scanner.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    #[cfg_attr(target_os = "none", inline(always))]
    pub(super) fn run<'w, const LENIENT: bool>(
        &self,
        source: Source<'w>,
        mut outside: Outside<'_, 'w>,
    ) -> Result<Parsed<'w, Table, Done, Last>, Error<'w>> {
        let mut line =
            self.line::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>, LENIENT>>(source);
        line.lenient = LENIENT;
        if let (true, Some(variable)) =
            (DIALECT && line.dialect.posixly_correct, &mut outside.variable)
        {
            if variable("POSIXLY_CORRECT").is_some() {
                line.dialect = line.dialect.options_first(true);
            }
        }
        let mut args = Args::new(Store::new(line));
        let mut filler = Filler::new(&args.store.line, outside);
        match filler.fill::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>, LENIENT>>(
            self.frame(&mut args),
        ) {
            Ok(()) => Ok(args),
            Err(_) => Err(filler.error()),
        }
    }
}
