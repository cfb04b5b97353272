//! What Tab adds to a line.

use core::fmt;

use super::bounds::{continues, last_char};
use super::draft::Draft;
use crate::render::Candidate;
use crate::run::Runnable;

/// What does an editor ask when Tab is pressed? It is a type, so that an editor without Tab holds
/// no code for it.
pub trait Tab {
    const COMPLETES: bool;

    /// As [`Parser::complete`](crate::Parser::complete).
    fn offer(&self, line: &[u8], offer: &mut dyn FnMut(Candidate<'_>)) -> usize;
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
        Cli::complete(self, line, offer)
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

/// Whether `byte` needs a backslash before it to be part of a word.
fn is_special(byte: u8) -> bool {
    matches!(byte, b' ' | b'"' | b'#' | b'\'' | b'\\')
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

    let mut word = word.all();
    if !whole {
        // A word with a backslash in it would be the start of no candidate at the next Tab.
        word = crate::text::cut(word, is_special).0;
        if start + word.len() <= draft.cursor {
            return Tabbed::Several;
        }
    }
    let len = word.len() + word.iter().filter(|byte| is_special(**byte)).count();
    if start + len + (draft.len - draft.cursor) > N {
        return Tabbed::Refused;
    }
    draft.erase_to(start);
    for &byte in word {
        if is_special(byte) {
            draft.insert(b'\\');
        }
        draft.insert(byte);
    }
    // After `=` or `:` the value follows in the same word.
    if whole && !matches!(word, [.., b'=' | b':']) {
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
