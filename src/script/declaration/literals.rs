//! The values that a declaration writes out, converted as a typed word would be.

use std::collections::BTreeSet;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::dialect::look_up;
use super::lexeme::Lexeme;
use super::model::Member;
use crate::engine::notes::{Count, Hide};
use crate::script::bounds::bounds;
use crate::script::datum::Datum;
use crate::script::mistake::{Mistake, shown};
use crate::script::value_type::ValueType;
use crate::table::bit;

const NOTES: &[(&str, Hide)] =
    &[("default", Hide::Default), ("choices", Hide::Choices), ("variable", Hide::Variable)];

/// Whether every language takes `text` as the name of a variable.
pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| !first.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// Holds the text after a statement or a modifier to the form that this `word` demands.
pub fn hold_to_form(word: &str, text: &str) -> Result<(), &'static str> {
    match word {
        "prefix" if !text.is_empty() && !is_identifier(text) => {
            Err("takes ASCII letters, digits and '_', and no digit first")
        }
        "env" | "default_arguments" if text.is_empty() || text.contains(['=', '$', ' ']) => {
            Err("takes the name of a variable, without a '$'")
        }
        "hyphen_values" if !matches!(text, "" | "true" | "false") => Err("takes true or false"),
        "delimiter" if text.chars().count() != 1 => Err("takes one character"),
        "name" | "version" | "variable" | "value_name" | "choices" | "terminator"
            if text.is_empty() =>
        {
            Err("is empty")
        }
        _ => Ok(()),
    }
}

/// Gives the member's type its constraints, and converts its default and its implicit value.
pub fn convert(member: &mut Member) -> Result<(), Mistake> {
    for (line, modifier, value) in &member.modifiers {
        let word = modifier.word;
        hold_to_form(word, &value.text).map_err(|problem| {
            Mistake::new(format!("'{word}' {problem}"), "change what follows the '='").at(*line)
        })?;
        match (word, &mut member.value_type) {
            ("range", Some(value_type)) => {
                value_type.restrict_to_range(&value.text).map_err(|mistake| mistake.at(*line))?;
            }
            ("choices", Some(value_type)) => {
                choices(value_type, value).map_err(|mistake| mistake.at(*line))?;
            }
            ("value_names", Some(value_type))
                if value.items().len() != value_type.words().into() =>
            {
                let problem = format!("'value_names' needs {} names here", value_type.words());
                return Err(Mistake::new(problem, "part them with commas").at(*line));
            }
            ("count", _) => {
                let range = bounds::<u32>(&value.text, word).map_err(|it| it.at(*line))?;
                member.count = Some(Count::new(range));
            }
            ("hide", _) => {
                for note in value.items() {
                    member.unlisted |=
                        look_up("note", note, NOTES).map_err(|it| it.at(*line))?.bit();
                }
            }
            _ => {}
        }
    }
    // A default with a delimiter in it is meant as several items, which only a text can be.
    if member.is(bit::DEFAULT) && member.is(bit::DELIMITED) {
        member.bits ^= bit::DEFAULT | bit::DEFAULT_TEXT;
    }
    let literal = |word| {
        let (line, written) = member.modifier(word)?;
        Some(value_for(member, written, word).map_err(|mistake| mistake.at(line)))
    };
    let text = member.modifier("default_text").or(member.modifier("default"));
    match (text, &member.value_type) {
        (Some((line, text)), Some(value_type)) if member.is(bit::DEFAULT_TEXT) => {
            let delimiter = member.text("delimiter").unwrap_or("\n");
            for item in text.text.split(delimiter) {
                value_type.literal(item, "default").map_err(|mistake| mistake.at(line))?;
            }
        }
        _ => {}
    }
    let default = if member.is(bit::DEFAULT) { literal("default").transpose()? } else { None };
    (member.default, member.implicit) = (default, literal("implicit").transpose()?);
    Ok(())
}

fn choices(value_type: &mut ValueType, written: &Lexeme) -> Result<(), Mistake> {
    let (choices, mut seen) = (written.items(), BTreeSet::new());
    for choice in &choices {
        value_type.literal(choice, "choices")?;
        if !seen.insert(choice) {
            return Err(Mistake::new(format!("{} is a choice twice", shown(choice)), "remove one"));
        }
    }
    if written.text.ends_with(',') && choices.last() == Some(&"") {
        return Err(Mistake::new("'choices' ends with a comma", "put no space after the commas"));
    }
    value_type.choices = choices.into_iter().map(String::from).collect();
    Ok(())
}

/// What `written` is worth as one value of `member`. `word` is the modifier that holds it.
pub fn value_for(member: &Member, written: &Lexeme, word: &str) -> Result<Datum<'static>, Mistake> {
    let Some(value_type) = &member.value_type else {
        return ValueType::named("bool")?.literal(&written.text, word);
    };
    if !member.is(bit::ARRAY) {
        return value_type.literal(&written.text, word);
    }
    let items = written.items();
    if items.len() != usize::from(value_type.words()) {
        let problem = format!("'{word}' needs {} values here", value_type.words());
        return Err(Mistake::new(problem, "part them with commas"));
    }
    let items = items.into_iter().map(|item| value_type.literal(item, word));
    items.collect::<Result<Vec<_>, _>>().map(Datum::Several)
}
