//! What a program switches on for parsing its own process's arguments.

use crate::declare::calls::calls;
use crate::declare::{DefaultArguments, Parser, Program};
use crate::engine::fill::PARTING;
use crate::words::files::{self, FileFormat};
use crate::words::process;

/// # Options for the process
///
/// These need the feature `std`. Only the methods that parse the process's arguments heed them.
impl<const DIALECT: bool, const PROMPT: bool, Map, Done: Copy, Last: Copy, Pending>
    Parser<Program<DIALECT, PROMPT>, Map, Done, Last, Pending>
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

    /// Replaces each word `@path` with the words in that file. This allocates.
    ///
    /// ```
    /// let args = argkey::parser("cc").argument_files().flag::<'g', ()>("Debug").parse_or_exit();
    /// assert!(!args.get::<'g'>());
    /// ```
    #[inline]
    pub const fn argument_files(mut self) -> Self {
        if self.head.hooks.files.is_none() {
            self.head.hooks.files = Some((files::expand, FileFormat::Plain));
        }
        self
    }

    /// As [`argument_files`](Self::argument_files), for files that are written for another tool.
    ///
    /// ```
    /// let cli = argkey::parser("cc").argument_file_format(argkey::FileFormat::Gcc).flag::<'g', ()>("Debug");
    /// assert!(!cli.parse_or_exit().get::<'g'>());
    /// ```
    #[inline]
    pub const fn argument_file_format(mut self, format: FileFormat) -> Self {
        self.head.hooks.files = Some((files::expand, format));
        self
    }

    /// Puts the words in this variable before the process's arguments, which can so override them.
    /// They lose a conflict with a typed word, and never change what one means.
    /// They are split by the dialect's [`Quoting`](crate::Quoting). This allocates.
    ///
    /// ```
    /// let args = argkey::parser("pager").default_arguments("PAGER_DEFAULTS").flag::<'n', ()>("Number lines").parse_or_exit();
    /// assert!(!args.get::<'n'>());
    /// ```
    #[inline]
    pub const fn default_arguments(mut self, variable: &'static str) -> Self {
        self.head.hooks.defaults =
            Some(DefaultArguments { variable, prepend: files::prepend_variable, parting: PARTING });
        self
    }
}

calls! {
    impl[const DIALECT: bool, const PROMPT: bool, Map, Done: Copy, Last: Copy, Pending]
        Parser<Program<DIALECT, PROMPT>, Map, Done, Last, Pending>
    {
        /// Asks for each missing required value, if standard input and standard error are a terminal.
        /// A refused answer is asked for again; the end of input gives the usual error.
        ///
        /// ```no_run
        /// let args = argkey::parser("login").prompt_missing().named::<'u', (), str>("User name").required().parse_or_exit();
        /// ```
        fn prompt_missing[](self) as () => Parser<Program<DIALECT, true>, Map, Done, Last, Pending> where [] checks [] {
            self.switched()
        }
    }
}
