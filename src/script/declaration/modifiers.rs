//! The words that may follow a parameter: what each one does, and what it fits.
//!
//! This is the builder's `fit` for scripts. Fitting is judged once the whole parameter has been
//! read, so the order of its modifiers does not matter.

use super::model::{Member, MemberKind};
use crate::engine::facts::Action;
use crate::table::bit;

/// One modifier.
pub struct ModifierWord {
    pub word: &'static str,
    pub takes: Takes,
    /// What it adds to the row's bits.
    pub bits: u64,
    pub fits: Fits,
}

/// What follows a modifier's `=`. Each text is an example.
pub enum Takes {
    Nothing,
    /// Text, which stays with the member.
    Text(&'static str),
    /// `true`, which may be left out, or `false`.
    Truth,
    /// A line of its details.
    Details,
    /// Keys.
    Keys(Action),
    /// A condition.
    Condition(Action),
    /// A key or a condition, `=`, and a value.
    Value(Action),
    /// The value that the condition before it asks for.
    Narrowing,
    /// Nothing, and it is a rule.
    Rule(Action),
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
const COMMAND: Fits = Fits(|it| it.is(bit::COMMAND), "a subcommand");
const TYPED_IN: Fits = Fits(
    |it| is_typed(it) && it.is(bit::OPTION | bit::BARE),
    "a parameter whose value is typed on the command line",
);
const SHOWN: Fits = Fits(
    |it| it.is(bit::OPTION | bit::BARE | bit::COMMAND),
    "an option, a positional parameter or a subcommand",
);

#[rustfmt::skip]
pub static MODIFIERS: &[ModifierWord] = {
    use Takes::{Condition, Details, Keys, Narrowing, Nothing, Rule, Text, Truth, Value};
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
        word("verbatim", Nothing, bit::VERBATIM | bit::TRAILING, LIST),
        word("terminator", Text(";"), bit::TERMINATED | bit::GREEDY, LIST),
        word("count", Text("1..=3"), bit::COUNTED | bit::RANGE, LIST),
        word("external", Nothing, bit::EXTERNAL | bit::TRAILING, Fits(
            |it| it.kind == MemberKind::Positional && it.is(bit::MANY) && is_one_word(it),
            "a positional parameter with 'many' whose value is one word",
        )),
        word("last", Nothing, bit::LAST, Fits(
            |it| it.kind == MemberKind::Positional,
            "a positional parameter",
        )),
        word("hyphen_values", Truth, bit::HYPHEN, TYPED_IN),
        word("require_equals", Nothing, bit::EQUALS | bit::ATTACHED, NAMED),
        word("next_word", Nothing, bit::NEXT_WORD, Fits(
            |it| it.is(bit::IMPLICIT),
            "a parameter with 'implicit'",
        )),
        word("ends_lists", Nothing, bit::ENDS_LISTS, COMMAND),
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
        word("folder", Nothing, bit::FOLDER, TYPED_IN),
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
        word("default_command", Nothing, bit::DEFAULT_COMMAND, COMMAND),
        word("lifts_requirements", Rule(Action::Lifts), bit::RULES | bit::CONDITION, COMMAND),
        word("excludes_arguments", Rule(Action::Excludes), bit::RULES | bit::CONDITION, COMMAND),
        word("conflicts_with", Condition(Action::Conflicts), bit::RULES, PARAMETER),
        word("requires", Condition(Action::Requires), bit::RULES, PARAMETER),
        word("required_if", Condition(Action::RequiredIf), bit::RULES, Fits(
            |it| PARAMETER.0(it) && !it.is(bit::REQUIRED | bit::DEFAULT | bit::DEFAULT_TEXT),
            "a parameter that is not required and has no default",
        )),
        word("default_if", Value(Action::DefaultIf), bit::RULES, Fits(
            |it| it.is(bit::FLAG) || (is_typed(it) && !it.is(bit::MANY)),
            "a flag, or a parameter with one value",
        )),
        word("is", Narrowing, 0, PARAMETER),
        word("overrides_with", Keys(Action::Overrides), bit::RULES | bit::OVERRIDES, PARAMETER),
        word("sets", Value(Action::Sets), bit::EFFECT, FLAG),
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
