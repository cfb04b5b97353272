//! What `--completions` and `--manual` do: answer, and end the process before the program runs.

use super::output;
use crate::engine::describe::Description;
use crate::engine::scan::{Cursor, Line, Token};
use crate::render;
use crate::table::bit;

#[cfg(feature = "completions")]
pub fn completions(description: Description<'_>, line: Line<'_>) {
    use crate::FromWord;

    if render::asks_for_candidates(line) {
        let answer = render::answer(description, line);
        output::exit(0, &|pen| pen.put(&answer));
    }
    let value = find("completions", line).map(|cursor| cursor.value);
    if let Some(Ok(shell)) = value.map(render::Shell::from_word) {
        output::exit(0, &|pen| render::script(description, shell, pen));
    }
}

#[cfg(feature = "manual")]
pub fn manual(description: Description<'_>, line: Line<'_>) {
    let Some(mut cursor) = find("manual", line) else { return };
    // The program does not run, so a format in the next word can mean nothing else.
    let alone = cursor.given == crate::engine::scan::Given::Alone;
    let format =
        if alone { line.source.read(&mut cursor.next) } else { Some(cursor.value.as_bytes()) };
    let text = match format {
        Some(b"markdown") => render::markdown(description),
        _ if alone || format == Some(b"roff") => {
            if let Err(fault) = render::date() {
                output::exit(2, &|pen| {
                    pen.styled(crate::text::Style::Error, "error:");
                    pen.byte(b' ');
                    pen.put(&fault);
                    pen.newline();
                });
            }
            render::roff(description)
        }
        _ => return,
    };
    output::exit(0, &|pen| pen.put(&text));
}

/// A cursor on the program's own option with this name, unless the line has a mistake or asks for
/// help before it. Those, and a wrong value, are left for the parse to report.
fn find<'w>(name: &str, mut line: Line<'w>) -> Option<Cursor<'w>> {
    if line.dialect.posixly_correct && std::env::var_os("POSIXLY_CORRECT").is_some() {
        line.dialect = line.dialect.options_first(true);
    }
    let mut cursor = Cursor::new(&line);
    loop {
        match cursor.advance() {
            Token::End | Token::Fault(_) => return None,
            Token::Option if cursor.hit.row.is(bit::HELP | bit::VERSION) => return None,
            Token::Option if cursor.hit.depth == 0 && cursor.hit.row.name == name => {
                return Some(cursor);
            }
            _ => {}
        }
    }
}
