//! What the scanner needs of a declaration beyond its table: the arguments of `hyphen_values`,
//! `terminator` and `count`, which are not in its type.
//!
//! A result scans its words again without the parser, so it carries these. They cover only the
//! commands that the line enters, and a terminator is kept as the place of a word that equals it.

use super::split_item;
use crate::table::{Hit, Row, Scope, Table, Uses, bit, uses};
use crate::text::Word;
use crate::words::{Position, Source};

/// How many terminators and counts of greedy lists a command and those above it may have.
const LIMITS: usize = 4;

/// For each row with such a setting, in order from the program down to the last subcommand.
#[derive(Clone, Copy, Debug)]
pub struct Extents {
    /// Whether it takes words that look like options, one bit for each.
    hyphens: u16,
    /// One more than the place of its terminator, or zero if no word is that; then its most values,
    /// which for a list with a delimiter are [`packed`].
    limits: [u32; LIMITS],
}

/// The settings of one row, as they are declared.
#[derive(Clone, Copy)]
pub struct Extent<'p> {
    pub hyphens: bool,
    pub terminator: &'p str,
    pub most: u32,
    pub delimiter: Option<char>,
}

/// The bits that a character leaves of a limit. A count that needs more never ends its list early.
const SPARE: u32 = 11;
const NO_MOST: u32 = (1 << SPARE) - 1;

/// The most values of a list, with its delimiter if it has one.
fn packed(Extent { most, delimiter, .. }: Extent<'_>) -> u32 {
    delimiter.map_or(most, |mark| (u32::from(mark) << SPARE) | most.min(NO_MOST))
}

/// How many bits of `hyphens` and how many `limits` some rows take up.
const fn room(mut rows: &[Row]) -> (usize, usize) {
    let (mut hyphens, mut limits) = (0, 0);
    while let [row, later @ ..] = rows {
        hyphens += row.is(bit::HYPHEN) as usize;
        limits += row.is(bit::TERMINATED) as usize + stops_at_count(row) as usize;
        rows = later;
    }
    (hyphens, limits)
}

const fn stops_at_count(row: &Row) -> bool {
    row.is(bit::COUNTED) && row.is(bit::GREEDY) && row.is(bit::OPTION) && !row.is(bit::TRAILING)
}

/// The room that the rows before `hit` take up.
fn room_before(scope: &Scope, hit: &Hit) -> (usize, usize) {
    (0..=hit.depth).fold((0, 0), |(hyphens, limits), depth| {
        let rows = scope.table_at(depth).rows;
        let more = room(rows.get(..hit.number).filter(|_| depth == hit.depth).unwrap_or(rows));
        (hyphens + more.0, limits + more.1)
    })
}

impl Extents {
    pub const NONE: Self = Self { hyphens: 0, limits: [0; LIMITS] };

    /// Stops the build unless every line of this program has room.
    pub const fn assert_room(table: &Table, above: (usize, usize)) {
        let own = room(table.rows);
        let (hyphens, limits) = (above.0 + own.0, above.1 + own.1);
        assert!(
            hyphens <= 16,
            "a command and those above it call `hyphen_values` at most 16 times"
        );
        assert!(
            limits <= LIMITS,
            "a command and those above it have at most 4 terminators and counts of greedy lists"
        );
        let mut commands = table.commands;
        while let [command, later @ ..] = commands {
            Self::assert_room(command, (hyphens, limits));
            commands = later;
        }
    }

    /// Keeps the settings of `hit`, for a line of these words.
    pub fn note(&mut self, scope: &Scope, hit: &Hit, extent: Extent<'_>, source: &Source<'_>) {
        let (hyphens, limits) = room_before(scope, hit);
        self.hyphens |= u16::from(extent.hyphens).checked_shl(hyphens as u32).unwrap_or(0);
        let terminator = hit.row.is(bit::TERMINATED).then(|| place_of(extent.terminator, source));
        let own = terminator.into_iter().chain(stops_at_count(hit.row).then_some(packed(extent)));
        self.limits.iter_mut().skip(limits).zip(own).for_each(|(cell, limit)| *cell = limit);
    }

    /// The settings of `hit`.
    #[inline(never)]
    pub fn of(&self, scope: &Scope, hit: &Hit) -> Intake {
        let (row, (hyphens, limits)) = (hit.row, room_before(scope, hit));
        let mut limits = self.limits.iter().skip(limits).copied();
        let mut next_if = |has: bool| if has { limits.next() } else { None };
        let takes_hyphens =
            self.hyphens.checked_shr(hyphens as u32).is_some_and(|bits| bits & 1 == 1);
        let terminator = next_if(row.is(bit::TERMINATED)).unwrap_or(0);
        let (room, mark) = match next_if(stops_at_count(row)) {
            Some(most) if !row.is(bit::DELIMITED) => (most, 0),
            Some(both) if both & NO_MOST != NO_MOST => (both & NO_MOST, (both >> SPARE) + 1),
            _ => (u32::MAX, 0),
        };
        let [delimiter @ .., _] = mark.to_le_bytes();
        Intake {
            hyphens: row.is(bit::HYPHEN).then_some(takes_hyphens),
            terminator,
            room,
            delimiter,
        }
    }
}

/// One more than the place of the first word that is `text`, or zero.
fn place_of(text: &str, source: &Source<'_>) -> u32 {
    let mut next = Position::START;
    loop {
        // A source goes by the one or the other, and an offset that it uses is never the lesser.
        let place = next.offset.max(next.index);
        match source.read(&mut next) {
            Some(word) if word == text.as_bytes() => return u32::try_from(place + 1).unwrap_or(0),
            Some(_) => {}
            None => return 0,
        }
    }
}

/// Which words one parameter takes.
#[derive(Clone, Copy, Debug)]
pub struct Intake {
    /// Whether those that look like options, if it does not leave that to the dialect.
    pub hyphens: Option<bool>,
    terminator: u32,
    /// How many more values; `u32::MAX` for any number.
    pub room: u32,
    /// If there is a limit to them, one more than the character that parts the values in a word, or
    /// zero. Three bytes keep the cursor from growing.
    delimiter: [u8; 3],
}

impl Intake {
    pub const PLAIN: Self =
        Self { hyphens: None, terminator: 0, room: u32::MAX, delimiter: [0; 3] };

    pub fn ends_at(&self, word: &[u8], source: &Source<'_>) -> bool {
        let place = (self.terminator as usize).checked_sub(1);
        place.is_some_and(|at| source.read(&mut Position { offset: at, index: at }) == Some(word))
    }

    /// Takes the room of the values in one word.
    #[inline(always)]
    pub fn fill<U: Uses>(&mut self, word: Word<'_>) {
        let mut rest = Some(word).filter(|_| self.room != u32::MAX);
        while let Some(mut item) = rest {
            self.room = self.room.saturating_sub(1);
            let [low, middle, high] = self.delimiter;
            let mark = u32::from_le_bytes([low, middle, high, 0]).wrapping_sub(1);
            let delimiter = char::from_u32(mark).filter(|_| uses!(U, DELIMITED));
            rest = delimiter.and_then(|mark| split_item(&mut item, mark));
        }
    }
}
