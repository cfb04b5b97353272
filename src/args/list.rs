//! The items of a list, found again in the words.

use core::fmt;
use core::iter::FusedIterator;

use crate::error::Detail;
use crate::fill::{ListHead, Tag};
use crate::scan::{Item, Line, Walk};
use crate::shape::Kept;
use crate::text::Word;
use crate::value::Convert;

/// The values of a parameter declared with [`many`](crate::Parser::many): a cloneable iterator of
/// exact size. It converts each item from its word as it goes, and allocates nothing itself.
///
/// ```
/// let cli = argkey::parser("sum").positional::<'n', (), i32>("Numbers").many();
/// let numbers: argkey::List<'_, i32> = cli.parse(&["1", "-2", "4"])?.get::<'n'>();
/// assert_eq!((numbers.len(), numbers.is_empty()), (3, false));
/// assert_eq!(numbers.sum::<i32>(), 3);
/// # Ok::<(), argkey::Error>(())
/// ```
#[must_use]
pub struct List<'w, T: Convert + ?Sized> {
    /// The items, if they are adjacent `&str` words that cannot be refused.
    run: core::slice::Iter<'w, &'w str>,
    /// How many items are to be found by `walk`.
    left: usize,
    walk: Walk<'w>,
    /// The implicit value; with `is_default`, the only item.
    kept: Option<Kept<T::Output<'w>>>,
    is_default: bool,
}

impl<'w, T: Convert + ?Sized> List<'w, T> {
    #[inline(always)]
    pub(super) fn new(
        line: &Line<'w>,
        number: usize,
        head: &ListHead<'w>,
        kept: Option<&Kept<T::Output<'w>>>,
    ) -> Self {
        let ListHead { tag, items, text } = head;
        // This is only a short cut, and firmware has more use for the flash.
        let simple =
            T::TAKES_ANY_TEXT && !cfg!(target_os = "none") && items.run && !items.delimited;
        let words = line.source.as_strs().filter(|_| simple).unwrap_or_default();
        let run = words
            .get(items.bare_start.offset..)
            .and_then(|words| words.get(..items.len))
            .unwrap_or_default();
        Self {
            run: run.iter(),
            left: items.len - run.len(),
            walk: Walk::new(*line, number, *items, text.value().copied()),
            kept: kept.map(Kept::duplicate),
            is_default: *tag == Tag::Default && text.value().is_none(),
        }
    }

    /// Whether no items are left. See [`List`] for an example.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline(never)]
    fn find(&mut self) -> Option<T::Output<'w>> {
        self.left -= 1;
        loop {
            let item = if self.is_default { Item::Implicit } else { self.walk.advance() };
            match item {
                Item::Implicit => return self.kept.as_ref().map(Kept::get),
                Item::End => break,
                // Only a lenient parse has left items that do not convert, and has not counted them.
                Item::Value => match T::read(&mut self.walk.cursor, &mut Detail::None) {
                    Ok(value) => return Some(value),
                    Err(_) => continue,
                },
            }
        }
        self.left = 0;
        None
    }
}

impl<'w, T: Convert + ?Sized> Iterator for List<'w, T> {
    type Item = T::Output<'w>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if const { T::TAKES_ANY_TEXT } {
            if let Some(word) = self.run.next() {
                return T::of_text(Word::text(word));
            }
        }
        if self.left == 0 { None } else { self.find() }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.run.len() + self.left;
        (len, Some(len))
    }
}

impl<T: Convert + ?Sized> ExactSizeIterator for List<'_, T> {}

impl<T: Convert + ?Sized> FusedIterator for List<'_, T> {}

impl<T: Convert + ?Sized> Clone for List<'_, T> {
    fn clone(&self) -> Self {
        Self { run: self.run.clone(), kept: self.kept.as_ref().map(Kept::duplicate), ..*self }
    }
}

impl<'w, T: Convert<Output<'w>: fmt::Debug> + ?Sized> fmt::Debug for List<'w, T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.clone()).finish()
    }
}
