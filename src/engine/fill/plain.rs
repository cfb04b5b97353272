//! A short cut for plain lines, which keeps its state in registers.
//!
//! It takes options that are spelled out, their values, and one run of bare words. At anything
//! else, mistakes included, it gives up, and the scanner starts over. So it decides no question of
//! grammar, and the tests hold it to the scanner's results.

use super::bare::share;
use super::{Field, Frame, Tag};
use crate::table::{SMALL, Uses, bit, has, uses};
use crate::text::{Word, cut};
use crate::value::Input;
use crate::words::{AsWord, Position, word_of};

/// What makes a parameter not plain.
const UNUSUAL: u64 = bit::ALIAS
    | bit::ARRAY
    | bit::ATTACHED
    | bit::DELIMITED
    | bit::EFFECT
    | bit::EMPTY
    | bit::GREEDY
    | bit::HELP
    | bit::IMPLICIT
    | bit::NESTED
    | bit::ONCE
    | bit::SEPARATE
    | bit::VERSION;

/// Whether [`plain`] may be tried for a program with these features.
pub const fn has_short_cut<U: Uses>() -> bool {
    !SMALL && !uses!(U, COMMAND | DIALECT | RULES | TRAILING)
}

/// Evaluates `$body` for the parameter in a row. With few rows there is a copy for each, in which
/// the row is a constant: the optimiser then calls its functions directly, and keeps the result in
/// registers.
macro_rules! by_number {
    ($frame:expr, $number:expr, |$param:ident| $body:expr) => {
        by_number!($frame, $number, |$param| $body; 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($frame:expr, $number:expr, |$param:ident| $body:expr; $($row:literal)*) => {
        match $number {
            number if $frame.view.rows().len() > [$($row),*].len() => {
                let $param = $frame.param(number)?;
                $body
            }
            $($row => {
                let $param = $frame.param($row)?;
                $body
            })*
            _ => None,
        }
    };
}

/// An option's word, and the words after it.
struct Spelled<'w, W> {
    word: Word<'w>,
    attached: Option<&'w [u8]>,
    /// What follows the current key in a cluster.
    keys: &'w [u8],
    later: &'w [W],
}

impl<'w, W: AsWord> Spelled<'w, W> {
    /// Stores one occurrence of `param`, and uses up its value.
    #[inline(always)]
    fn store<U: Uses>(&mut self, param: Field<'_, 'w>) -> Option<()> {
        if u64::from(param.row.bits) & (bit::OPTION | const { U::BITS & UNUSUAL }) != bit::OPTION {
            return None;
        }
        if !param.row.is(bit::VALUE) {
            let mut alone = Input { alone: true, ..Input::of(self.word) };
            return if self.attached.is_none() { param.take_plain::<U>(&mut alone) } else { None };
        }
        let value = match (self.attached, core::mem::take(&mut self.keys), self.later) {
            (Some(value), ..) => self.word.part(value),
            (None, [], [value, later @ ..]) => {
                self.later = later;
                word_of(value)
            }
            (None, [] | [b'=', ..], _) => return None,
            (None, value, _) => self.word.part(value),
        };
        param.take_plain::<U>(&mut Input::of(value))?;
        if uses!(U, NAMED_LIST) {
            param.edit_list(|list| (list.tag, list.items.len) = (Tag::Named, list.items.len + 1));
        }
        Some(())
    }
}

/// Fills the result, if the line is plain. Otherwise the result is left half filled.
#[inline(always)]
pub fn plain<'w, U: Uses, W: AsWord>(frame: Frame<'_, 'w>, words: &'w [W]) -> Option<()> {
    let table = frame.view.table();
    let (mut rest, mut bare) = (words, &words[..0]);
    while let [word, later @ ..] = rest {
        let word = word_of(word);
        let [b'-', second, after @ ..] = word.as_bytes() else {
            if !bare.is_empty() {
                return None;
            }
            (bare, rest) = rest.split_at_checked(1 + undashed(later))?;
            continue;
        };
        let mut option = Spelled { word, attached: None, keys: &[], later };
        let mut number = if *second != b'-' {
            option.keys = after;
            table.probe_short(*second)?.0
        } else if let Some((number, _)) = table.probe_long(after, bit::OPTION) {
            number
        } else {
            let name;
            (name, option.attached) = cut(after, |byte| byte == b'=');
            table.probe_long(name, bit::OPTION)?.0
        };
        loop {
            by_number!(frame, number, |param| option.store::<U>(param))?;
            let [key, keys @ ..] = option.keys else { break };
            (number, option.keys) = (table.probe_short(*key)?.0, keys);
        }
        rest = option.later;
    }
    let mut index = (bare.as_ptr().addr() - words.as_ptr().addr()) / size_of::<W>();
    for param in frame.params() {
        if param.row.is(bit::BARE) && !bare.is_empty() {
            let own;
            (own, bare) =
                bare.split_at_checked(share::<U>(frame.view, param.number, param.row, bare.len()))?;
            bind::<U, W>(param, own, index)?;
            index += own.len();
        }
    }
    for param in frame.params() {
        let must_be_filled = param.row.is(bit::REQUIRED | bit::DEFAULT_TEXT);
        if (must_be_filled || param.has_default())
            && param.tag() == Tag::Absent
            && !param.apply_default()
        {
            return None;
        }
    }
    bare.is_empty().then_some(())
}

/// How many of the first words start with no dash. Four at a time saves most of the loop's own work.
#[inline(always)]
fn undashed<W: AsWord>(words: &[W]) -> usize {
    let is_dashed = |word: &W| word_of(word).as_bytes().first() == Some(&b'-');
    let mut rest = words;
    while let Some((_, later)) =
        rest.split_first_chunk::<4>().filter(|(four, _)| !four.iter().any(is_dashed))
    {
        rest = later;
    }
    while let Some((_, later)) = rest.split_first().filter(|(word, _)| !is_dashed(word)) {
        rest = later;
    }
    words.len() - rest.len()
}

/// Gives a parameter its share of the bare words, the first of which has this index.
#[inline(always)]
fn bind<'w, U: Uses, W: AsWord>(param: Field<'_, 'w>, words: &'w [W], index: usize) -> Option<()> {
    let row = param.row;
    if words.is_empty() {
        return Some(());
    }
    if has!(U, row, ARRAY | DELIMITED) || (uses!(U, NAMED_LIST) && param.tag() != Tag::Absent) {
        return None;
    }
    if !row.lists_any_word(W::ENCODING.is_utf8()) {
        words.iter().try_for_each(|word| param.take_plain::<U>(&mut Input::of(word_of(word))))?;
        param.retag(Tag::Bare);
    }
    param.edit_list(|list| {
        (list.tag, list.items.run, list.items.len) = (Tag::Bare, true, words.len());
        (list.items.bare_start, list.items.bare_end) =
            (Position { offset: index, index }, index + words.len());
    });
    Some(())
}
