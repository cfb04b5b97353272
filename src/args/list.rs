//! The items of a list, found again in the words.

use core::fmt;
use core::iter::FusedIterator;

use crate::engine::fill::{ListHead, Tag};
use crate::engine::scan::{Item, Line, Walk};
use crate::raw::slots::DeclaredValue;
use crate::table::SMALL;
use crate::text::Word;
use crate::value::{Convert, Input};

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
    /// Otherwise how many are left, and the search for them.
    left: usize,
    search: Option<Rescan<'w, T::Output<'w>>>,
}

struct Rescan<'w, Value> {
    walk: Walk<'w>,
    /// The implicit value; with `is_default`, the only item.
    kept: Option<DeclaredValue<Value>>,
    is_default: bool,
}

impl<'w, T: Convert + ?Sized> List<'w, T> {
    const HAS_RUNS: bool = T::TAKES_ANY_TEXT && !SMALL;

    #[inline]
    pub(super) fn new(
        line: &Line<'w>,
        number: usize,
        head: &ListHead<'w>,
        kept: Option<&DeclaredValue<T::Output<'w>>>,
    ) -> Self {
        let ListHead { tag, items, text } = head;
        if let (true, Some(words)) =
            (Self::HAS_RUNS && items.run && !items.delimited, line.source.as_strs())
        {
            let run = words.get(items.bare_start.offset..items.bare_end).unwrap_or_default();
            return Self { run: run.iter(), left: 0, search: None };
        }
        let search = (SMALL || items.len > 0).then(|| Rescan {
            walk: Walk::new(&{ *line }, number, *items, text.value().copied()),
            kept: kept.map(DeclaredValue::duplicate),
            is_default: kept.is_some() && *tag == Tag::Default && text.value().is_none(),
        });
        Self { run: [].iter(), left: items.len, search }
    }

    /// Whether no items are left. See [`List`] for an example.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[cfg_attr(not(target_os = "none"), inline(never))]
    fn find(&mut self) -> Option<T::Output<'w>> {
        let Rescan { walk, kept, is_default } = self.search.as_mut()?;
        self.left -= 1;
        loop {
            match if *is_default { Item::Implicit } else { walk.advance() } {
                Item::Implicit => return kept.as_ref().map(DeclaredValue::get),
                Item::End => break,
                Item::Value => {}
            }
            let mut more = (T::WORDS > 1).then_some(walk.cursor);
            // Only a lenient parse has left items that do not convert, and has not counted them.
            if let Ok(value) = T::read(&mut Input::of(walk.cursor.value), more.as_mut()) {
                return Some(value);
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
        if Self::HAS_RUNS {
            if let Some(word) = self.run.next() {
                return T::read(&mut Input::of(Word::text(word)), None).ok();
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
        let search = self.search.as_ref();
        let search = search.map(|search| Rescan {
            kept: search.kept.as_ref().map(DeclaredValue::duplicate),
            ..*search
        });
        Self { run: self.run.clone(), left: self.left, search }
    }
}

impl<'w, T: Convert<Output<'w>: fmt::Debug> + ?Sized> fmt::Debug for List<'w, T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.clone()).finish()
    }
}
