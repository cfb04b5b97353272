//! The line that declares a parameter or a subcommand.

use std::format;

use super::keys::{WrittenKey, key};
use super::lexeme::Lexeme;
use super::model::Member;
use super::modify;
use crate::script::mistake::{Mistake, shown};
use crate::script::value_type::ValueType;
use crate::table::bit;

/// Reads keys, a type if the kind has one, a help text, and modifiers.
pub fn parameter(
    member: &mut Member,
    words: &[Lexeme],
    malformed: impl Fn(&str) -> Mistake,
) -> Result<(), Mistake> {
    let Some(help) = words.iter().position(|word| word.quoted) else {
        return Err(malformed("needs a help text in quotes"));
    };
    let mut keys = &words[..help];
    if member.is(bit::VALUE) && !member.is(bit::NESTED) {
        match keys {
            [earlier @ .., last] if !earlier.is_empty() && !last.text.starts_with('-') => {
                let value_type = ValueType::named(&last.text)?;
                member.bits |= value_type.bits();
                (member.value_type, keys) = (Some(value_type), earlier);
            }
            _ => return Err(malformed("needs a key and a type before its help text")),
        }
    }
    for written in keys {
        let is_dashed = written.text.starts_with('-');
        match key(&written.text)? {
            _ if member.is(bit::COMMAND) && is_dashed => {
                return Err(malformed("takes a name without dashes"));
            }
            _ if member.is(bit::OPTION) && !is_dashed => {
                let word = shown(&written.text);
                return Err(malformed(&format!("has {word} where -x or --name belongs")));
            }
            WrittenKey::Short(short) if member.short == 0 => member.short = short,
            WrittenKey::Long(name) if member.name.is_empty() => member.name = name.into(),
            _ => {
                let problem = format!("{} is a second key of its kind", shown(&written.text));
                return Err(Mistake::new(problem, "give it after the help text, as alias=KEY"));
            }
        }
    }
    if keys.is_empty() {
        return Err(malformed("needs a key before its help text"));
    }
    member.help.clone_from(&words[help].text);
    words[help + 1..].iter().try_for_each(|word| modify::apply(member, word, member.line))
}
