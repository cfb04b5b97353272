//! What could come next on a line that is still being typed.

mod barred;
mod names;
mod place;
mod values;

use core::fmt;

use super::help::summary;
use super::page::Page;
use crate::engine::describe::Description;
use crate::engine::extents::note_extents;
use crate::engine::scan::Line;
use crate::table::{Hit, Row, Uses, bit, has, has_all, uses};
use crate::text::Word;
use barred::is_barred;
use place::{Place, attached_value, mention, next_bare, place};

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

/// Where in the word being typed a path starts.
#[derive(Clone, Copy)]
#[cfg_attr(
    not(feature = "completions"),
    expect(dead_code, reason = "only a shell completes paths")
)]
pub struct PathPlace {
    pub start: usize,
    /// Whether only a folder will do.
    pub folder: bool,
}

/// Offers what starts with the word being typed.
struct Offers<'a, 'p, U> {
    page: Page<'p, U>,
    /// The finished words.
    line: &'a Line<'a>,
    typed: &'a str,
}

/// Shows `offer` each word that starts with `typed` and could follow the words of `line`. If a
/// path could too, returns where in `typed` it starts.
pub fn complete<U: Uses>(
    description: Description<'_>,
    mut line: Line<'_>,
    typed: &[u8],
    offer: &mut dyn FnMut(Candidate<'_>),
) -> Option<PathPlace> {
    if uses!(U, EXTENT) {
        note_extents(description.root, &mut line);
    }
    let Place { cursor, owed_to, bare, named, after_help, open } = place::<U>(line);
    let page = Page::<U>::new(description, cursor.scope.path);
    let mut offers = Offers { page, line: &line, typed: Word::raw(typed).to_str()? };
    let dialect = offers.page.speller.dialect();
    let prefixes = [dialect.long.shown(), dialect.short.shown()];
    let starts_option =
        |prefix: &str| !prefix.is_empty() && typed.first() == prefix.as_bytes().first();
    let attached = attached_value::<U>(&cursor, dialect, typed);
    let mut is_bare = false;
    let (hit, start) = if let Some(hit) = owed_to {
        (hit, 0)
    } else if let Some((hit, value)) = attached {
        (Some(hit).filter(|hit| !offers.is_barred(*hit, false))?, typed.len() - value.len())
    } else if after_help {
        offers.names(bit::COMMAND, offer);
        return None;
    } else if uses!(U, HYPHEN) && cursor.greedy && cursor.takes_hyphens() {
        (cursor.hit, 0)
    } else if !cursor.ended && prefixes.into_iter().flatten().any(starts_option) {
        offers.names(bit::OPTION, offer);
        // The word may be an option of the default subcommand, with the start of its value.
        let mut cursor = cursor;
        loop {
            let is_unknown = uses!(U, DEFAULT_COMMAND) && cursor.option_in::<U>(typed).is_none();
            offers.page = is_unknown.then(|| offers.page.default_command())??;
            cursor.scope = offers.page.scope;
            if let Some((hit, value)) = attached_value::<U>(&cursor, dialect, typed) {
                break (hit, typed.len() - value.len());
            }
        }
    } else if uses!(U, FED) && cursor.is_feeding() {
        if has_all!(U, cursor.scope.table, ENDS_LISTS) && !cursor.ended {
            offers.names(bit::ENDS_LISTS, offer);
        }
        (cursor.hit, 0)
    } else if let Some(hit) = open {
        (hit, 0)
    } else {
        is_bare = true;
        let dashless = prefixes.contains(&Some(""));
        (offers.bare_word(bare, named, cursor.ended, dashless, offer)?, 0)
    };
    let mut path = None;
    let command = description.at::<U>(offers.page.scope.path.up_to(hit.depth));
    command.visit(hit.number, &mut |about| path = offers.values(about, start, offer));
    // The line may end with this word, which then goes to a required parameter after the list.
    let is_shared =
        |row: &Row| row.is(bit::BARE) && !row.is(bit::LAST | bit::TERMINATED | bit::TRAILING);
    if uses!(U, AFTER_LIST)
        && is_bare
        && hit.row.is(bit::MANY)
        && is_shared(hit.row)
        && (bare > 0 || !hit.row.is(bit::REQUIRED))
    {
        for about in command.abouts().skip(hit.number + 1) {
            if is_shared(&about.row) && about.row.is(bit::REQUIRED) && !about.row.is(bit::HIDDEN) {
                path = path.or(offers.values(&about, start, offer));
            }
        }
    }
    path
}

impl<U: Uses> Offers<'_, '_, U> {
    /// Offers the names that a word without an option's prefix can be, after `bare` others. Gives
    /// the parameter that would take it as a value.
    #[inline]
    fn bare_word(
        &mut self,
        bare: usize,
        named: u64,
        ended: bool,
        dashless: bool,
        offer: &mut dyn FnMut(Candidate<'_>),
    ) -> Option<Hit> {
        let table = self.page.scope.table;
        let mut next = next_bare(self.page.command, bare, named);
        let row = next.map_or(&Row::NONE, |(_, row)| row);
        // A subcommand here would leave a required parameter without its word.
        let is_due = row.is(bit::REQUIRED) && !row.is(bit::MANY | bit::VARIABLE);
        let only_options = next.is_none() && !(uses!(U, COMMAND) && table.is(bit::COMMAND));
        if !ended {
            let options = if only_options || dashless { bit::OPTION } else { 0 };
            self.names(options | if is_due { 0 } else { bit::COMMAND }, offer);
        }
        while uses!(U, DEFAULT_COMMAND) && !self.page.scope.table.is(bit::BARE) {
            let Some(inner) = self.page.default_command() else { break };
            (next, self.page) = (next_bare(inner.command, 0, 0), inner);
        }
        let (number, row) = next.filter(|(_, row)| !has!(U, row, HIDDEN))?;
        let hit = Hit { row, number, depth: self.page.scope.path.depth(), negated: false };
        Some(hit).filter(|hit| !self.is_barred(*hit, false))
    }

    /// Whether the finished words rule this parameter out.
    #[inline]
    fn is_barred(&self, hit: Hit, negated: bool) -> bool {
        uses!(U, ONCE | RULES) && {
            let command = self.page.description.at::<U>(self.page.scope.path.up_to(hit.depth));
            let mention = |number| mention(self.line, command, hit.depth, number);
            is_barred::<U>(command, hit.number, negated, &mention)
        }
    }
}

/// Offers the word that these pieces make, if it starts with `typed`. Says whether it does.
#[inline(never)]
fn offer_if_fitting(
    typed: &str,
    offer: &mut dyn FnMut(Candidate<'_>),
    pieces: [&str; 3],
    help: &str,
) -> bool {
    let mut rest = typed.as_bytes();
    for piece in pieces {
        for byte in piece.as_bytes() {
            match rest {
                [first, later @ ..] if first == byte => rest = later,
                [] => break,
                _ => return false,
            }
        }
    }
    if rest.is_empty() {
        offer(Candidate { pieces, help: summary(help) });
    }
    rest.is_empty()
}
