//! From a file's bytes to lines of text. An encoding is taken from a byte-order mark, never guessed.

use std::format;
use std::string::String;
use std::vec::Vec;

use crate::text::Word;

/// Why a file is not text.
pub struct Undecodable {
    /// Counted from 1. `None` if the whole file is at fault.
    pub line: Option<usize>,
    pub cause: String,
}

/// Stops at the end of `before`, the text decoded so far.
fn after(before: &str, cause: &str) -> Undecodable {
    let line = Some(lines(before).count());
    Undecodable { line, cause: format!("{cause}; save the file as UTF-8") }
}

pub fn decode(bytes: Vec<u8>) -> Result<String, Undecodable> {
    let whole = |cause| Undecodable { line: None, ..after("", cause) };
    let text = match &bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err(whole("UTF-32 is not read")),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        [1..=255, 0, 1..=255, 0, ..] | [0, 1..=255, 0, 1..=255, ..] => {
            return Err(whole("this looks like UTF-16 without a byte-order mark"));
        }
        _ => utf8(bytes)?,
    };
    match text.split_once('\0') {
        Some((before, _)) => Err(after(before, "a NUL byte, as in binary data or unmarked UTF-16")),
        None => Ok(text),
    }
}

fn utf8(bytes: Vec<u8>) -> Result<String, Undecodable> {
    String::from_utf8(bytes).or_else(|error| {
        let (before, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        let before = String::from_utf8_lossy(before);
        if before.contains('\0') {
            // The NUL comes first, and says more about the file.
            return Ok(before.into_owned());
        }
        let byte = Word::raw(rest.get(..1).unwrap_or_default());
        Err(after(&before, &format!("the byte {byte} is not UTF-8")))
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Undecodable> {
    let mut text = String::new();
    let pairs = bytes.chunks_exact(2);
    let is_cut = !pairs.remainder().is_empty();
    for decoded in char::decode_utf16(pairs.map(|pair| unit([pair[0], pair[1]]))) {
        text.push(decoded.map_err(|_| after(&text, "half of a UTF-16 surrogate pair"))?);
    }
    if is_cut { Err(after(&text, "the UTF-16 text ends inside a character")) } else { Ok(text) }
}

/// The lines, which LF, CR LF and CR all end, without the marks that editors add.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    ended_lines(text).map(|(line, _)| line)
}

/// Each line and its end. The last has none, and may be empty.
pub fn ended_lines(text: &str) -> impl Iterator<Item = (&str, &str)> {
    // DOS tools end a file with Ctrl-Z.
    let text = text.strip_suffix('\x1a').unwrap_or(text);
    let lines = ended(text, '\n', "\n", "").flat_map(|(run, end)| match run.strip_suffix('\r') {
        Some(run) if !end.is_empty() => ended(run, '\r', "\r", "\r\n"),
        _ => ended(run, '\r', "\r", end),
    });
    // Files that were joined have a byte-order mark where each one started.
    lines.map(|(line, end)| (line.trim_start_matches('\u{feff}'), end))
}

/// The parts of `text` between each `mark`, paired with `between`, and the last one with `last`.
fn ended<'t>(
    text: &'t str,
    mark: char,
    between: &'t str,
    last: &'t str,
) -> impl Iterator<Item = (&'t str, &'t str)> {
    let mut parts = text.split(mark).peekable();
    core::iter::from_fn(move || {
        Some((parts.next()?, if parts.peek().is_some() { between } else { last }))
    })
}
