//! The format of gcc's response files, in which a word may span lines.

use std::string::String;

use super::Findings;
use crate::words::files::encoding;

pub fn split(text: &str, findings: &mut dyn Findings) -> Result<(), String> {
    let mut word = String::new();
    // The line on which the word started, and the open quote with its line.
    let (mut start, mut quote) = (None, None);
    let mut escaped = false;
    for (line, (body, end)) in (1..).zip(encoding::ended_lines(text)) {
        for character in body.chars().chain(end.chars()) {
            match (core::mem::take(&mut escaped), quote, character) {
                (true, None, '\r' | '\n') => {
                    findings.doubt(line, "a backslash makes the line break part of a word");
                    word.push(character);
                }
                (true, ..) => word.push(character),
                (_, _, '\\') => escaped = true,
                (_, Some((open, _)), _) if open == character => quote = None,
                (_, None, '"' | '\'') => quote = Some((character, line)),
                (_, None, ' ' | '\t'..='\r') => {
                    if let Some(start) = start.take() {
                        findings.word(start, &word)?;
                        word.clear();
                    }
                    continue;
                }
                _ => word.push(character),
            }
            start.get_or_insert(line);
        }
        if escaped {
            findings.doubt(line, "the backslash that ends the file is dropped");
        }
    }
    if let Some((_, line)) = quote {
        findings.doubt(line, "a quote is never closed, so it holds the rest of the file");
    }
    start.map_or(Ok(()), |start| findings.word(start, &word))
}
