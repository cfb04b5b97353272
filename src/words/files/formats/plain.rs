//! The default format, a line at a time.
//!
//! A backslash always stands for itself, so that Windows paths need no care. Where one was
//! probably meant as a shell's escape, the line is refused rather than read in another way.

use core::fmt;
use std::string::String;

use crate::text::Word;

pub const BLANKS: [char; 2] = [' ', '\t'];

/// Why a line is refused, with its text from the word at fault on.
#[derive(Clone, Copy)]
pub enum Misfit<'t> {
    JoinedLines,
    EscapedBlank(&'t str),
    EscapedQuote(&'t str),
    OpenQuote(char, &'t str),
}

impl fmt::Display for Misfit<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (cause, text, advice) = match *self {
            Self::JoinedLines => {
                return out.write_str(
                    "a backslash does not join lines; leave it out, or put it in quotes",
                );
            }
            Self::EscapedBlank(text) => {
                ("a backslash does not escape the blank", text, "put the word in quotes")
            }
            Self::EscapedQuote(text) => {
                ("a backslash does not escape the quote", text, "use the other kind around it")
            }
            Self::OpenQuote(_, text) => {
                ("open quote", text, "close it on this line, or use the other kind around it")
            }
        };
        write!(out, "{cause} in {}; {advice}", Word::text(text))
    }
}

/// Takes the next word off the front of `line`.
pub fn next_word<'t>(line: &mut &'t str) -> Result<Option<String>, Misfit<'t>> {
    let start = line.trim_start_matches(BLANKS);
    if is_over(start) {
        return Ok(None);
    }
    let (mut word, mut rest) = (String::new(), start);
    loop {
        let (bare, after) = rest.split_at(rest.find([' ', '\t', '"', '\'']).unwrap_or(rest.len()));
        word.push_str(bare);
        let Some((quote @ ("\"" | "'"), inside)) = after.split_at_checked(1) else {
            *line = after;
            return match bare.strip_suffix('\\') {
                Some("") if word.len() == 1 && is_over(after) => Err(Misfit::JoinedLines),
                Some(before) if !before.contains(['\\', ':']) && !is_over(after) => {
                    Err(Misfit::EscapedBlank(start))
                }
                _ => Ok(Some(word)),
            };
        };
        let closed = inside.split_once(quote);
        let seems_escaped = closed.is_some_and(|(quoted, after)| {
            quoted.ends_with('\\') && !after.is_empty() && !after.starts_with(BLANKS)
        });
        if bare.ends_with('\\') || seems_escaped {
            return Err(Misfit::EscapedQuote(start));
        }
        let Some((quoted, after)) = closed else {
            return Err(Misfit::OpenQuote(if quote == "'" { '\'' } else { '"' }, start));
        };
        word.push_str(quoted);
        rest = after;
    }
}

/// Whether only blanks and a comment are left.
fn is_over(rest: &str) -> bool {
    matches!(rest.trim_start_matches(BLANKS).as_bytes(), [] | [b'#', ..])
}
