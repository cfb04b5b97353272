//! A short cut for plain lines, which keeps its state in registers.
//!
//! It takes options that are spelled out, their values, and one run of bare words. At anything
//! else, mistakes included, it gives up, and the scanner starts over. So it decides no question of
//! grammar, and a property test holds it to the scanner's results.

use super::bare::share;
use super::{Frame, Param, Tag};
use crate::table::{Row, SMALL, Uses, bit, has, uses};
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

/// Fills the result, if the line is plain. Otherwise the result is left half filled.
#[inline(always)]
pub fn plain<'w, U: Uses, W: AsWord>(frame: Frame<'_, 'w>, words: &'w [W]) -> Option<()> {
    let table = frame.view.table();
    let option = |(number, row): (usize, &Row)| {
        frame.param(number).filter(|_| {
            u64::from(row.bits) & (bit::OPTION | const { U::BITS & UNUSUAL }) == bit::OPTION
        })
    };
    let mut input = Input::of(Word::text(""));
    let (mut rest, mut bare) = (words, &words[..0]);
    while let [word, later @ ..] = rest {
        let word = word_of(word);
        let (param, attached) = match word.as_bytes() {
            [b'-', b'-', body @ ..] => match table.probe_long(body, bit::OPTION) {
                Some(found) => (option(found)?, None),
                None => {
                    let (name, attached) = cut(body, |byte| byte == b'=');
                    (option(table.probe_long(name, bit::OPTION)?)?, attached)
                }
            },
            [b'-', cluster @ ..] if !cluster.is_empty() => {
                let mut keys = cluster;
                loop {
                    let [key @ 1..=0xff, after @ ..] = keys else { return None };
                    let param = option(table.probe_short(*key)?)?;
                    match after {
                        [] => break (param, None),
                        [b'=', ..] => return None,
                        value if param.row.is(bit::VALUE) => break (param, Some(value)),
                        _ => switch(param, &mut input)?,
                    }
                    keys = after;
                }
            }
            _ if bare.is_empty() => {
                (bare, rest) = rest.split_at_checked(1 + undashed(later))?;
                continue;
            }
            _ => return None,
        };
        rest = later;
        match (param.row.is(bit::VALUE), attached, later) {
            (false, None, _) => switch(param, &mut input)?,
            (true, Some(value), _) => store::<U>(param, word.part(value), Tag::Named, &mut input)?,
            (true, None, [value, later @ ..]) => {
                rest = later;
                store::<U>(param, word_of(value), Tag::Named, &mut input)?;
            }
            _ => return None,
        }
    }
    let mut index = (bare.as_ptr().addr() - words.as_ptr().addr()) / size_of::<W>();
    for param in frame.params() {
        if param.row.is(bit::BARE) && !bare.is_empty() {
            let own;
            (own, bare) =
                bare.split_at_checked(share::<U>(frame.view, param.number, param.row, bare.len()))?;
            bind::<U, W>(param, own, index, &mut input)?;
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
    let fours = 4 * words.chunks_exact(4).take_while(|four| !four.iter().any(is_dashed)).count();
    let rest = words.get(fours..).unwrap_or_default();
    fours + rest.iter().position(is_dashed).unwrap_or(rest.len())
}

/// Stores a flag or a counter.
#[inline(always)]
fn switch<'w>(param: Param<'_, 'w>, input: &mut Input<'w>) -> Option<()> {
    if param.turn_on() {
        return Some(());
    }
    input.alone = true;
    let counted = param.take(true, input, None);
    input.alone = false;
    counted.ok()
}

#[inline(always)]
fn store<'w, U: Uses>(
    param: Param<'_, 'w>,
    word: Word<'w>,
    tag: Tag,
    input: &mut Input<'w>,
) -> Option<()> {
    input.word = word;
    param.take(true, input, None).ok()?;
    if uses!(U, NAMED_LIST) && tag == Tag::Named {
        param.edit_list(|list| (list.tag, list.items.len) = (tag, list.items.len + 1));
    }
    Some(())
}

/// Gives a parameter its share of the bare words, the first of which has this index.
#[inline(always)]
fn bind<'w, U: Uses, W: AsWord>(
    param: Param<'_, 'w>,
    words: &'w [W],
    index: usize,
    input: &mut Input<'w>,
) -> Option<()> {
    let row = param.row;
    if words.is_empty() {
        return Some(());
    }
    if has!(U, row, ARRAY | DELIMITED) || (uses!(U, NAMED_LIST) && param.tag() != Tag::Absent) {
        return None;
    }
    let takes_anything = row.is(bit::ANY_BYTES) || (row.is(bit::ANY_TEXT) && W::ENCODING.is_utf8());
    if !(row.is(bit::MANY) && takes_anything) {
        words.iter().try_for_each(|word| store::<U>(param, word_of(word), Tag::Bare, input))?;
        param.retag(Tag::Bare);
    }
    param.edit_list(|list| {
        (list.tag, list.items.run, list.items.len) = (Tag::Bare, true, words.len());
        (list.items.bare_start, list.items.bare_end) =
            (Position { offset: index, index }, index + words.len());
    });
    Some(())
}
