//! Completion in a shell: a small script that asks the program, and the program's answer.
//!
//! Installed scripts outlive the program that printed them, so the exchange must not change. The
//! script runs `PROGRAM --completions=candidates WORD...` with the words unquoted; the last is the
//! one being typed, and may be empty. `candidates` is no shell's name, so a program that does not
//! answer refuses the line instead of acting on it.
//!
//! Each line of the answer is a kind, a text and a description, with a tab between them:
//!
//! | Kind | The text is |
//! |---|---|
//! | `word` | a whole word, to stand in place of the last |
//! | `part` | the same, but more will follow it, so it gets no space |
//! | `path` | what comes before a path in the last word; the shell completes the path |
//! | `folder` | empty; the `path` that follows is that of a folder |
//!
//! A script passes over any other kind.

mod answer;
mod script;

pub use answer::{answer, asks_for_candidates};
pub use script::script;
#[cfg(feature = "command")]
pub use script::script_via;

use crate::dialect::Dialect;

crate::choices! {
    /// A shell that [`Parser::completion_script`](crate::Parser::completion_script) writes for. See
    /// there for an example.
    #[non_exhaustive]
    pub enum Shell {
        /// bash 4.4 or later.
        Bash = "bash",
        /// zsh, with `compinit`.
        Zsh = "zsh",
        /// fish 3.2 or later.
        Fish = "fish",
        /// Elvish 0.19 or later.
        Elvish = "elvish",
        /// Nushell 0.108 or later, through its external completer.
        Nushell = "nushell",
    }
}

/// The first word of a script's question, in two pieces. It is an option in every dialect.
fn question(dialect: Dialect) -> [&'static str; 2] {
    let prefix = dialect.long.shown().or(dialect.short.shown());
    [prefix.unwrap_or("--"), "completions=candidates"]
}
