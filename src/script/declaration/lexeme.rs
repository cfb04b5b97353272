//! Splitting one line of a declaration.
//!
//! [`split`](crate::split) forgets what was quoted. Here that tells a help text from a modifier, so
//! that a forgotten text is a mistake, and a comma in a choice from one between two choices.

use std::format;
use std::string::String;
use std::vec::Vec;

use crate::script::mistake::Mistake;

/// One word of a line, without its quotes.
#[derive(Clone, Debug, Default)]
pub struct Lexeme {
    pub text: String,
    /// Whether it starts with a quote.
    pub quoted: bool,
    /// Where `text` has a `,` or an `=` that was not in quotes.
    marks: Vec<usize>,
}

impl Lexeme {
    fn offsets(&self, mark: u8) -> impl Iterator<Item = usize> {
        self.marks.iter().copied().filter(move |at| self.text.as_bytes()[*at] == mark)
    }

    /// What comes before its first `=`, and what comes after that.
    pub fn assignment(&self) -> (&str, Option<Self>) {
        let Some(at) = self.offsets(b'=').next() else { return (&self.text, None) };
        let marks = self.marks.iter().filter_map(|mark| mark.checked_sub(at + 1)).collect();
        (&self.text[..at], Some(Self { text: self.text[at + 1..].into(), quoted: false, marks }))
    }

    /// Its parts between commas.
    pub fn items(&self) -> Vec<&str> {
        let mut start = 0;
        let ends = self.offsets(b',').chain([self.text.len()]);
        ends.map(|end| &self.text[core::mem::replace(&mut start, end + 1)..end]).collect()
    }
}

/// The words of a line, up to a comment.
pub fn lexemes(line: &str) -> Result<Vec<Lexeme>, Mistake> {
    let (mut all, mut current) = (Vec::new(), None);
    let mut letters = line.chars().peekable();
    while let Some(letter) = letters.next() {
        if letter.is_whitespace() {
            all.extend(current.take());
            continue;
        }
        if letter == '#' && current.is_none() {
            break;
        }
        let quoted = matches!(letter, '"' | '\'');
        let word = current.get_or_insert_with(|| Lexeme { quoted, ..Lexeme::default() });
        match letter {
            '"' | '\'' => loop {
                match letters.next() {
                    Some(inside) if inside == letter => break,
                    Some('\\') if letter == '"' => {
                        let escaped = letters.next_if(|next| matches!(next, '"' | '\\'));
                        word.text.push(escaped.unwrap_or('\\'));
                    }
                    Some(inside) => word.text.push(inside),
                    None => {
                        let fix =
                            "close it on the same line; inside double quotes, write \\\" and \\\\";
                        return Err(Mistake::new(format!("the quote {letter} is not closed"), fix));
                    }
                }
            },
            '“' | '”' | '„' | '‘' | '’' | '«' | '»' => {
                let problem = format!("{letter} is a typographic quote");
                return Err(Mistake::new(problem, "write a plain \" in its place"));
            }
            ',' | '=' => {
                word.marks.push(word.text.len());
                word.text.push(letter);
            }
            _ => word.text.push(letter),
        }
    }
    all.extend(current);
    Ok(all)
}
