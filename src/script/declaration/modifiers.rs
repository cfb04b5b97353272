//! The words that may follow a parameter: what each one does, and what it fits.
//!
//! This is the builder's `fit` for scripts. Fitting is judged once the whole parameter has been
//! read, so the order of its modifiers does not matter.

use std::format;
use std::string::String;
use std::vec;

use super::lexeme::Lexeme;
use super::model::{Bond, Member, MemberKind, add_line};
use crate::engine::facts::Action;
use crate::script::mistake::{Mistake, shown};
use crate::table::bit;

/// One modifier.
pub struct ModifierWord {
    pub word: &'static str,
    takes: Takes,
    /// What it adds to the row's bits.
    bits: u64,
    pub fits: Fits,
}

/// What follows a modifier's `=`. Each text is an example.
enum Takes {
    Nothing,
    /// Text, which stays with the member.
    Text(&'static str),
    /// A line of its details.
    Details,
    /// Keys.
    Keys(Action),
}

/// Which members take a modifier, as a test and in words.
pub struct Fits(pub fn(&Member) -> bool, pub &'static str);

const fn word(word: &'static str, takes: Takes, bits: u64, fits: Fits) -> ModifierWord {
    ModifierWord { word, takes, bits, fits }
}

fn is_typed(member: &Member) -> bool {
    member.value_type.is_some()
}

fn is_one_word(member: &Member) -> bool {
    is_typed(member) && !member.is(bit::ARRAY)
}

/// Whether no more than one modifier says what happens when the parameter is left out.
fn has_one_fallback(member: &Member) -> bool {
    (member.bits & (bit::REQUIRED | bit::DEFAULT | bit::DEFAULT_TEXT)).count_ones() <= 1
}

const FLAG: Fits = Fits(|it| it.is(bit::FLAG), "a flag");
const LIST: Fits = Fits(|it| it.is(bit::MANY), "a parameter with 'many'");
const NAMED_LIST: Fits = Fits(
    |it| it.is(bit::MANY) && it.is(bit::OPTION),
    "a named or optionally named parameter with 'many'",
);
const NAMED: Fits =
    Fits(|it| it.is(bit::VALUE) && it.is(bit::OPTION), "a named or optionally named parameter");
const PARAMETER: Fits = Fits(|it| it.is(bit::OPTION | bit::VALUE), "a parameter");
const SPELLED: Fits = Fits(|it| it.is(bit::OPTION | bit::COMMAND), "an option or a subcommand");
const SHOWN: Fits = Fits(
    |it| it.is(bit::OPTION | bit::BARE | bit::COMMAND),
    "an option, a positional parameter or a subcommand",
);

#[rustfmt::skip]
pub static MODIFIERS: &[ModifierWord] = {
    use Takes::{Details, Keys, Nothing, Text};
    &[
        word("default", Text("VALUE"), bit::DEFAULT, Fits(
            |it| (is_typed(it) || it.is(bit::NEGATABLE)) && has_one_fallback(it),
            "a parameter with a value, or a negatable flag, that is not required and has no other default",
        )),
        word("default_text", Text("TEXT"), bit::DEFAULT_TEXT, Fits(
            |it| (is_one_word(it) || it.is(bit::NESTED)) && has_one_fallback(it),
            "a parameter whose value is one word, and that is not required and has no other default",
        )),
        word("required", Nothing, bit::REQUIRED, Fits(
            |it| it.is(bit::OPTION | bit::VALUE),
            "a parameter; for subcommands, write the line 'command_required'",
        )),
        word("many", Nothing, bit::MANY, Fits(
            |it| is_typed(it) && it.is(bit::OPTION | bit::BARE) && !it.is(bit::INNER),
            "a parameter with a value, but no sub-option; to count a flag, declare a 'counter'",
        )),
        word("delimiter", Text(","), bit::DELIMITED, Fits(
            |it| it.is(bit::MANY) && is_one_word(it),
            "a parameter with 'many' whose value is one word",
        )),
        word("implicit", Text("VALUE"), bit::IMPLICIT, Fits(
            |it| is_one_word(it) && it.is(bit::OPTION),
            "a named or optionally named parameter whose value is one word",
        )),
        word("env", Text("VARIABLE"), bit::VARIABLE, Fits(
            |it| it.is(bit::OPTION | bit::VALUE) && !it.is(bit::ARRAY),
            "a flag, a counter, or a parameter whose value is one word",
        )),
        word("range", Text("1..=9"), bit::RANGE, Fits(
            |it| it.value_type.as_ref().is_some_and(|value| value.is_ranged()),
            "a parameter whose type is a number; for others, use 'choices'",
        )),
        word("choices", Text("red,green"), bit::CHOICES, Fits(
            is_one_word,
            "a parameter whose value is one word",
        )),
        word("greedy", Nothing, bit::GREEDY, NAMED_LIST),
        word("allow_empty", Nothing, bit::EMPTY, NAMED_LIST),
        word("trailing", Nothing, bit::TRAILING, LIST),
        word("once", Nothing, bit::ONCE, Fits(
            |it| it.is(bit::OPTION) && it.kind != MemberKind::Counter,
            "a flag or a named parameter",
        )),
        word("global", Nothing, bit::GLOBAL, Fits(
            |it| it.is(bit::OPTION),
            "a flag, a counter or a named parameter",
        )),
        word("attached", Nothing, bit::ATTACHED, NAMED),
        word("separate", Nothing, bit::SEPARATE, NAMED),
        word("negatable", Nothing, bit::NEGATABLE, Fits(
            |it| it.is(bit::FLAG) && !it.name.is_empty(),
            "a flag that has a long name",
        )),
        word("alias", Keys(Action::Alias), 0, SPELLED),
        word("hidden_alias", Keys(Action::HiddenAlias), 0, SPELLED),
        word("details", Details, bit::DETAILS, Fits(|_| true, "")),
        word("hide", Text("default,choices,variable"), bit::UNLISTED, PARAMETER),
        word("folder", Nothing, bit::FOLDER, Fits(
            |it| is_typed(it) && it.is(bit::OPTION | bit::BARE),
            "a parameter whose value is typed on the command line",
        )),
        word("value_names", Text("WIDTH,HEIGHT"), bit::VALUE_NAME, Fits(
            |it| it.is(bit::ARRAY),
            "a parameter whose type is an array; for one word, use 'value_name'",
        )),
        word("hidden", Nothing, bit::HIDDEN, SHOWN),
        word("deprecated", Text("\"Why\""), bit::DEPRECATED, SHOWN),
        word("heading", Text("\"Heading\""), bit::GROUP, SHOWN),
        word("value_name", Text("NAME"), bit::VALUE_NAME, Fits(
            |it| it.is(bit::VALUE) && it.is(bit::OPTION | bit::BARE),
            "a parameter whose value is typed on the command line",
        )),
        word("chooses_color", Nothing, bit::COLOUR, Fits(
            |it| it.is(bit::FLAG) || (it.kind == MemberKind::Named && !it.is_several()),
            "a flag, or a named parameter with one value of one word",
        )),
        word("shows_help", Nothing, bit::HELP, FLAG),
        word("shows_version", Nothing, bit::VERSION, FLAG),
        word("default_command", Nothing, bit::DEFAULT_COMMAND, Fits(
            |it| it.is(bit::COMMAND),
            "a subcommand",
        )),
        word("conflicts_with", Keys(Action::Conflicts), bit::RULES, PARAMETER),
        word("requires", Keys(Action::Requires), bit::RULES, PARAMETER),
        word("sets", Keys(Action::Sets), bit::EFFECT, FLAG),
        word("clears", Keys(Action::Clears), bit::EFFECT, FLAG),
        word("toggles", Keys(Action::Toggles), bit::EFFECT, FLAG),
        // These say what the script is handed, and so have no part in the builder.
        word("variable", Text("name"), 0, PARAMETER),
        word("source", Nothing, 0, PARAMETER),
        word("as_arguments", Nothing, 0, LIST),
    ]
};

/// The modifier with this word.
pub fn named(word: &str) -> Option<&'static ModifierWord> {
    MODIFIERS.iter().find(|modifier| modifier.word == word)
}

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
        (Takes::Nothing, Some(_)) => {
            let fix = format!("write '{word}' alone, or leave it out");
            return Err(Mistake::new(format!("'{word}' takes no value"), fix));
        }
        (Takes::Text(example), None) => return needs(example),
        (Takes::Details, None) => return needs("\"More\""),
        (Takes::Details, Some(text)) => add_line(&mut member.details, &text.text),
        (Takes::Keys(Action::Sets), value) => match value.as_ref().map(Lexeme::assignment) {
            Some((key, Some(written))) => {
                let bond = Bond::new(line, Action::Sets, vec![key.into()]);
                member.bonds.push(Bond { written, ..bond });
            }
            _ => return needs("--name=VALUE"),
        },
        (Takes::Keys(_), None) => return needs("--name,-x"),
        (Takes::Keys(kind), Some(keys)) => {
            let keys = keys.items().into_iter().map(String::from);
            if modifier.bits == bit::RULES {
                member.bonds.push(Bond::new(line, *kind, keys.collect()));
            } else {
                member.bonds.extend(keys.map(|key| Bond::new(line, *kind, vec![key])));
            }
        }
        _ if member.modifier(word).is_some() => {
            return Err(Mistake::new(format!("'{word}' is given twice"), "remove one"));
        }
        _ => {}
    }
    member.bits |= modifier.bits;
    if member.modifier(word).is_none() {
        member.modifiers.push((line, modifier, value.unwrap_or_default()));
    }
    Ok(())
}

fn unknown(lexeme: &Lexeme) -> Mistake {
    match lexeme.assignment().0 {
        _ if lexeme.quoted => Mistake::new(
            format!("{} is a second help text", shown(&lexeme.text)),
            "write one text in one pair of quotes, and a modifier as word=\"its value\"",
        ),
        word @ ("check" | "complete_with") => Mistake::new(
            format!("'{word}' takes a Rust function"),
            "use 'choices' or 'range', or test the value in the script",
        ),
        word => Mistake::unknown("modifier", word, MODIFIERS.iter().map(|modifier| modifier.word)),
    }
}
