//! Conditions as a declaration writes them: `--a,--b`, `not(--a)`, `any_of(--a,--b)`, `outer(--a)`, `()`.

use std::boxed::Box;
use std::format;
use std::string::String;
use std::vec::Vec;

use crate::script::mistake::{Mistake, shown};

/// How deep parentheses may nest.
const DEEPEST_TERM: usize = 8;

#[derive(Clone)]
pub enum Term {
    /// The parameter with this key is given, in an enclosing command if `outer` is set.
    Key {
        key: String,
        outer: bool,
    },
    Not(Box<Term>),
    All(Vec<Term>),
    Any(Vec<Term>),
}

impl Term {
    pub fn read(written: &str) -> Result<Self, Mistake> {
        let mut rest = written;
        match list(&mut rest, 0).filter(|_| rest.is_empty() && !written.is_empty()) {
            Some(each) => Ok(all(each)),
            None => Err(Mistake::new(
                format!("{} is not a condition", shown(written)),
                "write keys, not(KEY), any_of(KEY,KEY) or (), without spaces; for a value, add is=VALUE",
            )),
        }
    }

    /// Shows `visit` each key, and whether it is an enclosing command's.
    pub fn each_key(
        &mut self,
        visit: &mut dyn FnMut(&mut String, &mut bool) -> Result<(), Mistake>,
    ) -> Result<(), Mistake> {
        match self {
            Self::Key { key, outer } => visit(key, outer),
            Self::Not(term) => term.each_key(visit),
            Self::All(each) | Self::Any(each) => {
                each.iter_mut().try_for_each(|term| term.each_key(visit))
            }
        }
    }

    /// Whether it is keys of the command and no more.
    pub fn is_plain(&self) -> bool {
        let is_own = |term: &Self| matches!(term, Self::Key { outer: false, .. });
        is_own(self)
            || matches!(self, Self::All(each) if !each.is_empty() && each.iter().all(is_own))
    }
}

fn all(mut each: Vec<Term>) -> Term {
    if each.len() == 1 { each.remove(0) } else { Term::All(each) }
}

/// Reads terms with commas between them, up to a closing parenthesis or the end.
fn list(rest: &mut &str, depth: usize) -> Option<Vec<Term>> {
    let mut each = Vec::new();
    while !rest.is_empty() && !rest.starts_with(')') {
        if !each.is_empty() {
            *rest = rest.strip_prefix(',')?;
        }
        each.push(term(rest, depth)?);
    }
    Some(each)
}

fn term(rest: &mut &str, depth: usize) -> Option<Term> {
    let word;
    (word, *rest) = rest.split_at(rest.find(['(', ')', ',', '=']).unwrap_or(rest.len()));
    let Some(inside) = rest.strip_prefix('(').filter(|_| depth < DEEPEST_TERM) else {
        return (!word.is_empty()).then(|| Term::Key { key: word.into(), outer: false });
    };
    *rest = inside;
    let each = list(rest, depth + 1)?;
    *rest = rest.strip_prefix(')')?;
    match (word.replace('_', "").to_ascii_lowercase().as_str(), &each[..]) {
        ("", _) => Some(all(each)),
        ("not", [_, ..]) => Some(Term::Not(Box::new(all(each)))),
        ("anyof", [_, ..]) => Some(Term::Any(each)),
        ("outer", [Term::Key { key, .. }]) => Some(Term::Key { key: key.clone(), outer: true }),
        _ => None,
    }
}
