//! The settings that say how far a parameter reaches: noted before a parse, and checked after it.
//!
//! Both read the description, which holds those settings. A program without them calls neither.

use core::ops::{Bound, RangeBounds};

use super::describe::Command;
use super::fill::{Filler, ListHead, Replay, Tag, View};
use super::notes::Count;
use super::scan::{Cursor, Extent, Given, Line, Token};
use crate::error::{Detail, Error, ErrorKind};
use crate::table::{Hit, Row, bit};

fn inner(command: Command<'_>, number: usize) -> Option<Command<'_>> {
    let mut inner = None;
    command.visit(number, &mut |about| inner = about.inner);
    inner
}

/// Gives `line` the extents of the commands that its words enter.
pub fn note_extents(mut command: Command<'_>, line: &mut Line<'_>) {
    let mut cursor = Cursor::new(line);
    loop {
        let (scope, rows) = (cursor.scope, command.rows().iter().enumerate());
        for (number, row) in rows.filter(|(_, row)| row.is(bit::EXTENT)) {
            let hit = Hit { row, number, depth: scope.path.depth(), negated: false };
            command.visit(number, &mut |about| {
                let extent = Extent {
                    hyphens: about.hyphens,
                    terminator: about.terminator.unwrap_or(&""),
                    most: about.count.map_or(u32::MAX, Count::most),
                    delimiter: about.texts.delimiter,
                };
                cursor.line.extents.note(&scope, &hit, extent, &line.source);
            });
        }
        line.extents = cursor.line.extents;
        let mut token = if scope.table.is(bit::COMMAND) { cursor.advance() } else { Token::End };
        while !matches!(token, Token::Command | Token::End) {
            token = cursor.advance();
        }
        match (token == Token::Command).then(|| inner(command, cursor.hit.number)).flatten() {
            Some(entered) => command = entered,
            None => return,
        }
    }
}

/// Whether these words, the start of a line, have come to a list that leaves `@word` alone.
#[cfg(feature = "std")]
pub fn reach_verbatim(root: Command<'_>, mut line: Line<'_>) -> bool {
    note_extents(root, &mut line);
    let mut cursor = Cursor::new(&line);
    loop {
        // A file may still hold the program's own options, or a subcommand's name.
        let is_due = cursor.scope.path.depth() > 0 && !cursor.scope.table.is(bit::COMMAND);
        if (cursor.ended && cursor.is_at_trailing(bit::EXTERNAL))
            || ((cursor.ended || is_due) && cursor.is_at_trailing(bit::VERBATIM))
        {
            return true;
        }
        match cursor.advance() {
            Token::End => return false,
            Token::Option | Token::Fault(ErrorKind::MissingValue)
                if cursor.hit.row.is_all(bit::VERBATIM) =>
            {
                return true;
            }
            _ => {}
        }
    }
}

/// Holds each list of a parsed command, and of its subcommands, to its count.
pub fn check_counts<'w>(
    command: Command<'_>,
    view: View<'_, 'w>,
    filler: &mut Filler<'_, 'w>,
) -> Result<(), Error<'w>> {
    for (number, row) in view.rows().iter().enumerate().filter(|(_, row)| row.is(bit::COUNTED)) {
        let mut settings = None;
        command
            .visit(number, &mut |about| settings = about.count.map(|count| (*count, about.texts)));
        let Some((count, texts)) = settings else { continue };
        check_count(view, number, row, count)
            .map_err(|error| filler.with_origin(error, view.tag(number), texts))?;
    }
    let chosen = view.chosen().and_then(|(number, view)| Some((inner(command, number)?, view)));
    chosen.map_or(Ok(()), |(command, view)| check_counts(command, view, filler))
}

fn check_count<'w>(
    view: View<'_, 'w>,
    number: usize,
    row: &'static Row,
    count: Count,
) -> Result<(), Error<'w>> {
    let mut replay = Replay::new(view);
    let refusal = |replay: &Replay<'_, 'w>, values: usize, at: Option<(usize, &'w [u8])>| {
        let values = u32::try_from(values).unwrap_or(u32::MAX);
        if (count.low.map_or(Bound::Unbounded, Bound::Included), count.high).contains(&values) {
            return Ok(());
        }
        let too_few = count.low.is_some_and(|low| values < low);
        let kind = if too_few { ErrorKind::MissingValue } else { ErrorKind::UnexpectedValue };
        let mut error = Error::new(kind, Detail::Range(count.erased()));
        at.inspect(|(index, word)| error.blame(*index, word, word));
        let (line, path) = (view.line(), replay.cursor.scope.path);
        (error.row, error.dialect, error.path) = (Some(row), line.dialect, path.up_to(line.depth));
        Err(error)
    };
    let by_occurrence = row.is(bit::OPTION) && row.is(bit::GREEDY | bit::TRAILING);
    let (mut values, mut last) = (0, None);
    while replay.advance() {
        if replay.number != Some(number) {
            continue;
        }
        let cursor = &replay.cursor;
        // The items of one word are one occurrence.
        let is_new = last.is_some_and(|(index, _)| index != cursor.here.index);
        if by_occurrence && is_new && cursor.given != Given::Further {
            refusal(&replay, core::mem::take(&mut values), last)?;
        }
        values += usize::from(cursor.given != Given::Alone || row.is(bit::IMPLICIT));
        last = Some((cursor.here.index, cursor.word));
    }
    let is_given = |list: &ListHead<'_>| match list.tag {
        Tag::Absent | Tag::Cleared | Tag::Default => false,
        // Without items, it has been cleared from there.
        Tag::Variable | Tag::Configured => list.items.len > 0,
        _ => true,
    };
    match view.list(number).filter(is_given) {
        Some(_) if by_occurrence && last.is_some() => refusal(&replay, values, last),
        Some(list) => refusal(&replay, list.items.len, last),
        None => Ok(()),
    }
}
