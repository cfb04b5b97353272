//! What could come next on a line that is still being typed.

use core::fmt;

use super::help::summary;
use super::page::Page;
use crate::dialect::{Dialect, SeparateValue};
use crate::engine::describe::{About, Command, Description};
use crate::engine::scan::{Cursor, Line, Token};
use crate::error::ErrorKind;
use crate::table::{Hit, Uses, bit, has, uses};
use crate::text::Word;

/// A word that could stand in place of the one being typed. `Display` gives the whole of it.
///
/// See [`Parser::complete`](crate::Parser::complete) for an example.
#[derive(Clone, Copy, Debug)]
pub struct Candidate<'a> {
    /// It is these pieces, one after another.
    pieces: [&'a str; 3],
    help: &'a str,
}

impl<'a> Candidate<'a> {
    /// A line that describes it; perhaps empty.
    #[must_use]
    pub fn help(&self) -> &'a str {
        self.help
    }

    /// The bytes of the whole word, for a line editor to put in its buffer.
    pub fn bytes(&self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        self.pieces.into_iter().flat_map(str::bytes)
    }
}

impl fmt::Display for Candidate<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces.iter().try_for_each(|piece| out.write_str(piece))
    }
}

/// Where the finished words leave off.
struct Place<'w> {
    cursor: Cursor<'w>,
    /// The option that the next word is a value of.
    owed_to: Option<Hit>,
    /// How many bare words the current command has had.
    bare: usize,
    /// Which of its optionally named parameters have been named, one bit for each `link`.
    named: u64,
    after_help: bool,
}

fn place<U: Uses>(line: Line<'_>) -> Place<'_> {
    let mut place =
        Place { cursor: Cursor::new(&line), owed_to: None, bare: 0, named: 0, after_help: false };
    // Whether fewer than `count` words follow.
    let lacks = |cursor: &Cursor<'_>, count: u8| {
        let mut next = cursor.next;
        (0..count).any(|_| line.source.read(&mut next).is_none())
    };
    loop {
        let before = place.cursor;
        let token = place.cursor.advance();
        let hit = place.cursor.hit;
        match token {
            // The default subcommand is not entered just because the words end.
            Token::Command if !before.is_in_cluster() && lacks(&before, 1) => place.cursor = before,
            Token::Command => {
                (place.bare, place.named) = (0, 0);
                continue;
            }
            Token::Bare if uses!(U, COMMAND) && place.cursor.is_help_command::<U>() => {
                place.after_help = true;
                place.cursor.follow_help::<U>();
            }
            Token::Fault(ErrorKind::MissingValue) if lacks(&place.cursor, hit.row.words) => {
                place.owed_to = Some(hit).filter(|hit| !hit.row.is(bit::ATTACHED));
            }
            Token::End => {}
            _ => {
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

/// Offers what starts with the word being typed.
struct Offers<'a, 'p, U> {
    page: Page<'p, U>,
    typed: &'a str,
    offer: &'a mut dyn FnMut(Candidate<'_>),
    /// Where in `typed` a path starts, if one may.
    path: Option<usize>,
}

/// Shows `offer` each word that starts with `typed` and could follow the words of `line`. If a
/// path could too, returns where in `typed` it starts.
pub fn complete<U: Uses>(
    description: Description<'_>,
    line: Line<'_>,
    typed: &[u8],
    offer: &mut dyn FnMut(Candidate<'_>),
) -> Option<usize> {
    let Place { cursor, owed_to, bare, named, after_help } = place::<U>(line);
    let page = Page::<U>::new(description, cursor.scope.path);
    let mut offers = Offers { page, typed: Word::raw(typed).to_str()?, offer, path: None };
    let dialect = offers.page.speller.dialect();
    let prefixes = [dialect.long.shown(), dialect.short.shown()];
    let starts_option =
        |prefix: &str| !prefix.is_empty() && typed.first() == prefix.as_bytes().first();
    let attached = attached_value::<U>(&cursor, dialect, typed);
    if let Some(hit) = owed_to {
        offers.values_of(hit, 0);
    } else if let (Some((hit, value)), false) = (attached, cursor.ended) {
        offers.values_of(hit, typed.len() - value.len());
    } else if !cursor.ended && !after_help && prefixes.into_iter().flatten().any(starts_option) {
        offers.names(bit::OPTION);
    } else if cursor.greedy {
        offers.values_of(cursor.hit, 0);
    } else {
        let next = next_bare(offers.page.command, bare, named).filter(|_| !after_help);
        let takes_command = uses!(U, COMMAND) && cursor.scope.table.is(bit::COMMAND);
        let only_options = next.is_none() && !takes_command || prefixes.contains(&Some(""));
        if !cursor.ended {
            offers.names(if only_options && !after_help {
                bit::OPTION | bit::COMMAND
            } else {
                bit::COMMAND
            });
        }
        next.inspect(|about| offers.values(about, 0));
    }
    offers.path
}

/// The option whose value is being typed in its own word, and that value so far.
fn attached_value<'w, U: Uses>(
    cursor: &Cursor<'w>,
    dialect: Dialect,
    typed: &'w [u8],
) -> Option<(Hit, &'w [u8])> {
    let (mut hit, value) = cursor.option_in::<U>(typed)?;
    if let Some(value) = value {
        return Some((hit, value));
    }
    // In a cluster, the value belongs to the first key that takes one.
    let (prefix, body) = cursor.prefixed::<U>(typed)?;
    let clusters = dialect.has_clusters() && dialect.short.has(prefix);
    let mut rest = body.get(1..).filter(|_| clusters && body != hit.row.name.as_bytes())?;
    while !hit.row.is(bit::VALUE) {
        let (key, later) = rest.split_first()?;
        (hit, rest) = (cursor.find_short::<U>(*key)?, later);
    }
    match rest {
        [] => None,
        [b'=', value @ ..] if dialect.drops_short_equals() => Some((hit, value)),
        _ => Some((hit, rest)),
    }
}

/// The parameter that takes the bare word after `bare` others.
fn next_bare(command: Command<'_>, mut bare: usize, named: u64) -> Option<About<'_>> {
    command.abouts().filter(|about| about.row.is(bit::BARE)).find(|About { row, .. }| {
        let is_named = named.checked_shr(row.link.into()).is_some_and(|bits| bits & 1 == 1);
        let words = if is_named { 0 } else { usize::from(row.words) };
        row.is(bit::MANY) || bare.checked_sub(words).map(|left| bare = left).is_none()
    })
}

impl<U: Uses> Offers<'_, '_, U> {
    fn offer(typed: &str, offer: &mut dyn FnMut(Candidate<'_>), pieces: [&str; 3], help: &str) {
        let mut rest = typed.as_bytes();
        for piece in pieces {
            let shared = piece.len().min(rest.len());
            if piece.as_bytes().get(..shared) != rest.get(..shared) {
                return;
            }
            rest = rest.get(shared..).unwrap_or_default();
        }
        if rest.is_empty() {
            offer(Candidate { pieces, help: summary(help) });
        }
    }

    /// Offers the options or subcommands, whichever `kinds` has the bits of.
    fn names(&mut self, kinds: u64) {
        let Self { page, typed, offer, .. } = self;
        page.each(&mut |About { row, help, .. }| {
            if !row.is(kinds) {
                return;
            }
            let long = page.speller.long_prefix(row);
            if let Some(prefix) = long {
                // Where the value cannot be the next word, a space after the name would be wrong.
                let joins = has!(U, row, ATTACHED)
                    || (uses!(U, DIALECT)
                        && row.is(bit::VALUE)
                        && page.speller.dialect().separate == SeparateValue::Never);
                let needs_value = joins && !row.is(bit::IMPLICIT | bit::EMPTY);
                let joiner = if needs_value { page.speller.joiner(row) } else { "" };
                Self::offer(typed, offer, [prefix, row.name, joiner], help);
                if has!(U, row, NEGATABLE) {
                    Self::offer(typed, offer, [prefix, "no-", row.name], help);
                }
            }
            // A short key beside its long name would only double the list.
            if let Some(prefix) = page
                .speller
                .short_prefix(row)
                .filter(|prefix| long.is_none() || typed.len() > prefix.len())
            {
                Self::offer(
                    typed,
                    offer,
                    [prefix, "", char::from(row.short).encode_utf8(&mut [0; 4])],
                    help,
                );
            }
        });
    }

    fn values_of(&mut self, hit: Hit, start: usize) {
        self.page.about(hit).inspect(|about| self.values(about, start));
    }

    /// Offers the values of a parameter, whose value starts at `start` in what was typed.
    fn values(&mut self, about: &About<'_>, mut start: usize) {
        let typed = self.typed;
        let mut marks = [0; 4];
        let mark = match about.texts.delimiter {
            Some(delimiter) if uses!(U, DELIMITED) => delimiter.encode_utf8(&mut marks).as_bytes(),
            _ if has!(U, about.row, NESTED) => b",",
            _ => &[],
        };
        let ends_item =
            |end: &usize| typed.as_bytes().get(..*end).is_some_and(|before| before.ends_with(mark));
        if !mark.is_empty() {
            start = (start..typed.len() + 1).rev().find(ends_item).unwrap_or(start);
        }
        let Some((before, value)) = typed.split_at_checked(start) else { return };
        if let (true, Some(inner)) = (has!(U, about.row, NESTED), about.inner) {
            for item in
                inner.abouts().filter(|item| item.row.is(bit::OPTION) && !item.row.is(bit::HIDDEN))
            {
                let mut key = [0; 4];
                let key = if item.row.name.is_empty() {
                    char::from(item.row.short).encode_utf8(&mut key)
                } else {
                    item.row.name
                };
                let needs_value = item.row.is(bit::VALUE) && !item.row.is(bit::IMPLICIT);
                match value.as_bytes().strip_prefix(key.as_bytes()) {
                    Some([b'=', ..]) => self.values(&item, start + key.len() + 1),
                    _ => Self::offer(
                        typed,
                        self.offer,
                        [before, key, if needs_value { "=" } else { "" }],
                        item.help,
                    ),
                }
            }
        }
        if uses!(U, CHOICES) {
            for (choice, help) in about.hints.described() {
                Self::offer(typed, self.offer, [before, "", choice], help);
            }
        }
        if let Some(completer) = about.completer {
            completer(value, &mut |text| Self::offer(typed, self.offer, [before, "", text], ""));
        } else if about.hints.path {
            self.path = Some(start);
        }
    }
}
