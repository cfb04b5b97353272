//! The scanner: the grammar, as a cursor that turns words into tokens.
//!
//! It knows a declaration only as a [`Table`], and stores no values. The parse, every walk over a
//! list, and completion each run it over the same words, so they cannot disagree.

mod builtin;
mod command;
mod find;
mod number;
mod option;
mod walk;
mod word;

use crate::dialect::Dialect;
use crate::error::ErrorKind;
use crate::table::{Hit, SMALL, Scope, Table, Uses, uses};
use crate::text::Word;
use crate::words::{Position, Source};

pub use builtin::Builtins;
pub use walk::{Item, ItemSpan, Walk, split_item};

/// A program's table, and the scanner compiled for its features.
#[derive(Debug)]
pub struct Syntax {
    pub root: &'static Table,
    step: fn(&mut Cursor<'_>) -> Token,
    /// `None` in a program without lists.
    item: Option<fn(&mut Walk<'_>) -> Item>,
}

impl Syntax {
    pub const fn new<U: Uses>(root: &'static Table) -> Self {
        let item = if uses!(U, MANY) { Some(walk::item::<U> as _) } else { None };
        Self { root, step: |cursor| cursor.step::<U>(), item }
    }
}

/// A command line, with all that it takes to scan it again.
#[derive(Clone, Copy, Debug)]
pub struct Line<'w> {
    pub source: Source<'w>,
    pub syntax: &'static Syntax,
    pub dialect: Dialect,
    pub builtins: Builtins,
    /// Whether a cluster with an unknown key is unknown as a whole.
    pub lenient: bool,
    /// How far below the program the command that keeps this copy is.
    pub depth: u8,
}

/// What the cursor has just read. The particulars are in its fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// One occurrence of `hit`.
    Option,
    /// A bare word, in `value`.
    Bare,
    /// The subcommand `hit`, which the cursor has entered.
    Command,
    /// The `--` that ends the options.
    Separator,
    End,
    /// `value` is the part of `word` to blame. Scanning can go on with the next word.
    Fault(ErrorKind),
}

/// How an option came by its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Given {
    /// It has none.
    Alone,
    Attached,
    /// In the word after the key.
    Separate,
    /// A further value of a greedy option.
    Further,
}

/// A place in a command line, and the last token read there.
#[derive(Clone, Copy, Debug)]
pub struct Cursor<'w> {
    pub line: Line<'w>,
    pub scope: Scope,
    pub next: Position,
    /// Where `word` is.
    pub here: Position,
    /// The last word read.
    pub word: &'w [u8],
    whole: Word<'w>,
    /// The short keys of `word` that are still to come.
    cluster: &'w [u8],
    pub hit: Hit,
    pub value: Word<'w>,
    pub given: Given,
    /// Whether options have ended.
    pub ended: bool,
    /// Whether bare words go to `hit`.
    pub greedy: bool,
    /// How many more words belong to the value of `hit`.
    owed: u8,
    /// Whether a trailing list starts with the next word, which may still be the first `--`.
    before_trailing: bool,
    /// How many bare words have been read or made needless, towards the table's `lead`.
    led: u16,
    /// The parameters before a trailing list that were given by name, one bit for each `link`.
    named: u32,
}

impl<'w> Cursor<'w> {
    #[inline(always)]
    pub fn new(line: &Line<'w>) -> Self {
        Self {
            line: *line,
            scope: Scope::new(line.syntax.root),
            next: Position::START,
            here: Position::START,
            word: &[],
            whole: line.source.blank(),
            cluster: &[],
            hit: Hit::NONE,
            value: line.source.blank(),
            given: Given::Alone,
            ended: false,
            greedy: false,
            owed: 0,
            before_trailing: false,
            led: 0,
            named: 0,
        }
    }

    /// Goes back to the start, from the end.
    #[inline]
    pub fn rewind<U: Uses>(&mut self) {
        (self.next, self.ended) = (Position::START, false);
        if uses!(U, COMMAND | GREEDY | TRAILING) || !SMALL {
            self.scope = Scope::new(self.scope.root);
            (self.greedy, self.before_trailing, self.led, self.named) = (false, false, 0, 0);
        }
    }

    /// Goes to `position`, where a run of adjacent bare words starts. From there on the cursor
    /// knows no keys, and takes every word as bare.
    #[inline]
    pub fn seek_run(&mut self, position: Position) {
        self.next = position;
        self.scope.table = &Table::EMPTY;
        (self.ended, self.greedy, self.before_trailing) = (true, false, false);
    }

    #[inline(always)]
    fn dialect<U: Uses>(&self) -> Dialect {
        if uses!(U, DIALECT) { self.line.dialect } else { Dialect::DEFAULT }
    }

    #[inline(never)]
    fn read(&mut self) -> Option<&'w [u8]> {
        let here = self.next;
        self.whole = self.line.source.word(&mut self.next)?;
        (self.here, self.word) = (here, self.whole.as_bytes());
        Some(self.word)
    }

    /// Whether `word` has more short keys.
    pub fn is_in_cluster(&self) -> bool {
        !self.cluster.is_empty()
    }

    /// Points at the word and value of an earlier cursor, without going back there.
    pub fn blame(&mut self, earlier: &Self) {
        (self.here, self.word, self.value) = (earlier.here, earlier.word, earlier.value);
    }

    #[inline(always)]
    fn hold(&mut self, part: &'w [u8]) {
        self.value = self.whole.part(part);
    }

    #[inline]
    fn fault(&mut self, kind: ErrorKind, part: &'w [u8]) -> Token {
        self.hold(part);
        Token::Fault(kind)
    }

    /// Reads the next token.
    #[inline(never)]
    pub fn step<U: Uses>(&mut self) -> Token {
        if uses!(U, DEFAULT_COMMAND) && self.has_default_command() {
            return self.scan_or_default::<U>();
        }
        self.scan::<U>()
    }

    /// [`step`](Self::step), for code that does not know the program's features.
    #[inline]
    pub fn advance(&mut self) -> Token {
        (self.line.syntax.step)(self)
    }

    /// Goes to the next bare word at or after the index `from`. Says whether there is one.
    pub fn next_bare(&mut self, from: usize) -> bool {
        loop {
            match self.advance() {
                Token::Bare if self.here.index >= from => return true,
                Token::End => return false,
                _ => {}
            }
        }
    }

    /// Goes to the next word of a value that has several. Says whether there is one.
    pub fn next_part(&mut self) -> bool {
        let Some(owed) = self.owed.checked_sub(1) else { return self.next_bare(0) };
        self.owed = owed;
        self.read().map(|word| self.hold(word)).is_some()
    }
}
