//! Asking at the terminal for a required value.

use std::io::{self, IsTerminal};
use std::string::String;

use super::output::{Stream, print};
use crate::error::{Message, Speller};
use crate::fill::Question;
use crate::table::Everything;
use crate::text::{Style, Word};
use crate::words::process;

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
                pen.put(" ");
                Message::<Everything>::new(error, "").write(pen);
                pen.line("\n");
            }
            pen.put(question.help);
            pen.put(if question.help.is_empty() { "(" } else { " (" });
            pen.style(Style::Literal);
            speller.name(question.row, "", pen);
            pen.style(Style::Plain);
            pen.put("): ");
        });
        let mut line = String::new();
        if asked.and_then(|()| io::stdin().read_line(&mut line)).ok().is_none_or(|read| read == 0) {
            let _ = print(Stream::Error, &|pen| pen.line("\n"));
            return None;
        }
        match line.trim_end_matches(['\r', '\n']) {
            "" => refusal = None,
            answer => return Some(process::keep(answer.into())),
        }
    }
}
