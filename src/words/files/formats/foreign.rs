//! Signs that a file read as `Plain` was written for another tool. They choose the wording of
//! warnings and errors, never the words.

use core::cell::LazyCell;
use std::format;
use std::string::String;

use super::plain::{self, BLANKS, Misfit};
use crate::text::Word;
use crate::words::files::encoding;

/// The message for a refused line of `text`, with the format that would read it.
pub fn explain(misfit: Misfit<'_>, line: &str, text: &str) -> String {
    let formats = match misfit {
        Misfit::JoinedLines => return format!("{misfit}"),
        Misfit::EscapedQuote(_) if has_windows_path(line) => "Msvc",
        Misfit::EscapedQuote(_) | Misfit::EscapedBlank(_) => "Gcc",
        Misfit::OpenQuote('\'', _) => without_single_quotes(line),
        // A later line closes it.
        Misfit::OpenQuote(..) if text.matches('"').count() % 2 == 0 => "Gcc",
        Misfit::OpenQuote(..) => "Lines",
    };
    format!("{misfit} (the format {formats} would read it)")
}

/// The first line that another format would read in a likelier way, and a warning about it.
pub fn first_sign(text: &str) -> Option<(usize, String)> {
    let may_be_lines = LazyCell::new(|| !encoding::lines(text).any(rules_out_lines));
    let mut after_option = false;
    (1..).zip(encoding::lines(text)).find_map(|(number, line)| {
        let is_value = core::mem::replace(&mut after_option, is_lone_option(line));
        let whole = sign_of_lines(line, is_value).filter(|_| *may_be_lines);
        let (what, shown, formats) = whole.map(|what| (what, line, "Lines")).or_else(|| {
            let marked =
                ['\\', '"', '\''].iter().any(|mark| line.contains(*mark)).then_some(line)?;
            written_words(marked).find_map(|word| sign_in_word(word, line))
        })?;
        let shown = Word::text(shown);
        Some((number, format!("{what} {shown}; the file looks written for the format {formats}")))
    })
}

/// The words of a line as they are written, with their quotes.
fn written_words(mut rest: &str) -> impl Iterator<Item = &str> {
    core::iter::from_fn(move || {
        let start = rest.trim_start_matches(BLANKS);
        plain::next_word(&mut rest).ok()??;
        Some(&start[..start.len() - rest.len()])
    })
}

fn is_lone_option(line: &str) -> bool {
    line.starts_with('-') && line != "--" && !line.contains([' ', '\t', '='])
}

/// Whether no one would write this in a file of one word a line: a comment, or an option and more.
fn rules_out_lines(line: &str) -> bool {
    let first = line.trim_matches(BLANKS).split_once(BLANKS).map(|(first, _)| first);
    first.is_some_and(|first| first == "#" || is_lone_option(first))
}

/// What happens to a line that seems meant as one word. `is_value` says that an option is above it.
fn sign_of_lines(line: &str, is_value: bool) -> Option<&'static str> {
    let is_attached = line.starts_with('-') && line.contains('=');
    if !is_attached && (!is_value || line.starts_with(['-', '@', '"', '\'', ' ', '\t'])) {
        return None;
    }
    if let Some(comment) = line.strip_prefix('#') {
        let is_word = !comment.is_empty() && comment.chars().all(char::is_alphanumeric);
        return is_word.then_some("a comment is made of");
    }
    if line.contains(['"', '\'']) {
        // Quotes that hold no blank do nothing here, so they were meant to stay.
        let idle = !is_attached && line.contains('"') && !line.contains([' ', '\t', '\'']);
        return idle.then_some("the quotes are dropped from");
    }
    // Options and files side by side are an ordinary line.
    let is_prose = |word: &str| !word.starts_with(['-', '@']) && !word.contains(['.', '/', '\\']);
    let is_several = written_words(line).nth(1).is_some();
    (is_several && written_words(line).any(is_prose)).then_some("several words are made of")
}

/// What happens to a word that seems quoted by other rules, the word, and the formats with those.
fn sign_in_word<'t>(word: &'t str, line: &str) -> Option<(&'static str, &'t str, &'static str)> {
    let mut rest = word;
    while let Some(at) = rest.find(['"', '\'']) {
        let (bare, quote) = (&rest[..at], &rest[at..=at]);
        let (quoted, after) = rest[at + 1..].split_once(quote)?;
        if quote == "\"" && after.starts_with('"') {
            return Some(("the doubled quotes are dropped from", word, "Msvc"));
        }
        let in_names =
            bare.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric);
        if quote == "'" && in_names && quoted.contains(BLANKS) {
            return Some(("apostrophes act as quotes in", word, without_single_quotes(line)));
        }
        rest = after;
    }
    // Single quotes are how to say that backslashes are meant.
    if word.contains('\'') || has_windows_path(word) {
        return None;
    }
    let is_doubled = word.trim_start_matches(['"', '\\']).contains(r"\\");
    let is_bare = !word.contains('"');
    let escapes_blank = word.ends_with('\\') && word.contains('/') && !line.ends_with(word);
    let escapes_mark =
        word.split('\\').skip(1).any(|after| after.starts_with(['(', ')', '&', ';', '$', '#']));
    (is_doubled || (is_bare && (escapes_blank || escapes_mark) && !word.contains(r":\")))
        .then_some(("the backslashes are kept in", word, "Gcc"))
}

/// Whether a letter or digit follows a backslash that is not itself escaped.
fn has_windows_path(text: &str) -> bool {
    let mut escaped = false;
    text.chars().any(|character| {
        let found = escaped && character.is_alphanumeric();
        escaped = !escaped && character == '\\';
        found
    })
}

/// The formats in which an apostrophe on this line is only that.
fn without_single_quotes(line: &str) -> &'static str {
    if has_windows_path(line) { "Msvc" } else { "Lines or Msvc" }
}
