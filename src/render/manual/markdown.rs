//! The manual as CommonMark.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::outline::{Listing, outline, paragraphs};
use crate::engine::describe::Description;
use crate::text::without_escapes;

pub fn markdown(description: Description<'_>) -> String {
    let mut blocks = Vec::new();
    for (number, chapter) in outline(description).iter().enumerate() {
        let level = if number == 0 { "#" } else { "##" };
        let title = if chapter.lead.is_empty() { "Reference" } else { &chapter.lead };
        blocks.push(format!("{level} {}", escaped(title)));
        if number == 0 && !description.identity.version.is_empty() {
            blocks.push(format!("Version {}", escaped(description.identity.version)));
        }
        blocks.push(prose(&chapter.about, ""));
        let usage = match chapter.usage {
            "" => without_escapes(&format!("{} {}", chapter.lead, chapter.synopsis)),
            own => own.lines().map(without_escapes).collect::<Vec<_>>().join("\n"),
        };
        let fence = fence(&usage, 3);
        blocks.push(format!("{fence}text\n{}\n{fence}", usage.trim()));
        for (title, entries) in &chapter.sections {
            blocks.push(format!("{level}# {}", escaped(title)));
            blocks.push(list(entries, ""));
        }
        blocks.push(prose(chapter.footer, ""));
    }
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n") + "\n"
}

fn list(entries: &[Listing], margin: &str) -> String {
    let inside = format!("{margin}  ");
    let item = |entry: &Listing| {
        let text = prose(&entry.text, &inside);
        let colon = if text.is_empty() { "" } else { ": " };
        let line_break = if entry.inner.is_empty() { "" } else { "\n" };
        let inner = list(&entry.inner, &inside);
        format!("{margin}- {}{colon}{text}{line_break}{inner}", code(&entry.label))
    };
    entries.iter().map(item).collect::<Vec<_>>().join("\n")
}

/// Paragraphs, with `margin` before each line but the first.
fn prose(text: &str, margin: &str) -> String {
    let paragraph = |lines: &Vec<String>| {
        lines.iter().map(|line| escaped(line)).collect::<Vec<_>>().join(&format!("\\\n{margin}"))
    };
    paragraphs(text).iter().map(paragraph).collect::<Vec<_>>().join(&format!("\n\n{margin}"))
}

fn code(text: &str) -> String {
    let fence = fence(text, 1);
    let space = if text.is_empty() || text.contains('`') { " " } else { "" };
    format!("{fence}{space}{}{space}{fence}", without_escapes(text))
}

/// At least `least` backticks, and more than any run of them in `text`.
fn fence(text: &str, least: usize) -> String {
    let longest = text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}

/// A line in which nothing is taken for markup.
fn escaped(line: &str) -> String {
    let line = without_escapes(line);
    let text = line.trim_start_matches(' ');
    let mut escaped = "&nbsp;".repeat(line.len() - text.len());
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    for (at, letter) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + letter.len_utf8()..]);
        let is_markup = match letter {
            '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '#' | '|' | '~' | '&' | '$' => true,
            '_' => {
                !before.ends_with(char::is_alphanumeric)
                    || !after.starts_with(char::is_alphanumeric)
            }
            '-' | '+' | '=' => at == 0,
            '.' | ')' => at > 0 && at == digits && (after.is_empty() || after.starts_with(' ')),
            _ => false,
        };
        if is_markup {
            escaped.push('\\');
        }
        escaped.push(letter);
    }
    escaped
}
