//! From a line of an argument file to words.
//!
//! A backslash always stands for itself, so that Windows paths need no care. Where one was
//! probably meant as a shell's escape, the line is refused rather than read in another way.

use std::format;
use std::string::String;

use crate::text::Word;

const BLANKS: [char; 2] = [' ', '\t'];

/// Takes the next word off the front of `line`.
pub fn next_word(line: &mut &str) -> Result<Option<String>, String> {
    let start = line.trim_start_matches(BLANKS);
    if is_over(start) {
        return Ok(None);
    }
    let refuse = |cause, advice| Err(format!("{cause} in {}; {advice}", Word::text(start)));
    let (mut word, mut rest) = (String::new(), start);
    loop {
        let (bare, after) = rest.split_at(rest.find([' ', '\t', '"', '\'']).unwrap_or(rest.len()));
        word.push_str(bare);
        let Some((quote @ ("\"" | "'"), inside)) = after.split_at_checked(1) else {
            *line = after;
            return match bare.strip_suffix('\\') {
                Some("") if word.len() == 1 && is_over(after) => {
                    Err("a backslash does not join lines; leave it out, or put it in quotes".into())
                }
                Some(before) if !before.contains(['\\', ':']) && !is_over(after) => {
                    refuse("a backslash does not escape the blank", "put the word in quotes")
                }
                _ => Ok(Some(word)),
            };
        };
        let closed = inside.split_once(quote);
        let seems_escaped = closed.is_some_and(|(quoted, after)| {
            quoted.ends_with('\\') && !after.is_empty() && !after.starts_with(BLANKS)
        });
        if bare.ends_with('\\') || seems_escaped {
            return refuse("a backslash does not escape the quote", "use the other kind around it");
        }
        let Some((quoted, after)) = closed else {
            return refuse("open quote", "close it on this line, or use the other kind around it");
        };
        word.push_str(quoted);
        rest = after;
    }
}

/// Whether only blanks and a comment are left.
fn is_over(rest: &str) -> bool {
    matches!(rest.trim_start_matches(BLANKS).as_bytes(), [] | [b'#', ..])
}
