//! Who is measured.

use anyhow::{Context, Result};

/// One program in `contenders/src/bin`.
#[derive(Clone, Copy, PartialEq)]
pub struct Contender {
    /// The name of the file, of the row, and for `--only`.
    pub name: &'static str,
    /// The feature that brings in its library; empty if it has none.
    pub library: &'static str,
    /// The most paths it is given, and why no more.
    pub path_limit: Option<(usize, &'static str)>,
    /// Whether it understands `--key=value`. If not, it is given two words.
    pub knows_equals: bool,
}

pub const ARGKEY: Contender = Contender::new("argkey", "argkey");
pub const ARGKEY_CONST: Contender = Contender::new("argkey-const", "argkey");
pub const ARGKEY_SCANNER: Contender = Contender::new("argkey-scanner", "argkey");
pub const HAND_WRITTEN: Contender = Contender::new("hand-written", "");
pub const GETARGS_DERIVE: Contender = Contender::new("getargs-derive", "getargs-derive");
pub const CLAP: Contender = Contender::new("clap", "clap");

pub const ALL: [Contender; 10] = [
    ARGKEY,
    ARGKEY_CONST,
    ARGKEY_SCANNER,
    HAND_WRITTEN,
    GETARGS_DERIVE,
    Contender {
        path_limit: Some((8, "holds 8")),
        ..Contender::new("getargs-derive-fixed", "getargs-derive")
    },
    Contender::new("lexopt", "lexopt"),
    Contender { knows_equals: false, ..Contender::new("argh", "argh") },
    Contender { path_limit: Some((1_000, "skipped: quadratic")), ..Contender::new("bpaf", "bpaf") },
    CLAP,
];

impl Contender {
    const fn new(name: &'static str, library: &'static str) -> Self {
        Self { name, library, path_limit: None, knows_equals: true }
    }

    pub fn is_argkey(self) -> bool {
        self.library == ARGKEY.library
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
