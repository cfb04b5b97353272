//! Going over a parsed line again, to say which parameter each word went to.

use super::View;
use super::bare::share;
use crate::engine::scan::{Cursor, Given, Token, split_item};
use crate::error::ErrorKind;
use crate::table::{Everything, bit};
use crate::text::Word;
use crate::words::Position;

/// The occurrences of one command's parameters, and its unknown words, in order.
#[derive(Clone, Debug)]
pub struct Replay<'a, 'w> {
    view: View<'a, 'w>,
    pub progress: Progress<'w>,
}

impl<'w> core::ops::Deref for Replay<'_, 'w> {
    type Target = Progress<'w>;

    fn deref(&self) -> &Progress<'w> {
        &self.progress
    }
}

/// How far a [`Replay`] has come. Without the view, it can be sent to another thread.
#[derive(Clone, Debug)]
pub struct Progress<'w> {
    /// Stands on the current value.
    pub cursor: Cursor<'w>,
    /// The index of the word that holds the current key; without a key, of the value.
    pub index: usize,
    /// Where [`word`](Self::word) is.
    key: Position,
    /// The row of the current occurrence, or `None` for an unknown word.
    pub number: Option<usize>,
    /// What is left of a value after the delimiter.
    rest: Option<Word<'w>>,
    /// The row after the one that bare words go to.
    next_row: usize,
    /// How many more bare words go to that row, and to the rows after it.
    due: usize,
    left: usize,
    /// How many more bare words belong to the current value.
    parts: u8,
}

impl<'a, 'w> Replay<'a, 'w> {
    pub fn new(view: View<'a, 'w>) -> Self {
        let cursor = Cursor::new(view.line());
        let (mut counter, mut left) = (cursor, 0);
        while counter.next_bare(0) {
            left += usize::from(counter.scope.path.depth() == cursor.line.depth);
        }
        let progress = Progress {
            cursor,
            index: 0,
            key: Position::START,
            number: None,
            rest: None,
            next_row: 0,
            due: 0,
            left,
            parts: 0,
        };
        Self { view, progress }
    }

    /// Goes to the next occurrence, list item or unknown word. Says whether there is one.
    pub fn advance(&mut self) -> bool {
        self.progress.advance_in(self.view)
    }
}

impl<'w> Progress<'w> {
    /// The word at `index`.
    pub fn word(&self) -> Option<Word<'w>> {
        self.cursor.line.source.word(&mut { self.key })
    }

    /// [`Replay::advance`], given the replay's view.
    pub fn advance_in(&mut self, view: View<'_, 'w>) -> bool {
        match self.rest.take() {
            Some(rest) => self.cursor.value = rest,
            None if self.scan(view) => {}
            None => return false,
        }
        let items = self.number.and_then(|number| view.list(number)).map(|list| list.items);
        if let Some(items) =
            items.filter(|items| items.delimited && self.cursor.given != Given::Alone)
        {
            self.rest = split_item(&mut self.cursor.value, items.delimiter);
        }
        true
    }

    fn scan(&mut self, view: View<'_, 'w>) -> bool {
        let depth = self.cursor.line.depth;
        loop {
            let (upcoming, before) = (self.cursor.next, self.cursor.here);
            let token = self.cursor.advance();
            let here = self.cursor.scope.path.depth() == depth;
            self.number = match token {
                Token::End => return false,
                Token::Option if self.cursor.hit.depth == depth => Some(self.cursor.hit.number),
                Token::Bare if here => {
                    self.cursor.given = Given::Further;
                    match self.bind(view) {
                        Some(bound) => bound,
                        None => continue,
                    }
                }
                Token::Fault(ErrorKind::UnknownOption) if here => None,
                _ => continue,
            };
            let mut at = self.cursor.here;
            if token == Token::Option && self.cursor.given == Given::Separate {
                // The key is in the word before: read just now, or earlier if it is in a cluster.
                at = if upcoming.index + 1 == at.index { upcoming } else { before };
                self.index = self.cursor.here.index - 1;
            } else {
                self.index = at.index;
            }
            self.key = at;
            return true;
        }
    }

    /// The row that the bare word at the cursor went to, if any. `None` if the word only continues
    /// a value.
    fn bind(&mut self, view: View<'_, 'w>) -> Option<Option<usize>> {
        while self.due == 0 {
            let Some(row) = view.rows().get(self.next_row) else { return Some(None) };
            if row.is(bit::BARE) {
                self.due = share::<Everything>(view, self.next_row, row, self.left);
                self.left -= self.due;
            }
            self.next_row += 1;
        }
        self.due -= 1;
        let number = self.next_row - 1;
        let starts = self.parts == 0;
        let words = view.rows().get(number).map_or(1, |row| row.words);
        self.parts = if starts { words } else { self.parts }.saturating_sub(1);
        starts.then_some(Some(number))
    }
}
