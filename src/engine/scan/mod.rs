//! The scanner: the grammar, as a cursor that turns words into tokens.
//!
//! It knows a declaration only as a [`Table`], and stores no values. The parse, every walk over a
//! list, and completion each run it over the same words, so they cannot disagree.
//!
//! The parse has the whole step inlined into its loop, where the cursor lives in registers: that
//! halves the instructions of a typical line. It lasts only while no call takes the cursor's
//! address, so the cursor's methods are `inline(always)`, and rare work is done on a [`Reach`].

mod builtin;
mod command;
mod extents;
mod gaps;
mod key;
mod list;
mod number;
mod option;
mod reach;
mod walk;
mod word;

use crate::dialect::Dialect;
use crate::error::ErrorKind;
use crate::table::{Hit, Row, SMALL, Scope, Table, Uses, bit, uses};
use crate::text::Word;
use crate::value::Parts;
use crate::words::{Position, Source};
use extents::Intake;
use reach::Reach;

pub use builtin::Builtins;
pub use extents::{Extent, Extents};
pub use gaps::Gaps;
pub use walk::{Item, ItemSpan, Walk, split_item};

/// A program's table, and the scanner compiled for its features.
#[derive(Debug)]
pub struct Syntax {
    pub root: &'static Table,
    step: fn(&mut Cursor<'_>) -> Token,
    /// `None` in a program without lists.
    item: Option<fn(&mut Walk<'_>) -> Item>,
    /// Here and not in each [`Line`], so that it takes no room in a result.
    preamble: Option<&'static Preamble>,
}

/// The default arguments that stand before the typed words. No value runs on from them into those.
#[derive(Clone, Copy, Debug)]
pub struct Preamble {
    /// How many words they are.
    pub len: usize,
    pub variable: &'static str,
}

impl Syntax {
    pub const fn new<U: Uses>(root: &'static Table) -> Self {
        let item = if uses!(U, MANY) { Some(walk::item::<U> as _) } else { None };
        Self { root, step: |cursor| cursor.step::<U>(), item, preamble: None }
    }

    #[cfg(feature = "std")]
    pub fn after(&self, preamble: &'static Preamble) -> Self {
        Self { preamble: Some(preamble), ..*self }
    }

    #[inline(always)]
    pub fn preamble(&self) -> Option<&'static Preamble> {
        self.preamble.filter(|_| cfg!(feature = "std"))
    }

    /// Whether the word with this index is the first typed one after a preamble.
    #[inline(always)]
    fn is_seam(&self, index: usize) -> bool {
        self.preamble().is_some_and(|preamble| preamble.len == index)
    }
}

/// A command line, with all that it takes to scan it again.
#[derive(Clone, Copy, Debug)]
pub struct Line<'w> {
    pub source: Source<'w>,
    pub syntax: &'static Syntax,
    pub dialect: Dialect,
    pub builtins: Builtins,
    pub extents: Extents,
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
    /// The word that ends a list.
    Terminator,
    End,
    /// `value` is the part of `word` to blame. Scanning can go on with the next word. After an
    /// unknown option, `hit` is the option that took `--` as its value just before, if one did.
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
    /// The short keys of `word` that are still to come.
    cluster: &'w [u8],
    pub hit: Hit,
    /// The option's value, the part to blame, or else all of `word`.
    pub value: Word<'w>,
    pub given: Given,
    /// Whether options have ended.
    pub ended: bool,
    /// Whether bare words go to `hit`.
    pub greedy: bool,
    /// Which words `hit` takes.
    intake: Intake,
    /// How many more words belong to the value of `hit`.
    owed: u8,
    /// Whether a trailing list starts with the next word, which may still be the first `--`.
    before_trailing: bool,
    /// Whether the trailing list has met its terminator.
    is_past_trailing: bool,
    /// How many bare words the command has had, up to the most that this can count.
    bares: u16,
    /// How many bare words have been read or made needless, towards the table's `lead`.
    led: u16,
    /// The parameters that need no more bare words, as they were given by name or have met their
    /// terminator: one bit for each `link`.
    named: u32,
    /// The last option that took `--` as its value, and the index of the word after that.
    swallowed: (&'static Row, usize),
    /// If they are known, bare words are found by them and not by scanning.
    gaps: Gaps,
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
            cluster: &[],
            hit: Hit::NONE,
            value: line.source.blank(),
            given: Given::Alone,
            ended: false,
            greedy: false,
            intake: Intake::PLAIN,
            is_past_trailing: false,
            bares: 0,
            owed: 0,
            before_trailing: false,
            led: 0,
            named: 0,
            swallowed: (&Row::NONE, 0),
            gaps: Gaps::UNKNOWN,
        }
    }

    /// Goes back to the start, from the end.
    #[inline]
    pub fn rewind<U: Uses>(&mut self) {
        (self.next, self.ended) = (Position::START, false);
        if uses!(U, COMMAND | FED | HYPHEN) {
            self.scope = Scope::new(self.scope.root);
            self.start_command();
        }
    }

    /// Forgets what the words so far mean for the next bare word.
    #[inline(always)]
    fn start_command(&mut self) {
        (self.greedy, self.before_trailing, self.is_past_trailing) = (false, false, false);
        (self.bares, self.led, self.named) = (0, 0, 0);
    }

    /// Whether `hit` has said that it takes words that look like options.
    pub fn takes_hyphens(&self) -> bool {
        self.hit.row.is(bit::HYPHEN) && self.intake.hyphens == Some(true)
    }

    /// Whether the next bare word goes to `hit`.
    pub fn is_feeding(&self) -> bool {
        self.greedy && self.intake.room > 0
    }

    /// Whether no word is left but default arguments.
    pub fn has_nothing_typed(&self) -> bool {
        let (mut next, own) = (self.next, self.line.syntax.preamble().map_or(0, |own| own.len));
        while self.line.source.read(&mut next).is_some() {
            if next.index > own {
                return false;
            }
        }
        !self.is_in_cluster()
    }

    /// If the gaps after `position` are known, goes there. It then reads nothing but bare words.
    #[inline(always)]
    pub fn seek(&mut self, position: Position, gaps: Gaps) {
        if gaps.is_known() {
            (self.next, self.gaps) = (position, gaps);
        }
    }

    /// The gaps from the next word on.
    #[inline(always)]
    pub fn gaps(&self) -> Gaps {
        self.gaps
    }

    #[inline(always)]
    fn dialect<U: Uses>(&self) -> Dialect {
        if uses!(U, DIALECT) { self.line.dialect } else { Dialect::DEFAULT }
    }

    #[inline(always)]
    fn reach(&self) -> Reach {
        Reach { scope: self.scope, dialect: self.line.dialect, builtins: self.line.builtins }
    }

    /// Reads the next word into `word` and `value`.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn read(&mut self) -> Option<&'w [u8]> {
        let here = self.next;
        self.value = self.line.source.word(&mut self.next)?;
        (self.here, self.word) = (here, self.value.as_bytes());
        Some(self.word)
    }

    /// Whether `word` has more short keys.
    #[inline(always)]
    pub fn is_in_cluster(&self) -> bool {
        !self.cluster.is_empty()
    }

    /// Reads the next token.
    #[inline(never)]
    pub fn step<U: Uses>(&mut self) -> Token {
        if uses!(U, DEFAULT_COMMAND) && self.has_default_command() {
            return self.scan_or_default::<U>();
        }
        self.scan::<U>(|_| false)
    }

    /// Steps up to the first token that is no option, or an option for which `go_on` says no.
    #[inline(always)]
    pub fn run<U: Uses>(&mut self, mut go_on: impl FnMut(&Self) -> bool) -> Token {
        // Firmware has no room for a second copy, and a default subcommand judges token by token.
        if !SMALL && !uses!(U, DEFAULT_COMMAND) {
            return self.scan::<U>(go_on);
        }
        loop {
            let token = self.step::<U>();
            if token != Token::Option || !go_on(self) {
                return token;
            }
        }
    }

    /// [`step`](Self::step), for code that does not know the program's features.
    #[inline]
    pub fn advance(&mut self) -> Token {
        (self.line.syntax.step)(self)
    }

    /// After a [`seek`](Self::seek) that knew the gaps, reads the next bare word.
    #[inline(always)]
    fn known_bare(&mut self) -> Option<Token> {
        if !self.gaps.is_known() {
            return None;
        }
        let is_read = (0..self.gaps.pass() + 1).all(|_| self.read().is_some());
        Some(if is_read { Token::Bare } else { Token::End })
    }

    /// Goes to the next bare word at or after the index `from`. Says whether there is one.
    pub fn next_bare(&mut self, from: usize) -> bool {
        loop {
            match self.known_bare().unwrap_or_else(|| self.advance()) {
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
        self.read().is_some()
    }
}

impl<'w> Parts<'w> for Cursor<'w> {
    fn next_word(&mut self) -> Option<Word<'w>> {
        self.next_part().then_some(self.value)
    }
}
