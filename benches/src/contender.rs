//! Who is measured.

use anyhow::{Context, Result};

use crate::lines::Tool;
use crate::program::Entry;

/// One program in `contenders/src/bin`.
#[derive(Clone, Copy, PartialEq)]
pub struct Contender {
    /// The name of the file, of the row, and for `--only`.
    pub name: &'static str,
    /// The feature that brings in its library; empty if it has none.
    pub library: &'static str,
    /// Why it is not given many paths.
    pub path_limit: Option<&'static str>,
    /// What is written in it beside [`Tool::Files`].
    pub tools: &'static [Tool],
    /// Whether it understands `--key=value`. If not, it is given two words.
    pub knows_equals: bool,
}

pub const ARGKEY: Contender =
    Contender { tools: &[Tool::Ls, Tool::Commands], ..Contender::new("argkey", "argkey") };
pub const HAND_WRITTEN: Contender = Contender::new("hand-written", "");
pub const GETARGS_DERIVE: Contender =
    Contender { tools: ARGKEY.tools, ..Contender::new("getargs-derive", "getargs-derive") };
pub const CLAP: Contender = Contender::new("clap", "clap");

pub const ALL: [Contender; 9] = [
    ARGKEY,
    HAND_WRITTEN,
    GETARGS_DERIVE,
    Contender {
        path_limit: Some("holds 8"),
        ..Contender::new("getargs-derive-fixed", "getargs-derive")
    },
    Contender { tools: &[Tool::Commands], ..Contender::new("usage-rs", "usage-rs") },
    Contender::new("lexopt", "lexopt"),
    Contender { knows_equals: false, ..Contender::new("argh", "argh") },
    Contender { path_limit: Some("quadratic"), ..Contender::new("bpaf", "bpaf") },
    CLAP,
];

impl Contender {
    const fn new(name: &'static str, library: &'static str) -> Self {
        Self { name, library, path_limit: None, tools: &[], knows_equals: true }
    }

    /// Only argkey takes variables from its caller, and only the quickest are given a line.
    pub fn enters_by(self, entry: Entry) -> bool {
        match entry {
            Entry::Process | Entry::Words => true,
            Entry::Variables => self == ARGKEY,
            Entry::Line => [ARGKEY, HAND_WRITTEN, GETARGS_DERIVE].contains(&self),
        }
    }

    /// A command line the way this contender needs it.
    pub fn spell(self, line: &str) -> String {
        if self.knows_equals { line.into() } else { line.replace('=', " ") }
    }
}

/// The contenders in a list of names with commas between them.
pub fn select(list: &str) -> Result<Vec<Contender>> {
    let find = |name| {
        let found = ALL.into_iter().find(|contender| contender.name == name);
        found.with_context(|| format!("{name:?} is not one of {}", names()))
    };
    list.split(',').map(find).collect()
}

pub fn names() -> String {
    ALL.map(|contender| contender.name).join(", ")
}
