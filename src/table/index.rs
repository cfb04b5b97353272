//! The hash index from a key to its row: built while compiling, probed while parsing.

use super::{Id, Row, Table, bit};

/// Adds one byte to a name's hash, which starts at zero. A short key is its own hash.
#[inline(always)]
pub const fn hash_step(hash: u32, byte: u8) -> u32 {
    (hash << 5).wrapping_sub(hash).wrapping_add(byte as u32)
}

const fn hash_of(mut name: &[u8]) -> u32 {
    let mut hash = 0;
    while let [byte, rest @ ..] = name {
        hash = hash_step(hash, *byte);
        name = rest;
    }
    hash
}

/// The cell where a probe starts. It goes on upwards until an empty cell.
#[inline(always)]
const fn home(hash: u32, cells: usize) -> usize {
    ((hash.wrapping_mul(0x9e37_79b9) as u64 * cells as u64) >> 32) as usize
}

#[inline(always)]
const fn after(cell: usize, cells: usize) -> usize {
    if cell + 1 < cells { cell + 1 } else { 0 }
}

/// Indexes both keys of every row. `CELLS` is above twice the rows, so a probe always ends.
pub const fn build_index<const CELLS: usize>(rows: &[Row]) -> [u16; CELLS] {
    let mut index = [0; CELLS];
    let mut number = 0;
    while number < rows.len() {
        let row = &rows[number];
        let command = row.is(bit::COMMAND);
        if row.short != 0 {
            place(&mut index, rows, Id { short: row.short, name: "", command }, number);
        }
        if !row.name.is_empty() {
            place(&mut index, rows, Id { short: 0, name: row.name, command }, number);
        }
        number += 1;
    }
    index
}

const fn place(index: &mut [u16], rows: &[Row], id: Id, number: usize) {
    let cell = cell_of(index, rows, id);
    // The types rule out another row here. Slots are found by key, so that is checked once more.
    assert!(index[cell] == 0 || index[cell] as usize == number + 1, "a key is declared twice");
    index[cell] = number as u16 + 1;
}

/// The cell that holds `id`, or the empty one where it would go.
const fn cell_of(index: &[u16], rows: &[Row], id: Id) -> usize {
    let hash = if id.short == 0 { hash_of(id.name.as_bytes()) } else { id.short as u32 };
    let mut cell = home(hash, index.len());
    while cell < index.len() {
        let number = (index[cell] as usize).wrapping_sub(1);
        if number >= rows.len() {
            break;
        }
        let row = &rows[number];
        let spelled = match id.short {
            0 => same(row.name.as_bytes(), id.name.as_bytes()),
            short => row.short == short,
        };
        if spelled && row.is(bit::COMMAND) == id.command {
            break;
        }
        cell = after(cell, index.len());
    }
    cell
}

/// `==`, for constants.
pub const fn same(mut left: &[u8], mut right: &[u8]) -> bool {
    if left.len() != right.len() {
        return false;
    }
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        if *first != *second {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    true
}

impl Table {
    /// The first row under `hash` that `accept` takes, and its number.
    #[inline(always)]
    fn probe(&self, hash: u32, accept: impl Fn(&Row) -> bool) -> Option<(usize, &'static Row)> {
        let mut cell = home(hash, self.index.len());
        loop {
            let number = usize::from(*self.index.get(cell)?).wrapping_sub(1);
            let row = self.rows.get(number)?;
            if accept(row) {
                return Some((number, row));
            }
            cell = after(cell, self.index.len());
        }
    }

    /// The row with this short key and one of the `kinds` of bit.
    #[inline]
    pub fn short(&self, key: u8, kinds: u64) -> Option<(usize, &'static Row)> {
        self.probe(key.into(), |row| row.short == key && row.is(kinds) && key != 0)
    }

    /// The row with this name, whose hash is `hash`, and one of the `kinds` of bit.
    #[inline]
    pub fn hashed(&self, name: &[u8], hash: u32, kinds: u64) -> Option<(usize, &'static Row)> {
        self.probe(hash, |row| row.name.as_bytes() == name && row.is(kinds) && !name.is_empty())
    }

    /// The row with this name and one of the `kinds` of bit.
    pub fn long(&self, name: &[u8], kinds: u64) -> Option<(usize, &'static Row)> {
        self.hashed(name, hash_of(name), kinds)
    }

    /// The row that an alias stands for; any other row as it is.
    pub fn original(&self, found: (usize, &'static Row)) -> (usize, &'static Row) {
        let number = usize::from(found.1.link);
        match self.rows.get(number) {
            Some(row) if found.1.is(bit::ALIAS) => (number, row),
            _ => found,
        }
    }

    /// The number of the row declared with this key, or a number past the rows.
    pub const fn number_of(&self, id: Id) -> usize {
        let cell = cell_of(self.index, self.rows, id);
        let number = if cell < self.index.len() { self.index[cell] as usize } else { 0 };
        let number = number.wrapping_sub(1);
        if number < self.rows.len() && self.rows[number].is(bit::ALIAS) {
            return self.rows[number].link as usize;
        }
        number
    }
}
