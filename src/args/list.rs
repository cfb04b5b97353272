//! The items of a list, found again in the words.

use core::fmt;
use core::iter::FusedIterator;

use crate::engine::fill::{ListHead, Tag};
use crate::engine::scan::{Gaps, Item, Line, Walk};
use crate::error::Detail;
use crate::raw::slots::DeclaredValue;
use crate::table::SMALL;
use crate::text::{Drawn, Word};
use crate::value::{Convert, Input, More};
use crate::words::{Position, Source};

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
// In this order, a move copies nothing of a walk that has not started.
#[repr(C)]
pub struct List<'w, T: Convert + ?Sized> {
    /// Starts only if the result does not know which words the items are.
    walk: Option<Walk<'w>>,
    /// The words from the next item to the last, if they are `&str` and the result knows the gaps.
    run: core::slice::Iter<'w, &'w str>,
    gaps: Gaps,
    number: usize,
    line: Line<'w>,
    /// Without a run, says how many items are left and, until there is a walk, where they are.
    head: ListHead<'w>,
    /// The implicit value, or the default that is the only item.
    kept: Option<DeclaredValue<T::Output<'w>>>,
}

impl<'w, T: Convert + ?Sized> List<'w, T> {
    const HAS_RUNS: bool = T::WORDS == 1 && !SMALL;
    /// Text cannot change its mind, and firmware must not panic.
    const REPORTS_LOSS: bool = !T::TAKES_ANY_TEXT && cfg!(not(target_os = "none"));

    #[inline]
    pub(super) fn new(
        line: &Line<'w>,
        number: usize,
        head: &ListHead<'w>,
        kept: Option<&DeclaredValue<T::Output<'w>>>,
    ) -> Self {
        let kept = kept.map(DeclaredValue::duplicate);
        let (line, mut head) = (*line, *head);
        let words = line.source.as_strs().filter(|_| Self::knows_words(&line, &head));
        let run = words.and_then(|all| all.get(head.items.bare_start.index..head.items.bare_end));
        let gaps = run.map_or(Gaps::NONE, |run| head.items.gaps.before(run.len()));
        if run.is_some() {
            head.items.len = 0;
        }
        Self { walk: None, run: run.unwrap_or_default().iter(), gaps, number, line, head, kept }
    }

    /// Whether each word between the gaps is one item. A lenient parse may have left some out.
    #[inline(always)]
    fn knows_words(line: &Line<'w>, ListHead { items, .. }: &ListHead<'w>) -> bool {
        Self::HAS_RUNS && items.gaps.is_known() && !items.delimited && !line.lenient
    }

    /// Whether no items are left. See [`List`] for an example.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The items, in one list for each occurrence of the option that gave any. Bare words that no
    /// such occurrence parts are one list, and so is a default.
    ///
    /// ```
    /// let cli = argkey::parser("fd").named::<'x', (), str>("Command").many().terminator(";");
    /// let args = cli.parse(&["-x", "a", "b", ";", "-x", "c"])?;
    /// let commands: Vec<Vec<&str>> = args.get::<'x'>().by_occurrence().map(Vec::from_iter).collect();
    /// assert_eq!(commands, [vec!["a", "b"], vec!["c"]]);
    /// # Ok::<(), argkey::Error>(())
    /// ```
    pub fn by_occurrence(mut self) -> impl Iterator<Item = Self> + Clone {
        core::iter::from_fn(move || {
            let mut first = Some(self.clone()).filter(|all| !all.is_empty())?;
            if self.head.tag != Tag::Named || Self::knows_words(&self.line, &self.head) {
                (self.run, self.gaps, self.head.items.len) = ([].iter(), Gaps::NONE, 0);
            } else {
                first.head.items.len = self.pass_occurrence();
            }
            Some(first)
        })
    }

    /// Goes past the items up to the next occurrence, and counts them.
    fn pass_occurrence(&mut self) -> usize {
        let items = &mut self.head.items;
        let walk =
            self.walk.get_or_insert_with(|| Walk::new(&self.line, self.number, *items, None));
        let (mut count, mut is_over) = (0, false);
        while count < items.len {
            let mut ahead = *walk;
            let item = ahead.advance();
            is_over |= count > 0 && ahead.is_first;
            // The list itself reports what is lost.
            if item == Item::End {
                count = items.len;
            } else if item == Item::Implicit || !self.line.lenient || Self::read(&ahead).is_ok() {
                if is_over {
                    break;
                }
                count += 1;
            }
            *walk = ahead;
        }
        items.len -= count;
        count
    }

    /// Converts the item that a walk stands on.
    #[inline(always)]
    fn read(walk: &Walk<'w>) -> Result<T::Output<'w>, Input<'w>> {
        let mut input = Input::of(walk.cursor.value);
        let mut parts = (T::WORDS > 1).then_some(walk.cursor);
        let more: More<'_, 'w> = parts.as_mut().map(|parts| parts as _);
        T::read(&mut input, more).map_err(|_| input)
    }

    /// The next item, where there is no run.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    fn find(&mut self) -> Option<T::Output<'w>> {
        self.head.items.len -= 1;
        if !Self::knows_words(&self.line, &self.head) {
            return self.scan();
        }
        let items = &mut self.head.items;
        if items.gaps != Gaps::NONE {
            skip(&self.line.source, &mut items.bare_start, items.gaps.pass());
        }
        Self::convert(self.line.source.word(&mut items.bare_start)?)
    }

    #[cfg_attr(not(target_os = "none"), inline(never))]
    fn scan(&mut self) -> Option<T::Output<'w>> {
        let ListHead { tag, items, text } = &mut self.head;
        let text = text.value().copied();
        let is_default = self.kept.is_some() && *tag == Tag::Default && text.is_none();
        let walk =
            self.walk.get_or_insert_with(|| Walk::new(&self.line, self.number, *items, text));
        loop {
            match if is_default { Item::Implicit } else { walk.advance() } {
                Item::Implicit => return self.kept.as_ref().map(DeclaredValue::get),
                Item::End => break,
                Item::Value => {}
            }
            match Self::read(walk) {
                Ok(value) => return Some(value),
                // A lenient parse has left items that do not convert, and has not counted them.
                Err(input) if Self::REPORTS_LOSS && !self.line.lenient => {
                    report_loss(input.word, input.why)
                }
                Err(_) => {}
            }
        }
        if Self::REPORTS_LOSS {
            panic!("a list item was good when it was parsed, but no longer converts");
        }
        items.len = 0;
        None
    }

    #[inline(always)]
    fn convert(word: Word<'w>) -> Option<T::Output<'w>> {
        let mut input = Input::of(word);
        match T::read(&mut input, None) {
            Err(_) if Self::REPORTS_LOSS => report_loss(input.word, input.why),
            item => item.ok(),
        }
    }
}

#[cold]
fn skip(source: &Source<'_>, next: &mut Position, count: usize) {
    (0..count).for_each(|_| _ = source.read(next));
}

/// Stops at an item that converted during the parse and no longer does.
#[cold]
fn report_loss(word: Word<'_>, why: Detail<'_>) -> ! {
    let reason = Drawn::by(|pen| {
        if let Detail::Explain(explain) = why {
            pen.put(": ");
            explain(word.as_bytes(), pen);
        }
    });
    panic!("the list item '{word}' was good when it was parsed, but no longer converts{reason}")
}

impl<'w, T: Convert + ?Sized> Iterator for List<'w, T> {
    type Item = T::Output<'w>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if Self::HAS_RUNS {
            let (run, gaps) = (&mut self.run, &mut self.gaps);
            if let Some(word) = if *gaps == Gaps::NONE { run.next() } else { run.nth(gaps.pass()) }
            {
                return Self::convert(Word::text(word));
            }
        }
        if self.head.items.len == 0 { None } else { self.find() }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let in_run = if Self::HAS_RUNS { self.run.len() - self.gaps.count() } else { 0 };
        let len = in_run + self.head.items.len;
        (len, Some(len))
    }
}

impl<T: Convert + ?Sized> ExactSizeIterator for List<'_, T> {}

impl<T: Convert + ?Sized> FusedIterator for List<'_, T> {}

impl<T: Convert + ?Sized> Clone for List<'_, T> {
    fn clone(&self) -> Self {
        let kept = self.kept.as_ref().map(DeclaredValue::duplicate);
        Self { run: self.run.clone(), kept, ..*self }
    }
}

impl<'w, T: Convert<Output<'w>: fmt::Debug> + ?Sized> fmt::Debug for List<'w, T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.clone()).finish()
    }
}
