//! What Tab adds to a line.

use core::fmt;

use super::bounds::{continues, last_char};
use super::draft::Draft;
use crate::dialect::Quoting;
use crate::render::Candidate;
use crate::run::Runnable;
use crate::text::cut;
use crate::words::partial_line;

/// What does an editor ask when Tab is pressed? It is a type, so that an editor without Tab holds
/// no code for it.
pub trait Tab {
    const COMPLETES: bool;

    /// As [`Parser::complete`](crate::Parser::complete), for a last word that may hold quotes.
    fn offer(&self, line: &[u8], offer: &mut dyn FnMut(Candidate<'_>)) -> usize;

    fn quoting(&self) -> Quoting {
        Quoting::Posix
    }
}

impl Tab for () {
    const COMPLETES: bool = false;

    fn offer(&self, line: &[u8], _: &mut dyn FnMut(Candidate<'_>)) -> usize {
        line.len()
    }
}

impl<Cli: Runnable> Tab for &Cli {
    const COMPLETES: bool = true;

    #[inline(never)]
    fn offer(&self, line: &[u8], offer: &mut dyn FnMut(Candidate<'_>)) -> usize {
        let typed = partial_line(line, self.quoting()).1;
        let plain = line.len() - typed.len() + cut(typed, is_quoting).0.len();
        Cli::complete(self, line.get(..plain).unwrap_or(line), &mut |candidate| {
            let mut bytes = candidate.bytes().filter(|byte| !is_quoting(*byte));
            if typed.iter().all(|byte| is_quoting(*byte) || bytes.next() == Some(*byte)) {
                offer(candidate);
            }
        })
    }

    #[inline(always)]
    fn quoting(&self) -> Quoting {
        self.grammar().quoting
    }
}

/// What came of a Tab.
pub enum Tabbed {
    Added,
    /// There are several candidates, with nothing more in common.
    Several,
    /// There is no candidate, or no room for it.
    Refused,
}

/// Whether `byte` may be there only to quote others. Words are compared without such bytes.
fn is_quoting(byte: u8) -> bool {
    matches!(byte, b'"' | b'\'' | b'\\')
}

/// Shows `put` the bytes to type for `word`.
#[inline(never)]
fn spell(word: &[u8], put: &mut dyn FnMut(u8)) {
    for &byte in word {
        if is_quoting(byte) || matches!(byte, b' ' | b'#') {
            put(b'\\');
        }
        put(byte);
    }
}

/// The same for [`Quoting::Windows`], where backslashes count double before a quote.
fn spell_for_windows(word: &[u8], put: &mut dyn FnMut(u8)) {
    let (mut backslashes, mut is_open) = (0_usize, false);
    // A final zero closes the quote.
    for &byte in word.iter().chain(&[0]) {
        let turns = if is_open { byte == 0 } else { byte == b' ' };
        if turns || byte == b'"' {
            (0..backslashes).for_each(|_| put(b'\\'));
            put(if turns { b'"' } else { b'\\' });
        }
        is_open ^= turns;
        backslashes = if byte == b'\\' { backslashes.wrapping_add(1) } else { 0 };
        if byte != 0 {
            put(byte);
        }
    }
}

/// Puts the only candidate, or the start that all have in common, in place of the word before the
/// cursor.
#[inline(never)]
pub fn complete<const N: usize>(tab: &impl Tab, draft: &mut Draft<N>) -> Tabbed {
    // A candidate lasts only for the call that shows it, so the first is copied.
    let mut word = Draft::<N>::EMPTY;
    let (mut found, mut whole) = (false, true);
    let start = tab.offer(draft.before_cursor(), &mut |candidate| {
        let mut shared = 0;
        for byte in candidate.bytes() {
            let agrees =
                if found { word.all().get(shared) == Some(&byte) } else { word.insert(byte) };
            if !agrees || byte.is_ascii_control() {
                whole = false;
                if continues(byte) {
                    shared = last_char(word.part(0, shared));
                }
                break;
            }
            shared += 1;
        }
        whole &= shared == word.len;
        (word.len, found) = (shared, true);
    });
    if !found {
        return Tabbed::Refused;
    }

    let word = word.all();
    let letters = |bytes: &[u8]| bytes.iter().filter(|byte| !is_quoting(**byte)).count();
    if !whole && letters(word) <= letters(draft.part(start, draft.cursor)) {
        return Tabbed::Several;
    }
    let spell = if tab.quoting() == Quoting::Windows { spell_for_windows } else { spell };
    let mut len = start + (draft.len - draft.cursor);
    spell(word, &mut |_| len = len.saturating_add(1));
    if len > N {
        return Tabbed::Refused;
    }
    draft.erase_to(start);
    spell(word, &mut |byte| _ = draft.insert(byte));
    // After these, more follows in the same word.
    if whole && !matches!(word, [.., b'=' | b':' | b'/' | b',']) {
        if draft.all().get(draft.cursor) == Some(&b' ') {
            draft.cursor += 1;
        } else {
            draft.insert(b' ');
        }
    }
    Tabbed::Added
}

/// Writes the candidates side by side, in rows below the current one.
pub fn list(
    tab: &impl Tab,
    line: &[u8],
    columns: usize,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let (mut result, mut column) = (Ok(()), columns);
    tab.offer(line, &mut |candidate| {
        let width = candidate.bytes().count() + 2;
        column = column.saturating_add(width);
        let gap = if column < columns { "  " } else { "\n  " };
        if column >= columns {
            column = width;
        }
        result = result
            .and_then(|()| out.write_str(gap))
            .and_then(|()| fmt::Display::fmt(&candidate, out));
    });
    result.and_then(|()| out.write_str("\n"))
}
