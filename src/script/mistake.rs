//! What is wrong with a declaration.

use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use crate::render::Closest;
use crate::text::{Pen, Style, Word};

/// One mistake, and how to mend it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// Counted from 1. `None` if the whole declaration is at fault, or the line is not yet known.
    pub line: Option<usize>,
    pub problem: String,
    pub fix: String,
}

impl Mistake {
    pub fn new(problem: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { line: None, problem: problem.into(), fix: fix.into() }
    }

    /// A word that is none of the `known` ones. The fix names the closest, or else all.
    pub fn unknown<'k>(what: &str, word: &str, known: impl IntoIterator<Item = &'k str>) -> Self {
        let known: Vec<_> = known.into_iter().collect();
        let mut closest = Closest::to(word.as_bytes());
        known.iter().for_each(|name| closest.consider(name, *name));
        let fix = match closest.found {
            Some(name) => format!("did you mean {}?", shown(name)),
            None if !(1..=60).contains(&known.len()) => format!("name a {what} that is declared"),
            None => format!("use one of: {}", known.join(", ")),
        };
        Self::new(format!("unknown {what} {}", shown(word)), fix)
    }

    /// Puts it on this line, unless it has one.
    pub fn at(self, line: usize) -> Self {
        Self { line: self.line.or(Some(line)), ..self }
    }

    /// Writes it, as a mistake in the file or variable called `origin`.
    pub fn write(&self, origin: &[u8], pen: &mut Pen<'_, '_>) {
        pen.styled(Style::Error, "error:");
        pen.put(" ");
        pen.escaped(origin, usize::MAX);
        pen.put(&self.line.map_or(String::new(), |line| format!(":{line}")));
        pen.put(": ");
        pen.put(&self.problem);
        pen.put("\n  ");
        pen.styled(Style::Tip, "tip:");
        pen.put(" ");
        pen.put(&self.fix);
        pen.newline();
    }
}

/// A piece of a declaration, quoted and made harmless for a message.
pub fn shown(text: impl AsRef<[u8]>) -> String {
    ["'", &Word::raw(text.as_ref()).to_string(), "'"].concat()
}
