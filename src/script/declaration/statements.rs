//! The words that may start a line.

use std::string::String;

use super::model::{Block, MemberKind, ScriptDeclaration};
use crate::engine::facts::Action;
use crate::table::bit;

/// What a line does.
pub enum Statement {
    /// Adds a parameter or a subcommand. The text is an example of what follows the word.
    Member(MemberKind, &'static str),
    Rule(Action),
    /// Adds a row without keys that has these bits.
    Mark(u64),
    Group,
    End,
    /// Adds a line to a text of the program or the subcommand.
    Prose(fn(&mut Block) -> &mut Option<String>),
    /// Says something of the whole program, in one word. The text is an example.
    Word(fn(&mut ScriptDeclaration) -> &mut Option<String>, &'static str),
    /// Turns something on for the whole program.
    Switch(fn(&mut ScriptDeclaration) -> &mut bool),
    Dialect,
    FileFormat,
    Booleans,
}

#[rustfmt::skip]
pub static STATEMENTS: &[(&str, Statement)] = {
    use Statement::{Booleans, Dialect, End, FileFormat, Group, Mark, Member, Prose, Rule, Switch, Word};
    &[
        ("flag", Member(MemberKind::Flag, "-l --loud \"Shout\"")),
        ("counter", Member(MemberKind::Counter, "-v --verbose \"Say more\"")),
        ("named", Member(MemberKind::Named, "-n --times u32 \"How often\"")),
        ("optionally_named", Member(MemberKind::OptionallyNamed, "-w --who str \"Whom to greet\"")),
        ("positional", Member(MemberKind::Positional, "file path \"What to read\"")),
        ("setting", Member(MemberKind::Setting, "level u8 \"How hard to try\"")),
        ("suboptions", Member(MemberKind::Suboptions, "-o --options \"How to mount\"")),
        ("command", Member(MemberKind::Command, "add \"Add a task\"")),
        ("group", Group),
        ("end", End),
        ("exactly_one_of", Rule(Action::ExactlyOne)),
        ("at_least_one_of", Rule(Action::AtLeastOne)),
        ("at_most_one_of", Rule(Action::AtMostOne)),
        ("command_required", Rule(Action::NeedsCommand)),
        ("help_when_empty", Mark(bit::WHEN_EMPTY)),
        ("about", Prose(|block| &mut block.about)),
        ("details", Prose(|block| &mut block.details)),
        ("usage", Prose(|block| &mut block.usage)),
        ("footer", Prose(|block| &mut block.footer)),
        ("help_text", Prose(|block| &mut block.help_text)),
        ("name", Word(|all| &mut all.name, "greet")),
        ("version", Word(|all| &mut all.version, "1.2.0")),
        ("default_arguments", Word(|all| &mut all.default_arguments, "GREET_OPTIONS")),
        ("no_help", Switch(|all| &mut all.no_help)),
        ("multicall", Switch(|all| &mut all.multicall)),
        ("sorted_help", Switch(|all| &mut all.sorted_help)),
        ("prompt_missing", Switch(|all| &mut all.prompt_missing)),
        ("argument_files", Switch(|all| &mut all.argument_files)),
        ("argument_file_format", FileFormat),
        ("dialect", Dialect),
        ("prefix", Word(|all| &mut all.prefix, "opt_")),
        ("booleans", Booleans),
    ]
};
