//! What the finished words of a line say. Completion drives the scanner only from here.

use crate::dialect::Dialect;
use crate::engine::describe::Command;
use crate::engine::scan::{Cursor, Given, Line, Token};
use crate::error::ErrorKind;
use crate::table::{Hit, Row, Uses, bit, has, has_all, uses};

/// Where the finished words leave off.
pub struct Place<'w> {
    pub cursor: Cursor<'w>,
    /// The option that the next word is a value of.
    pub owed_to: Option<Hit>,
    /// How many bare words the current command has had.
    pub bare: usize,
    /// Which of its optionally named parameters have been named, one bit for each `link`.
    pub named: u64,
    pub after_help: bool,
    /// The option just read, if the next word may be its value.
    pub open: Option<Hit>,
}

pub fn place<U: Uses>(line: Line<'_>) -> Place<'_> {
    let mut place = Place {
        cursor: Cursor::new(&line),
        owed_to: None,
        bare: 0,
        named: 0,
        after_help: false,
        open: None,
    };
    // Whether fewer than `count` words follow.
    let lacks = |cursor: &Cursor<'_>, count: u8| {
        let mut next = cursor.next;
        (0..count).any(|_| line.source.read(&mut next).is_none())
    };
    loop {
        let before = uses!(U, DEFAULT_COMMAND).then_some(place.cursor);
        let token = place.cursor.advance();
        let hit = place.cursor.hit;
        // The default subcommand is not entered just because the words end.
        let at_end = before.filter(|before| !before.is_in_cluster() && lacks(before, 1));
        if let (Token::Command, Some(before)) = (token, at_end) {
            place.cursor = before;
            return place;
        }
        match token {
            Token::Command => {
                (place.bare, place.named, place.open) = (0, 0, None);
                continue;
            }
            Token::Bare if uses!(U, COMMAND) && place.cursor.is_help_command::<U>() => {
                place.after_help = true;
                place.cursor.follow_help::<U>();
            }
            Token::Fault(ErrorKind::MissingValue)
                if uses!(U, OPTION) && lacks(&place.cursor, hit.row.words) =>
            {
                place.owed_to = Some(hit).filter(|hit| !has!(U, hit.row, ATTACHED));
            }
            Token::End => {}
            _ => {
                let is_alone = token == Token::Option && place.cursor.given == Given::Alone;
                place.open = (has_all!(U, hit.row, NEXT_WORD) && is_alone).then_some(hit);
                place.bare += usize::from(token == Token::Bare);
                if token == Token::Option && hit.row.is(bit::BARE) {
                    place.named |= 1_u64.checked_shl(hit.row.link.into()).unwrap_or(0);
                }
                continue;
            }
        }
        return place;
    }
}

/// The option whose value is being typed in its own word, and that value so far.
pub fn attached_value<'w, U: Uses>(
    cursor: &Cursor<'w>,
    dialect: Dialect,
    typed: &'w [u8],
) -> Option<(Hit, &'w [u8])> {
    if !uses!(U, OPTION) || cursor.ended {
        return None;
    }
    let (mut hit, value) = cursor.option_in::<U>(typed)?;
    if let Some(value) = value {
        return Some((hit, value));
    }
    // In a cluster, the value belongs to the first key that takes one.
    let (prefix, body) = cursor.prefixed::<U>(typed)?;
    let clusters = dialect.has_clusters() && dialect.short.has(prefix);
    let mut rest = body.get(1..).filter(|_| clusters && body != hit.row.name.as_bytes())?;
    while !hit.row.is(bit::VALUE) || (has_all!(U, hit.row, EQUALS) && !matches!(rest, [b'=', ..])) {
        let (key, later) = rest.split_first()?;
        (hit, rest) = (cursor.find_short::<U>(*key)?, later);
    }
    match rest {
        [] => None,
        [b'=', value @ ..] if dialect.drops_short_equals() => Some((hit, value)),
        _ => Some((hit, rest)),
    }
}

/// The number and row of the parameter that takes the bare word after `bare` others.
pub fn next_bare(
    command: Command<'_>,
    mut bare: usize,
    named: u64,
) -> Option<(usize, &'static Row)> {
    command.rows().iter().enumerate().find(|(_, row)| {
        if !row.is(bit::BARE) || row.is(bit::LAST) {
            return false;
        }
        let is_named = named.checked_shr(row.link.into()).is_some_and(|bits| bits & 1 == 1);
        let words = if is_named { 0 } else { usize::from(row.words) };
        (row.is(bit::MANY) && !(is_named && row.is(bit::TERMINATED)))
            || bare.checked_sub(words).map(|left| bare = left).is_none()
    })
}

/// How a line gives a parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mention {
    Absent,
    /// Last as `--no-name`.
    Negated,
    Given,
}

/// How `line` gives the parameter with this number, of the `command` that is `depth` levels down.
pub fn mention(line: &Line<'_>, command: Command<'_>, depth: u8, number: usize) -> Mention {
    let mut cursor = Cursor::new(line);
    let (mut mention, mut bare, mut named) = (Mention::Absent, 0, 0);
    loop {
        let token = cursor.advance();
        let hit = cursor.hit;
        match token {
            Token::End => break,
            Token::Bare => bare += usize::from(cursor.scope.path.depth() == depth),
            Token::Option if hit.depth == depth => {
                if hit.number == number {
                    mention = if hit.negated { Mention::Negated } else { Mention::Given };
                }
                if hit.row.is(bit::BARE) {
                    named |= 1_u64.checked_shl(hit.row.link.into()).unwrap_or(0);
                }
            }
            _ => {}
        }
    }
    // No more words than this come before a list or reach the last single parameter.
    let reach = command.rows().iter().map(|row| usize::from(row.words)).sum::<usize>();
    let takes = |word| next_bare(command, word, named).is_some_and(|next| next.0 == number);
    if (0..bare.min(reach)).any(takes) { Mention::Given } else { mention }
}
