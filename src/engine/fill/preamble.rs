//! Default arguments: words that stand before the typed ones, and must not change what those are.

use std::boxed::Box;
use std::format;
use std::vec::Vec;

use super::bare::share;
use super::given::{Rank, rank};
use super::rivals::{any_rival, displace};
use super::{Action, Field, Frame, Replay, Tag};
use crate::engine::scan::{Cursor, Line, Preamble, Token};
use crate::error::{Detail, Error, ErrorKind};
use crate::table::{Everything, Row, bit};
use crate::words::{Position, Source};

/// The code for default arguments, which is linked only into a program that has them.
pub struct Parting {
    /// The line, with its preamble marked.
    pub part: for<'w> fn(Line<'w>, Preamble) -> Result<Line<'w>, Error<'w>>,
    /// Makes ready for this many typed bare words.
    pub reopen: fn(Frame<'_, '_>, usize),
    /// Takes back what loses a conflict to a typed word.
    pub displace: fn(Frame<'_, '_>),
    /// Whether the parameter is among them.
    pub holds: fn(Field<'_, '_>) -> bool,
    /// Whether the flag at the cursor will lose a conflict to a typed option.
    pub loses: for<'w> fn(Field<'_, 'w>, Cursor<'w>) -> bool,
}

pub const PARTING: &Parting =
    &Parting { part, reopen, displace: displace::<Everything>, holds, loses };

/// What a word is to the scanner.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reading {
    /// An option, a value of one, or a subcommand: its depth and its row's number.
    Declared(u8, usize),
    /// Help or the version, for whichever command.
    Request,
    /// A bare word, and whether its place among the others decides what it is for.
    Bare {
        counted: bool,
    },
    Separator,
    /// Nothing has a use for it.
    Refused,
}

/// Each token of a slice's words from the one at `from`, with the index of its last word.
fn readings<'w>(line: &Line<'w>, from: usize) -> impl Iterator<Item = (usize, Reading)> + use<'w> {
    let mut cursor = Cursor::new(line);
    cursor.next = Position { offset: from, index: from };
    let is_counted = |row: &Row| row.is(bit::BARE) && (!row.is(bit::MANY) || row.words > 1);
    core::iter::from_fn(move || {
        loop {
            let before = cursor.next.index;
            let (token, hit, table) = (cursor.advance(), cursor.hit, cursor.scope.table);
            let reading = match token {
                Token::End => return None,
                // A default subcommand, for which no word stands.
                Token::Command if cursor.next.index == before => continue,
                Token::Option if hit.row.is(bit::HELP | bit::VERSION) => Reading::Request,
                Token::Option | Token::Command => Reading::Declared(hit.depth, hit.number),
                Token::Bare if cursor.is_help_command::<Everything>() => Reading::Request,
                Token::Bare if table.is(bit::BARE) => {
                    Reading::Bare { counted: table.rows.iter().any(is_counted) }
                }
                Token::Separator | Token::Terminator => Reading::Separator,
                Token::Bare | Token::Fault(_) => Reading::Refused,
            };
            return Some((cursor.here.index, reading));
        }
    })
}

fn part<'w>(line: Line<'w>, preamble: Preamble) -> Result<Line<'w>, Error<'w>> {
    let mut position = Position::START;
    let words: Vec<&'w [u8]> = core::iter::from_fn(|| line.source.read(&mut position)).collect();
    let own = words.get(..preamble.len).unwrap_or(&words);
    let syntax = Box::leak(Box::new(line.syntax.after(Box::leak(Box::new(preamble)))));
    let joined = Line { syntax, ..line };

    let mut cursor = Cursor::new(&Line { source: Source::slice(own), ..line });
    let mut has_bare = false;
    loop {
        match cursor.advance() {
            Token::End => break,
            // It is there to change what follows.
            Token::Separator => return Ok(joined),
            Token::Bare => has_bare = true,
            Token::Command => has_bare = false,
            Token::Fault(kind @ ErrorKind::MissingValue) => {
                let (mut error, index) = (Error::new(kind, Detail::None), cursor.here.index);
                error.blame(index, words[index], cursor.value.as_bytes());
                (error.row, error.variable) = (Some(cursor.hit.row), Some(preamble.variable));
                (error.path, error.dialect) = (cursor.scope.path, line.dialect);
                return Err(error);
            }
            _ => {}
        }
    }

    // Words that make no sense alone may well be meant for a subcommand that the variable names.
    let alone = readings(&line, own.len());
    let after = readings(&joined, 0).filter(|(at, _)| *at >= own.len());
    let depth = cursor.scope.path.depth();
    for (alone, after) in alone.take_while(|(_, is)| *is != Reading::Refused).zip(after) {
        if alone != after || (has_bare && after.1 == Reading::Bare { counted: true }) {
            return Err(refusal(preamble, &words, alone.0.min(after.0)));
        }
        has_bare &= !matches!(after.1, Reading::Declared(below, _) if below > depth);
    }
    Ok(joined)
}

fn refusal<'w>(preamble: Preamble, words: &[&'w [u8]], index: usize) -> Error<'w> {
    let word = crate::text::Word::raw(words[index]);
    let reason = format!(
        "default arguments in {}: they would change the meaning of '{word}'; keep only the program's own options in the variable",
        preamble.variable
    );
    let mut error = Error::new(ErrorKind::ArgumentFile, Detail::Reason(reason.leak()));
    error.blame(index, words[index], words[index]);
    error
}

/// Lets a typed bare word go to a parameter that only the preamble has given by name.
fn reopen(frame: Frame<'_, '_>, mut left: usize) {
    let bare = || frame.params().filter(|param| param.row().is(bit::BARE));
    for param in bare().filter(|param| !param.row().is(bit::MANY) && param.tag() == Tag::Named) {
        if rank(param) == Rank::Preamble {
            param.retag(Tag::Bare);
        }
    }
    for param in bare() {
        let due = share::<Everything>(frame.view(), param.number(), param.row(), left);
        left -= due;
        if due == 0 && param.tag() == Tag::Bare {
            param.retag(Tag::Named);
        }
    }
}

fn holds(param: Field<'_, '_>) -> bool {
    let len = param.line().syntax.preamble().map_or(0, |preamble| preamble.len);
    let mut replay = Replay::new(param.frame().view());
    while replay.advance() && replay.index < len {
        if replay.number == Some(param.number()) {
            return true;
        }
    }
    false
}

/// The next option of the command that `param` is in, which is this deep.
fn next_option<'a, 'w>(
    param: Field<'a, 'w>,
    depth: u8,
    cursor: &mut Cursor<'w>,
) -> Option<Field<'a, 'w>> {
    loop {
        match cursor.advance() {
            Token::End => return None,
            Token::Option if cursor.hit.depth == depth => {
                return param.frame().param(cursor.hit.number);
            }
            _ => {}
        }
    }
}

/// Whether a rule makes the two exclude each other: an override, or without `overrides` any other.
fn clash<'w>(one: Field<'_, 'w>, other: Field<'_, 'w>, overrides: bool) -> bool {
    // Only a rule's own side sees the other before that is present.
    let sees = |one: Field<'_, 'w>, other: Field<'_, 'w>| {
        any_rival::<Everything>(one, &mut |action, rival| {
            rival.is(other) && (action == Action::Overrides) == overrides
        })
    };
    sees(one, other) || sees(other, one)
}

/// What a flag does to others cannot be undone, so this has to be known before it acts.
fn loses<'w>(flag: Field<'_, 'w>, mut cursor: Cursor<'w>) -> bool {
    let (depth, len) = (cursor.hit.depth, flag.line().syntax.preamble().map_or(0, |own| own.len));
    let is_undone = |rival: Field<'_, 'w>, mut ahead: Cursor<'w>| {
        while let Some(later) = next_option(rival, depth, &mut ahead) {
            let acts_on = |relation| later.target(relation).is_some_and(|target| target.is(rival));
            // A repeat is judged when its own turn comes.
            if later.is(rival)
                || clash(later, rival, true)
                || (later.row().is(bit::EFFECT) && later.relations().any(acts_on))
            {
                return true;
            }
        }
        false
    };
    if cursor.here.index >= len {
        return false;
    }
    while let Some(later) = next_option(flag, depth, &mut cursor) {
        let is_typed = cursor.here.index >= len && !cursor.hit.negated && !later.is(flag);
        if is_typed && clash(flag, later, false) && !is_undone(later, cursor) {
            return true;
        }
    }
    false
}
