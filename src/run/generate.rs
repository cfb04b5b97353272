//! Options that print something made from the declaration: a completion script, or the manual.

use core::fmt::Display;

use super::output;
use crate::declare::steps::{self, After, Step};
use crate::declare::{Parser, Program};
use crate::engine::describe::Description;
use crate::engine::scan::{Cursor, Line, Token};
use crate::table::bit;
use crate::types::key::verdict::Free;
use crate::types::key::{Find, Found, LongName};
use crate::types::shape::{Commit, Items};
use crate::{name, render};

/// A method that adds an option by other methods, and sets the hook of the same name.
macro_rules! option {
    ($(#[$doc:meta])* fn $method:ident: $name:ty, $value:ty, $help:literal $(, $modifier:ident($argument:expr))*) => {
        impl<const D: bool, const P: bool, Table, Done, Last: Commit<Table>, Pending> Step<steps::$method>
            for Parser<Program<D, P>, Table, Done, Last, Pending>
        {
            type Next = option!(@after After<Self, steps::named<'_', $name, $value>>; $($modifier)*);
        }

        impl<const DIALECT: bool, const PROMPT: bool, Table, Done: Copy, Last: Commit<Table> + Copy, Pending>
            Parser<Program<DIALECT, PROMPT>, Table, Done, Last, Pending>
        {
            $(#[$doc])*
            #[inline]
            pub const fn $method(mut self) -> After<Self, steps::$method>
            where
                Last::Table: Find<$name>,
                Found<Last::Table, $name>: Free<<$name as LongName>::Shown>,
            {
                self.head.hooks.$method = Some($method);
                self.unchecked::<<$name as LongName>::Key, $value>($help)$(.$modifier($argument))*
            }
        }
    };
    (@after $parser:ty; $first:ident $($later:ident)*) => { option!(@after After<$parser, steps::$first>; $($later)*) };
    (@after $parser:ty;) => { $parser };
}

#[cfg(feature = "completions")]
option! {
    /// Adds `--completions <SHELL>`, which prints a completion script for bash, zsh or fish. It
    /// needs the feature `completions`.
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
    fn completions: name!("completions"), render::Shell, "Print a completion script",
    value_name("SHELL")
}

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
    fn manual: name!("manual"), str, "Print the manual",
    value_name("FORMAT"), choices(&["roff", "markdown"]), implicit("roff")
}

/// # Completion scripts and the manual
impl<
    const DIALECT: bool,
    const PROMPT: bool,
    Table,
    Done: Items,
    Last: Commit<Table> + Items,
    Pending: crate::types::key::Lacking<Last::Table>,
> Parser<Program<DIALECT, PROMPT>, Table, Done, Last, Pending>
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

#[cfg(feature = "completions")]
fn completions(description: Description<'_>, line: Line<'_>) {
    use crate::FromWord;

    if render::asks_for_candidates(line) {
        let answer = render::answer(description, line);
        output::exit(0, &|pen| pen.put(&answer));
    }
    let value = find("completions", line).map(|cursor| cursor.value);
    if let Some(Ok(shell)) = value.map(render::Shell::from_word) {
        output::exit(0, &|pen| render::script(description, shell, pen));
    }
}

#[cfg(feature = "manual")]
fn manual(description: Description<'_>, line: Line<'_>) {
    let Some(mut cursor) = find("manual", line) else { return };
    // The program does not run, so a format in the next word can mean nothing else.
    let alone = cursor.given == crate::engine::scan::Given::Alone;
    let format =
        if alone { line.source.read(&mut cursor.next) } else { Some(cursor.value.as_bytes()) };
    let text = match format {
        Some(b"markdown") => render::markdown(description),
        Some(b"roff") => render::roff(description),
        _ if alone => render::roff(description),
        _ => return,
    };
    output::exit(0, &|pen| pen.put(&text));
}

/// A cursor on the program's own option with this name, unless the line has a mistake or asks for
/// help before it. Those, and a wrong value, are left for the parse to report.
fn find<'w>(name: &str, mut line: Line<'w>) -> Option<Cursor<'w>> {
    if line.dialect.posixly_correct && std::env::var_os("POSIXLY_CORRECT").is_some() {
        line.dialect = line.dialect.options_first(true);
    }
    let mut cursor = Cursor::new(&line);
    loop {
        match cursor.advance() {
            Token::End | Token::Fault(_) => return None,
            Token::Option if cursor.hit.row.is(bit::HELP | bit::VERSION) => return None,
            Token::Option if cursor.hit.depth == 0 && cursor.hit.row.name == name => {
                return Some(cursor);
            }
            _ => {}
        }
    }
}
