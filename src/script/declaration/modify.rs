//! Adding a modifier to a member.

use std::string::String;
use std::{format, vec};

use super::lexeme::Lexeme;
use super::model::{Bond, Member, add_line};
use super::modifiers::{MODIFIERS, Takes, named};
use super::term::Term;
use crate::engine::facts::Action;
use crate::script::mistake::{Mistake, shown};
use crate::table::bit;

/// Adds the modifier in `lexeme` to `member`.
pub fn apply(member: &mut Member, lexeme: &Lexeme, line: usize) -> Result<(), Mistake> {
    let (word, value) = lexeme.assignment();
    let Some(modifier) = named(word).filter(|_| !lexeme.quoted) else {
        return Err(unknown(lexeme));
    };
    let needs = |example: &str| {
        let fix = format!("write {word}={example}, with no space around the '='");
        Err(Mistake::new(format!("'{word}' needs a value"), fix))
    };
    match (&modifier.takes, &value) {
        (Takes::Nothing | Takes::Rule(_), Some(_)) => {
            let fix = format!("write '{word}' alone, or leave it out");
            return Err(Mistake::new(format!("'{word}' takes no value"), fix));
        }
        (Takes::Text(example), None) => return needs(example),
        (Takes::Details, None) => return needs("\"More\""),
        (Takes::Details, Some(text)) => add_line(&mut member.details, &text.text),
        (Takes::Value(action), value) => match value.as_ref().map(Lexeme::assignment) {
            Some((key, Some(written))) => {
                let bond = match action {
                    Action::Sets => Bond::new(line, *action, vec![key.into()]),
                    _ => conditional(line, *action, key)?,
                };
                member.bonds.push(Bond { value: Some(written.into()), ..bond });
            }
            _ => return needs("--name=VALUE"),
        },
        (Takes::Condition(action), Some(written)) => {
            member.bonds.push(conditional(line, *action, &written.text)?);
        }
        (Takes::Narrowing, None) => return needs("VALUE"),
        (Takes::Narrowing, Some(written)) => match member.bonds.last_mut() {
            Some(Bond { condition: Some(_), narrowed: narrowed @ None, .. }) => {
                *narrowed = Some(written.clone().into());
            }
            _ => {
                let fix = "put it, once, after required_if, default_if, requires or conflicts_with";
                return Err(Mistake::new("'is' has no condition to narrow", fix));
            }
        },
        (Takes::Keys(_) | Takes::Condition(_), None) => return needs("--name,-x"),
        (Takes::Keys(kind), Some(keys)) => {
            let keys = keys.items().into_iter().map(String::from);
            if modifier.bits & bit::RULES != 0 {
                member.bonds.push(Bond::new(line, *kind, keys.collect()));
            } else {
                member.bonds.extend(keys.map(|key| Bond::new(line, *kind, vec![key])));
            }
        }
        _ if member.modifier(word).is_some() => {
            return Err(Mistake::new(format!("'{word}' is given twice"), "remove one"));
        }
        (Takes::Rule(action), None) => member.bonds.push(Bond::new(line, *action, vec![])),
        _ => {}
    }
    member.bits |= modifier.bits;
    if member.modifier(word).is_none() {
        member.modifiers.push((line, modifier, value.unwrap_or_default()));
    }
    Ok(())
}

fn conditional(line: usize, action: Action, written: &str) -> Result<Bond, Mistake> {
    Ok(Bond { condition: Some(Term::read(written)?), ..Bond::new(line, action, vec![]) })
}

fn unknown(lexeme: &Lexeme) -> Mistake {
    match lexeme.assignment().0 {
        _ if lexeme.quoted => Mistake::new(
            format!("{} is a second help text", shown(&lexeme.text)),
            "write one text in one pair of quotes, and a modifier as word=\"its value\"",
        ),
        word @ ("check" | "check_with" | "complete_with" | "configured") => Mistake::new(
            format!("'{word}' needs Rust code"),
            "use 'choices', 'range' or 'env', or test the value in the script",
        ),
        word => Mistake::unknown("modifier", word, MODIFIERS.iter().map(|modifier| modifier.word)),
    }
}
