//! Finding a list's items again. A result keeps where they are, not the items, so that a list of
//! any length needs no allocation.

use super::{Cursor, Gaps, Given, Line, Token};
use crate::table::{Uses, has, uses};
use crate::text::Word;
use crate::words::Position;

/// Where a list's items are. All zeros is a valid value, and means none.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct ItemSpan {
    pub delimited: bool,
    /// How many bare words of an item follow its first.
    pub parts: u8,
    pub delimiter: char,
    pub len: usize,
    /// The index from which occurrences of the option count. A flag may have cleared earlier ones.
    pub from: usize,
    /// Where the search for its bare words starts.
    pub bare_start: Position,
    /// The index after its last bare word.
    pub bare_end: usize,
    /// The words from `bare_start` on that are not its own. Unknown if it has options too.
    pub gaps: Gaps,
}

/// What a [`Walk`] has come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    /// The cursor stands on the item.
    Value,
    /// The option came without a value.
    Implicit,
    End,
}

/// A walk over one list's items.
#[derive(Clone, Copy, Debug)]
pub struct Walk<'w> {
    pub cursor: Cursor<'w>,
    items: ItemSpan,
    /// The number of the list's row.
    number: usize,
    /// What is left of a value after the delimiter.
    rest: Option<Word<'w>>,
    /// How many more bare words belong to the last item.
    parts: u8,
    /// Whether the last item was the first of an occurrence of the option, or of some bare words.
    pub is_first: bool,
    was_bare: bool,
}

impl<'w> Walk<'w> {
    /// `text` is the whole of the list if it did not come from the command line.
    #[inline]
    pub fn new(line: &Line<'w>, number: usize, items: ItemSpan, text: Option<Word<'w>>) -> Self {
        let mut cursor = Cursor::new(line);
        cursor.seek(items.bare_start, items.gaps);
        Self { cursor, items, number, rest: text, parts: 0, is_first: false, was_bare: false }
    }

    #[inline]
    pub fn advance(&mut self) -> Item {
        self.cursor.line.syntax.item.map_or(Item::End, |item| item(self))
    }
}

pub(super) fn item<U: Uses>(walk: &mut Walk<'_>) -> Item {
    let Walk { cursor, items, number, rest, parts, is_first, was_bare } = walk;
    *is_first = false;
    match rest.take() {
        Some(rest) if uses!(U, DELIMITED | VARIABLE | DEFAULT_TEXT | PROMPT) => cursor.value = rest,
        _ => loop {
            let token = cursor.known_bare().unwrap_or_else(|| cursor.step::<U>());
            let (index, hit) = (cursor.here.index, cursor.hit);
            let own =
                hit.number == *number && (!uses!(U, COMMAND) || hit.depth == cursor.line.depth);
            match token {
                Token::End => return Item::End,
                Token::Bare if uses!(U, ARRAY) && *parts > 0 => *parts -= 1,
                Token::Bare if (items.bare_start.index..items.bare_end).contains(&index) => {
                    *parts = if uses!(U, ARRAY) { items.parts } else { 0 };
                    *is_first = !core::mem::replace(was_bare, true);
                    break;
                }
                Token::Option
                    if uses!(U, NAMED_LIST | LAST | TERMINATED)
                        && own
                        && (!uses!(U, EFFECT | OVERRIDES) || index >= items.from) =>
                {
                    (*is_first, *was_bare) = (cursor.given != Given::Further, false);
                    if !uses!(U, IMPLICIT | EMPTY) || cursor.given != Given::Alone {
                        break;
                    } else if has!(U, hit.row, IMPLICIT) {
                        return Item::Implicit;
                    }
                }
                _ => {}
            }
        },
    }
    if uses!(U, DELIMITED | CONFIGURED) && items.delimited {
        *rest = split_item(&mut cursor.value, items.delimiter);
    }
    Item::Value
}

/// Cuts `value` short at the first `delimiter`, and returns what comes after that.
pub fn split_item<'w>(value: &mut Word<'w>, delimiter: char) -> Option<Word<'w>> {
    let mut buffer = [0; 4];
    let mark = delimiter.encode_utf8(&mut buffer).as_bytes();
    let whole = *value;
    let bytes = whole.as_bytes();
    let (item, rest) = (0..bytes.len()).find_map(|at| {
        let (item, rest) = bytes.split_at_checked(at)?;
        let (start, rest) = rest.split_at_checked(mark.len())?;
        (start.first() == mark.first() && start == mark).then_some((item, rest))
    })?;
    *value = whole.part(item);
    Some(whole.part(rest))
}
