//! Parsing the process's own arguments.

use super::output::{self, Stream};
use super::parse::Parsed;
use super::{Features, prompt};
use crate::declare::{Parser, Program};
use crate::engine::fill::{Outside, Question};
use crate::error::{Error, Speller};
use crate::render;
use crate::table::uses;
use crate::text::Style;
use crate::types::key::verdict::AllDeclared;
use crate::types::key::{FirstLacking, Lacking};
use crate::types::shape::{Commit, Items, Link};
use crate::words::{Source, files, process};

/// # Parsing the process's arguments
///
/// These need the feature `std`.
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
    /// Parses the process's arguments and variables, or ends the process.
    ///
    /// Help and the version go to standard output, with status 0. An error goes to standard error,
    /// with status 2. [Warnings](Self::warnings) go to standard error, and the program goes on.
    ///
    /// On Linux with glibc the arguments are read in place; elsewhere they are copied once. A
    /// variable that is read is copied. Copies are kept until the process ends.
    ///
    /// ```
    /// let args = argkey::parser("greet").named::<'w', (), str>("Whom to greet").default("world").parse_or_exit();
    /// assert_eq!(args.get::<'w'>(), "world");
    /// ```
    pub fn parse_or_exit(&self) -> Parsed<'static, Table, Done, Last>
    where
        FirstLacking<Pending, Last::Table>: AllDeclared,
    {
        match self.process::<false>(true, None) {
            Ok(args) => {
                if uses!(Features<Program<DIALECT, PROMPT>, Link<Done, Last>>, DEPRECATED | DIALECT)
                {
                    self.warnings(&args, print_warning);
                }
                args
            }
            Err(error) => self.exit(&error),
        }
    }

    /// As [`parse_or_exit`](Self::parse_or_exit), but returns the error and prints nothing.
    ///
    /// The error is `'static`, so `?` can box it. Help and the version are errors too: pass those
    /// to [`exit`](Self::exit) first.
    ///
    /// # Errors
    /// As for [`parse`](Self::parse).
    ///
    /// ```
    /// fn main() -> Result<(), Box<dyn std::error::Error>> {
    ///     let cli = argkey::parser("demo").flag::<'a', ()>("All");
    ///     let args = match cli.parse_process() {
    ///         Err(request) if request.exit_code() == 0 => cli.exit(&request),
    ///         result => result?,
    ///     };
    ///     assert!(!args.get::<'a'>());
    ///     Ok(())
    /// }
    /// ```
    pub fn parse_process(&self) -> Result<Parsed<'static, Table, Done, Last>, Error<'static>>
    where
        FirstLacking<Pending, Last::Table>: AllDeclared,
    {
        self.process::<false>(false, None)
    }

    /// [`parse_lenient`](Self::parse_lenient), on the process's arguments and variables.
    ///
    /// # Errors
    /// As for `parse_lenient`.
    ///
    /// ```
    /// let cli = argkey::parser("wrap").flag::<'q', ()>("Quiet");
    /// let args = cli.parse_process_lenient(|error| eprintln!("{error}")).unwrap_or_else(|error| cli.exit(&error));
    /// assert_eq!(args.unknown().count(), 0);
    /// ```
    pub fn parse_process_lenient(
        &self,
        mut on_error: impl FnMut(Error<'static>),
    ) -> Result<Parsed<'static, Table, Done, Last>, Error<'static>>
    where
        FirstLacking<Pending, Last::Table>: AllDeclared,
    {
        self.process::<true>(true, Some(&mut on_error))
    }

    /// Prints the [report](Self::report) and ends the process, as `parse_or_exit` does.
    ///
    /// A closed pipe is passed over quietly. If help cannot be written for another reason, the
    /// status is 1. See [`parse_process_lenient`](Self::parse_process_lenient) for an example.
    #[cold]
    pub fn exit(&self, error: &Error<'_>) -> ! {
        output::exit(error.exit_code(), &|pen| {
            render::report::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>>(
                self.description(),
                error,
                pen,
            );
        })
    }

    /// Prints a completion script, candidates or the manual and exits, if the words ask for one.
    #[inline]
    fn answer(&self, source: Source<'static>) {
        let line = || self.line::<Features<Program<DIALECT, PROMPT>, Link<Done, Last>>>(source);
        if let Some(completions) = self.head.hooks.completions {
            completions(self.description(), line());
        }
        if let Some(manual) = self.head.hooks.manual {
            manual(self.description(), line());
        }
    }

    #[inline]
    fn process<const LENIENT: bool>(
        &self,
        answers: bool,
        tolerate: Option<&mut dyn FnMut(Error<'static>)>,
    ) -> Result<Parsed<'static, Table, Done, Last>, Error<'static>> {
        let (hooks, dialect) = (&self.head.hooks, self.grammar());
        let mut source: Source<'static> = process::arguments();
        // Before any file is read, since a shell asks about words that are only half typed.
        if answers {
            self.answer(source);
        }
        if let Some((prepend, variable)) = hooks.defaults {
            source = prepend(source, variable, dialect.quoting)?;
        }
        if let Some(expand) = hooks.files {
            source = expand(source)?;
        }
        if answers && (hooks.defaults.is_some() || hooks.files.is_some()) {
            self.answer(source);
        }
        let (mut variable, mut ask) = (process::variable, |question: Question<'_>| {
            prompt::ask(question, Speller::new(dialect))
        });
        let mut outside =
            Outside { tolerate: tolerate.map(|tolerate| tolerate as _), ..Outside::default() };
        if uses!(Features<Program<DIALECT, PROMPT>, Link<Done, Last>>, VARIABLE | DIALECT) {
            outside.variable = Some(&mut variable);
        }
        if PROMPT {
            outside.ask = Some(&mut ask);
        }
        self.run::<LENIENT>(source, outside)
    }
}

fn print_warning(warning: render::Warning<'_>) {
    // A warning that cannot be written is no reason to stop the program.
    let _ = output::print(Stream::Error, &|pen| {
        pen.styled(Style::Fault, "warning:");
        pen.byte(b' ');
        warning.write(pen);
        pen.newline();
    });
}

/// # Options for the process
///
/// These need the feature `std`. Only the methods that parse the process's arguments heed them.
impl<const DIALECT: bool, const PROMPT: bool, Table, Done: Copy, Last: Copy, Pending>
    Parser<Program<DIALECT, PROMPT>, Table, Done, Last, Pending>
{
    /// Shows the program under the name that it was started by, where that is printable text.
    ///
    /// ```
    /// let cli = argkey::parser("fallback").name_from_process();
    /// assert!(!cli.help().to_string().contains("fallback"));
    /// ```
    #[inline]
    pub const fn name_from_process(mut self) -> Self {
        self.head.hooks.name = Some(process::name);
        self
    }

    /// Asks for each missing required value, if standard input and standard error are a terminal.
    /// A refused answer is asked for again; the end of input gives the usual error.
    ///
    /// ```no_run
    /// let args = argkey::parser("login").prompt_missing().named::<'u', (), str>("User name").required().parse_or_exit();
    /// ```
    #[inline]
    pub const fn prompt_missing(
        self,
    ) -> Parser<Program<DIALECT, true>, Table, Done, Last, Pending> {
        self.switched()
    }

    /// Replaces each word `@path` with the words in that file. This allocates.
    ///
    /// ```
    /// let args = argkey::parser("cc").argument_files().flag::<'g', ()>("Debug").parse_or_exit();
    /// assert!(!args.get::<'g'>());
    /// ```
    #[inline]
    pub const fn argument_files(mut self) -> Self {
        self.head.hooks.files = Some(files::expand);
        self
    }

    /// Puts the words in this variable before the process's arguments, which can so override them.
    /// They are split by the dialect's [`Quoting`](crate::Quoting). This allocates.
    ///
    /// ```
    /// let args = argkey::parser("pager").default_arguments("PAGER_DEFAULTS").flag::<'n', ()>("Number lines").parse_or_exit();
    /// assert!(!args.get::<'n'>());
    /// ```
    #[inline]
    pub const fn default_arguments(mut self, variable: &'static str) -> Self {
        self.head.hooks.defaults = Some((files::prepend_variable, variable));
        self
    }
}
