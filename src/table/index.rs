//! From a key to its row: by a hash index that is built while compiling, or in firmware by a search.

use super::{Id, Row, SMALL, Table, bit};

/// The index starts with a cell for each ASCII character. The names are hashed into the rest.
const SHORTS: usize = 128;

/// How many cells the index of this many rows has. Most stay empty, so probes are short and end.
/// The last, one for each row, hold the agenda.
pub const fn cells(rows: usize) -> usize {
    if SMALL { 0 } else { SHORTS + 7 * rows + 1 }
}

/// How many cells come before the agenda.
#[inline(always)]
const fn hashed(index: &[u16], rows: &[Row]) -> usize {
    index.len().saturating_sub(rows.len())
}

/// The bytes at both ends of a name, which are all of it up to a length of 16.
#[inline(always)]
const fn ends(name: &[u8]) -> (u64, u64) {
    if let (Some(first), Some(last)) = (name.first_chunk(), name.last_chunk()) {
        return (u64::from_le_bytes(*first), u64::from_le_bytes(*last));
    }
    if let (Some(first), Some(last)) = (name.first_chunk(), name.last_chunk()) {
        return (u32::from_le_bytes(*first) as u64, u32::from_le_bytes(*last) as u64);
    }
    match *name {
        [first, second, third] => (first as u64, u16::from_le_bytes([second, third]) as u64),
        [first, second] => (first as u64, second as u64),
        [only] => (only as u64, 0),
        _ => (0, 0),
    }
}

/// The cell where the probe for a name with these ends starts.
#[inline(always)]
const fn home((first, last): (u64, u64), cells: usize) -> usize {
    let hash = (first ^ last.rotate_left(29)).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
    SHORTS + ((hash * cells.saturating_sub(SHORTS) as u64) >> 32) as usize
}

#[inline(always)]
const fn after(cell: usize, cells: usize) -> usize {
    if cell + 1 < cells { cell + 1 } else { SHORTS }
}

/// Indexes both keys of every row.
pub const fn build_index<const CELLS: usize>(rows: &[Row]) -> [u16; CELLS] {
    let mut index = [0; CELLS];
    write_index(rows, &mut index);
    index
}

/// [`build_index`], into as many zeros as [`cells`] says.
pub const fn write_index(rows: &[Row], index: &mut [u16]) {
    let (mut number, mut agenda) = (0, hashed(index, rows));
    while number < rows.len() {
        let row = &rows[number];
        if !SMALL && row.is(bit::AGENDA) {
            index[agenda] = number as u16 + 1;
            agenda += 1;
        }
        let command = row.is(bit::COMMAND);
        if row.short != 0 {
            place(index, rows, Id { short: row.short, name: "", command }, number);
        }
        if !row.name.is_empty() {
            place(index, rows, Id { short: 0, name: row.name, command }, number);
        }
        number += 1;
    }
}

const fn place(index: &mut [u16], rows: &[Row], id: Id, number: usize) {
    let (cell, found) = locate(index, rows, id);
    // The types rule out another row here. Slots are found by key, so that is checked once more.
    assert!(found >= number, "a key is declared twice");
    if !SMALL {
        index[cell] = number as u16 + 1;
    }
}

/// The cell for `id`, and the number of its row or a number past the rows.
const fn locate(index: &[u16], rows: &[Row], id: Id) -> (usize, usize) {
    let mut cell = match id.short {
        _ if SMALL => 0,
        0 => home(ends(id.name.as_bytes()), hashed(index, rows)),
        short => short as usize,
    };
    loop {
        let number = match SMALL {
            true => cell,
            false if cell < index.len() => (index[cell] as usize).wrapping_sub(1),
            false => usize::MAX,
        };
        if number >= rows.len() {
            return (cell, number);
        }
        let row = &rows[number];
        let spelled = match id.short {
            0 => same(row.name.as_bytes(), id.name.as_bytes()),
            short => row.short == short,
        };
        if spelled && row.is(bit::COMMAND) == id.command {
            return (cell, number);
        }
        cell = if SMALL { cell + 1 } else { after(cell, hashed(index, rows)) };
    }
}

/// `==`, for constants.
#[inline]
pub const fn same(mut left: &[u8], mut right: &[u8]) -> bool {
    if left.len() != right.len() {
        return false;
    }
    if !SMALL && left.len() <= 16 {
        let (left, right) = (ends(left), ends(right));
        return left.0 == right.0 && left.1 == right.1;
    }
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        if *first != *second {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    true
}

/// The first of `rows` with one of the `kinds` of bit whose name is `key`, or with `short` whose
/// short key starts it.
#[inline(never)]
pub fn search(
    rows: &'static [Row],
    key: &[u8],
    short: bool,
    kinds: u32,
) -> Option<(usize, &'static Row)> {
    let first = *key.first().filter(|first| **first != 0)?;
    rows.iter().enumerate().find(|(_, row)| {
        row.is(kinds.into())
            && if short { row.short == first } else { same(row.name.as_bytes(), key) }
    })
}

impl Table {
    /// The row in this cell of the index, and its number.
    #[inline(always)]
    fn in_cell(&self, cell: usize) -> Option<(usize, &'static Row)> {
        let number = usize::from(*self.index.get(cell)?).wrapping_sub(1);
        Some((number, self.rows.get(number)?))
    }

    /// The row with this short key, whatever its kind.
    #[inline(always)]
    fn probe_short(&self, key: u8) -> Option<(usize, &'static Row)> {
        self.in_cell(Some(key.into()).filter(|cell| *cell < SHORTS)?)
    }

    /// The row with this name and one of the `kinds` of bit.
    #[inline(always)]
    fn probe_long(&self, name: &[u8], kinds: u64) -> Option<(usize, &'static Row)> {
        let key = ends(name);
        let mut cell = home(key, hashed(self.index, self.rows));
        loop {
            let (number, row) = self.in_cell(cell)?;
            let own = row.name.as_bytes();
            if own.len() == name.len()
                && ends(own) == key
                && (own.len() <= 16 || own == name)
                && row.is(kinds)
            {
                return Some((number, row));
            }
            cell = after(cell, hashed(self.index, self.rows));
        }
    }

    /// [`find`](Self::find), by the index and in line.
    #[inline(always)]
    pub(super) fn probe(
        &self,
        key: &[u8],
        short: bool,
        kinds: u64,
    ) -> Option<(usize, &'static Row)> {
        if short {
            self.probe_short(*key.first()?).filter(|(_, row)| row.is(kinds))
        } else {
            self.probe_long(key, kinds)
        }
    }

    /// The row with one of the `kinds` of bit whose name is `key`, or with `short` whose short key
    /// starts it.
    #[inline(always)]
    pub fn find(&self, key: &[u8], short: bool, kinds: u64) -> Option<(usize, &'static Row)> {
        match short {
            _ if SMALL => search(self.rows, key, short, kinds as u32),
            true => self.probe(key, true, kinds),
            false => self.find_long(key, kinds),
        }
    }

    #[inline(never)]
    fn find_long(&self, name: &[u8], kinds: u64) -> Option<(usize, &'static Row)> {
        self.probe_long(name, kinds)
    }

    /// The row with this short key and one of the `kinds` of bit.
    #[inline]
    pub fn short(&self, key: u8, kinds: u64) -> Option<(usize, &'static Row)> {
        self.find(&[key], true, kinds)
    }

    /// The row with this name and one of the `kinds` of bit.
    #[inline]
    pub fn long(&self, name: &[u8], kinds: u64) -> Option<(usize, &'static Row)> {
        self.find(name, false, kinds)
    }

    /// The numbers of the rows with a bit of [`bit::AGENDA`]; in firmware, of all rows.
    #[inline(always)]
    pub fn agenda(&self) -> impl Iterator<Item = usize> + use<> {
        let cells = self.index.get(hashed(self.index, self.rows)..).unwrap_or_default();
        let (mut cells, mut all) = (cells.iter(), 0..self.rows.len());
        core::iter::from_fn(move || match SMALL {
            true => all.next(),
            false => usize::from(*cells.next()?).checked_sub(1),
        })
    }

    /// The row that an alias stands for; any other row as it is.
    #[inline]
    pub fn original(&self, found: (usize, &'static Row)) -> (usize, &'static Row) {
        let number = usize::from(found.1.link);
        match self.rows.get(number) {
            Some(row) if found.1.is(bit::ALIAS) => (number, row),
            _ => found,
        }
    }

    /// The number of the row declared with this key, or a number past the rows.
    pub const fn number_of(&self, id: Id) -> usize {
        let number = locate(self.index, self.rows, id).1;
        if number < self.rows.len() && self.rows[number].is(bit::ALIAS) {
            return self.rows[number].link as usize;
        }
        number
    }
}
