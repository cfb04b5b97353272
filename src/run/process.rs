//! Parsing the process's own arguments.

use super::finished::{ArgsOf, Finish, Runnable, Undeclared, UsesOf};
use super::output::{self, Stream};
use super::parse::{declares, line, run};
use super::prompt;
use crate::declare::Parser;
use crate::engine::extents::reach_verbatim;
use crate::engine::fill::{Configuration, Outside, Question};
use crate::engine::scan::Preamble;
use crate::error::{Error, Speller};
use crate::raw::slots::Compiled;
use crate::render;
use crate::table::{bit, uses};
use crate::text::{Pen, Style};
use crate::types::key::verdict::AllDeclared;
use crate::words::files::Request;
use crate::words::{Source, process};

/// # Parsing the process's arguments
///
/// These need the feature `std`.
impl<Head, Map, Done, Last, Pending> Parser<Head, Map, Done, Last, Pending>
where
    Self: Runnable,
{
    /// Parses the process's arguments and variables, or ends the process.
    ///
    /// Help and the version go to standard output, with status 0. An error goes to standard error,
    /// with status 2. [Warnings](Self::warnings) go to standard error, and the program goes on.
    ///
    /// The arguments are copied once, so C code that changes `argv` cannot change a result. On Linux
    /// with glibc, up to 64 KB of them need no heap. A variable that is read is copied too. Copies
    /// are kept until the process ends.
    ///
    /// ```
    /// let args = argkey::parser("greet").named::<'w', (), str>("Whom to greet").default("world").parse_or_exit();
    /// assert_eq!(args.get::<'w'>(), "world");
    /// ```
    pub fn parse_or_exit(&self) -> ArgsOf<'static, Self>
    where
        Undeclared<Self>: AllDeclared,
    {
        self.process_or_exit(None)
    }

    #[inline(always)]
    pub(super) fn process_or_exit(
        &self,
        configuration: Option<&mut dyn Configuration<'static>>,
    ) -> ArgsOf<'static, Self> {
        match self.process::<false>(true, None, configuration) {
            Ok(args) => {
                if uses!(UsesOf<Self>, DEPRECATED | DIALECT) {
                    self.warnings(&args, |warning| print_warning(&|pen| warning.write(pen)));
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
    pub fn parse_process(&self) -> Result<ArgsOf<'static, Self>, Error<'static>>
    where
        Undeclared<Self>: AllDeclared,
    {
        self.process::<false>(false, None, None)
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
    ) -> Result<ArgsOf<'static, Self>, Error<'static>>
    where
        Undeclared<Self>: AllDeclared,
    {
        self.process::<true>(true, Some(&mut on_error), None)
    }

    /// Prints the [report](Self::report) and ends the process, as `parse_or_exit` does.
    ///
    /// A closed pipe is passed over quietly. If help cannot be written for another reason, the
    /// status is 1. See [`parse_process_lenient`](Self::parse_process_lenient) for an example.
    #[cold]
    pub fn exit(&self, error: &Error<'_>) -> ! {
        #[cfg(feature = "terminal")]
        output::colour::adopt_styles(self);
        output::exit(error.exit_code(), &|pen| {
            render::report::<UsesOf<Self>>(self.description(), error, pen);
        })
    }

    /// Prints a completion script, candidates or the manual and exits, if the words ask for one.
    #[inline]
    fn answer(&self, source: Source<'static>) {
        #[cfg(any(feature = "completions", feature = "manual"))]
        super::generate::answer(self, source);
        let _ = source;
    }

    #[inline]
    fn process<const LENIENT: bool>(
        &self,
        answers: bool,
        tolerate: Option<&mut dyn FnMut(Error<'static>)>,
        configuration: Option<&mut dyn Configuration<'static>>,
    ) -> Result<ArgsOf<'static, Self>, Error<'static>> {
        let (hooks, dialect) = (self.hooks(), self.grammar());
        let mut source: Source<'static> = process::arguments();
        // Before any file is read, since a shell asks about words that are only half typed.
        if answers {
            self.answer(source);
        }
        if let Some(with_own_name) = hooks.multicall {
            source = with_own_name(source, Compiled::<<Self as Finish>::Params>::TABLE);
        }
        let mut len = 0;
        if let Some(defaults) = hooks.defaults {
            (source, len) = (defaults.prepend)(source, defaults.variable, dialect.quoting)?;
        }
        if let Some((expand, format)) = hooks.files {
            let warn = &mut |warning: &str| {
                if answers {
                    print_warning(&|pen| pen.put(warning));
                }
            };
            let verbatim = &mut |words: Source<'_>| {
                (const { declares::<Self>(bit::TRAILING) && declares::<Self>(bit::PAIRED) })
                    && reach_verbatim(self.description().root, line::<_, LENIENT>(self, words))
            };
            let defaults = hooks.defaults.map(|defaults| (defaults.variable, &mut len));
            source = expand(source, Request { format, defaults, warn, verbatim })?;
        }
        if answers && (hooks.defaults.is_some() || hooks.files.is_some()) {
            self.answer(source);
        }
        #[cfg(feature = "terminal")]
        output::colour::adopt(self, source);
        let (mut variable, mut ask) = (process::variable, |question: Question<'_>| {
            prompt::ask(question, Speller::new(dialect))
        });
        let mut outside =
            Outside { tolerate: tolerate.map(|tolerate| tolerate as _), ..Outside::default() };
        outside.configuration = configuration.map(|configuration| configuration as _);
        if let Some(defaults) = hooks.defaults.filter(|_| len > 0) {
            outside.defaults =
                Some((Preamble { len, variable: defaults.variable }, defaults.parting));
        }
        if uses!(UsesOf<Self>, VARIABLE | DIALECT) {
            outside.variable = Some(&mut variable);
        }
        if Self::PROMPT {
            outside.ask = Some(&mut ask);
        }
        run::<_, LENIENT>(self, source, outside)
    }
}

fn print_warning(warning: &dyn Fn(&mut Pen<'_, '_>)) {
    // A warning that cannot be written is no reason to stop the program.
    let _ = output::print(Stream::Error, &|pen| {
        pen.styled(Style::Fault, "warning:");
        pen.byte(b' ');
        warning(pen);
        pen.newline();
    });
}
