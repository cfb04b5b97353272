//! The lines that say how words are read: `dialect` and `argument_file_format`.

use std::format;
use std::vec::Vec;

use super::lexeme::Lexeme;
use crate::dialect::{Dialect, Prefix, Quoting, SeparateValue};
use crate::script::mistake::Mistake;
use crate::words::files::FileFormat;

const CONSTANTS: &[(&str, Dialect)] = &[
    ("default", Dialect::DEFAULT),
    ("gnu", Dialect::GNU),
    ("posix", Dialect::POSIX),
    ("clap", Dialect::CLAP),
    ("windows", Dialect::WINDOWS),
    ("single_dash", Dialect::SINGLE_DASH),
];

const PREFIXES: &[(&str, Prefix)] = &[
    ("--", Prefix::DoubleDash),
    ("-", Prefix::Dash),
    ("/", Prefix::Slash),
    ("+", Prefix::Plus),
    ("none", Prefix::None),
];

const SEPARATE_VALUES: &[(&str, SeparateValue)] = &[
    ("any", SeparateValue::Any),
    ("warn", SeparateValue::Warn),
    ("not_option_like", SeparateValue::NotOptionLike),
    ("never", SeparateValue::Never),
];

const QUOTINGS: &[(&str, Quoting)] = &[("posix", Quoting::Posix), ("windows", Quoting::Windows)];

const FILE_FORMATS: &[(&str, FileFormat)] = &[
    ("plain", FileFormat::Plain),
    ("lines", FileFormat::Lines),
    ("gcc", FileFormat::Gcc),
    ("msvc", FileFormat::Msvc),
];

#[derive(Clone, Copy)]
enum Adjustment {
    Switch(fn(Dialect, bool) -> Dialect),
    Prefixes(fn(Dialect, &[Prefix]) -> Dialect),
    SeparateValues,
    Quoting,
}

const ADJUSTMENTS: &[(&str, Adjustment)] = &[
    ("long_prefixes", Adjustment::Prefixes(Dialect::long_prefixes)),
    ("short_prefixes", Adjustment::Prefixes(Dialect::short_prefixes)),
    ("separate_values", Adjustment::SeparateValues),
    ("quoting", Adjustment::Quoting),
    ("clusters", Adjustment::Switch(Dialect::clusters)),
    ("abbreviations", Adjustment::Switch(Dialect::abbreviations)),
    ("ignore_case", Adjustment::Switch(Dialect::ignore_case)),
    ("options_first", Adjustment::Switch(Dialect::options_first)),
    ("first_wins", Adjustment::Switch(Dialect::first_wins)),
    ("negative_numbers", Adjustment::Switch(Dialect::negative_numbers)),
    ("short_equals", Adjustment::Switch(Dialect::short_equals)),
    ("colon", Adjustment::Switch(Dialect::colon)),
    ("command_abbreviations", Adjustment::Switch(Dialect::command_abbreviations)),
    ("attached_ends_list", Adjustment::Switch(Dialect::attached_ends_list)),
    ("empty_after_equals", Adjustment::Switch(Dialect::empty_after_equals)),
    ("rest_from_first_item", Adjustment::Switch(Dialect::rest_from_first_item)),
    ("posixly_correct", Adjustment::Switch(Dialect::posixly_correct)),
];

/// What `word`, which is a `what`, stands for.
pub fn look_up<T: Copy>(what: &str, word: &str, known: &[(&str, T)]) -> Result<T, Mistake> {
    let found = known.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
    found
        .map(|(_, value)| *value)
        .ok_or_else(|| Mistake::unknown(what, word, known.iter().map(|(name, _)| *name)))
}

/// Reads the word after `argument_file_format`.
pub fn file_format(word: &str) -> Result<FileFormat, Mistake> {
    look_up("format", word, FILE_FORMATS)
}

/// Reads the words after `dialect`.
pub fn read(words: &[Lexeme]) -> Result<Dialect, Mistake> {
    let [first, later @ ..] = words else {
        return Err(Mistake::new("'dialect' needs a word", "write it as: dialect gnu"));
    };
    match look_up("dialect", &first.text, CONSTANTS) {
        Ok(constant) => later.iter().try_fold(constant, adjust),
        Err(_) if look_up("", first.assignment().0, ADJUSTMENTS).is_ok() => {
            words.iter().try_fold(Dialect::DEFAULT, adjust)
        }
        Err(_) => {
            let known = CONSTANTS.iter().map(|it| it.0).chain(ADJUSTMENTS.iter().map(|it| it.0));
            Err(Mistake::unknown("dialect", first.assignment().0, known))
        }
    }
}

fn adjust(dialect: Dialect, lexeme: &Lexeme) -> Result<Dialect, Mistake> {
    let (word, value) = lexeme.assignment();
    Ok(match (look_up("setting of a dialect", word, ADJUSTMENTS)?, value) {
        (Adjustment::Switch(set), None) => set(dialect, true),
        (Adjustment::Switch(set), Some(value)) => {
            set(dialect, look_up("value", &value.text, &[("true", true), ("false", false)])?)
        }
        (_, None) => {
            let fix = format!("write {word}=VALUE, with no space around the '='");
            return Err(Mistake::new(format!("'{word}' needs a value"), fix));
        }
        (Adjustment::Prefixes(set), Some(value)) => {
            let items = value.items().into_iter().filter(|_| !value.text.is_empty());
            let prefixes = items.map(|item| look_up("prefix", item, PREFIXES));
            set(dialect, &prefixes.collect::<Result<Vec<_>, _>>()?)
        }
        (Adjustment::SeparateValues, Some(value)) => {
            dialect.separate_values(look_up("value", &value.text, SEPARATE_VALUES)?)
        }
        (Adjustment::Quoting, Some(value)) => {
            dialect.quoting(look_up("quoting", &value.text, QUOTINGS)?)
        }
    })
}
