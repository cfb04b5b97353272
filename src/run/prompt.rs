//! Asking at the terminal for a required value.

use std::io::{self, BufRead, IsTerminal};
use std::vec::Vec;

use super::output::{Stream, print};
use crate::engine::fill::Question;
use crate::error::{Message, Speller};
use crate::table::Everything;
use crate::text::{Style, Word};

/// Asks until a line is typed. Gives up at once without a terminal, and at the end of input.
pub fn ask(question: Question<'_>, speller: Speller<Everything>) -> Option<Word<'static>> {
    if !io::stdin().is_terminal() || !io::stderr().is_terminal() {
        return None;
    }
    let mut refusal = question.refusal;
    loop {
        let asked = print(Stream::Error, &|pen| {
            if let Some(error) = refusal {
                pen.styled(Style::Error, "error:");
                pen.byte(b' ');
                Message::<Everything>::new(error, "").write(pen);
                pen.newline();
            }
            pen.put(question.help);
            pen.put(if question.help.is_empty() { "(" } else { " (" });
            pen.style(Style::Literal);
            speller.name(question.row, "", pen);
            pen.style(Style::Plain);
            pen.put("): ");
        });
        let Some(answer) = asked.ok().and_then(|()| read_line()) else {
            // The error that follows starts on a line of its own, if it can be shown at all.
            let _ = print(Stream::Error, &|pen| pen.newline());
            return None;
        };
        if !answer.is_empty() {
            return Some(Word::raw(answer.leak()));
        }
        refusal = None;
    }
}

/// A line without its end. It is bytes, as any word is: a path need not be UTF-8.
fn read_line() -> Option<Vec<u8>> {
    let mut line = Vec::new();
    io::stdin().lock().read_until(b'\n', &mut line).ok()?;
    // A line that the end of input cuts short was given up, not entered.
    let line = line.strip_suffix(b"\n")?;
    Some(line.strip_suffix(b"\r").unwrap_or(line).to_vec())
}
