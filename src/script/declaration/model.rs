//! What a declaration says.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::lexeme::Lexeme;
use super::modifiers::ModifierWord;
use super::term::Term;
use crate::dialect::Dialect;
use crate::engine::facts::Action;
use crate::engine::notes::Count;
use crate::script::datum::Datum;
use crate::script::value_type::ValueType;
use crate::table::bit;
use crate::words::files::FileFormat;

/// A whole script's.
#[derive(Default)]
pub struct ScriptDeclaration {
    pub name: Option<String>,
    pub version: Option<String>,
    pub dialect: Dialect,
    pub no_help: bool,
    pub multicall: bool,
    pub sorted_help: bool,
    pub prompt_missing: bool,
    pub argument_files: bool,
    pub argument_file_format: FileFormat,
    pub default_arguments: Option<String>,
    pub prefix: Option<String>,
    /// The words for true and for false.
    pub booleans: Option<[String; 2]>,
    pub root: Block,
}

impl ScriptDeclaration {
    /// What every variable starts with.
    pub fn prefix(&self) -> &str {
        self.prefix.as_deref().unwrap_or("arg_")
    }
}

/// The program, a subcommand or a list of sub-options.
#[derive(Default)]
pub struct Block {
    pub about: Option<String>,
    pub details: Option<String>,
    pub usage: Option<String>,
    pub footer: Option<String>,
    pub help_text: Option<String>,
    /// In the order of their rows. A group's members are among them.
    pub members: Vec<Member>,
}

impl Block {
    /// Ends it on this line. The table keeps a command's details and usage in a row without keys.
    pub fn close(&mut self, line: usize) {
        if self.details.is_some() || self.usage.is_some() {
            let (help, details) = (self.usage.take().unwrap_or_default(), self.details.take());
            self.members.push(Member {
                line,
                bits: bit::DETAILS,
                help,
                details,
                ..Member::default()
            });
        }
    }

    /// Whether a member at any depth has one of these bits.
    pub fn has(&self, bits: u64) -> bool {
        let is_inside = |member: &Member| member.inner.as_ref().is_some_and(|it| it.has(bits));
        self.members.iter().any(|member| member.is(bits) || is_inside(member))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MemberKind {
    Flag,
    Counter,
    Named,
    OptionallyNamed,
    Positional,
    Setting,
    Suboptions,
    Command,
    /// A rule that belongs to no one parameter, or something else that the table keeps of a command.
    #[default]
    Rule,
}

impl MemberKind {
    /// Its share of a row's bits.
    pub const fn bits(self) -> u64 {
        match self {
            Self::Flag => bit::OPTION | bit::FLAG,
            Self::Counter => bit::OPTION,
            Self::Named => bit::OPTION | bit::VALUE,
            Self::OptionallyNamed => bit::OPTION | bit::VALUE | bit::BARE,
            Self::Positional => bit::VALUE | bit::BARE,
            Self::Setting => bit::VALUE,
            Self::Suboptions => bit::OPTION | bit::VALUE | bit::NESTED,
            Self::Command => bit::COMMAND,
            Self::Rule => 0,
        }
    }
}

/// A parameter, a subcommand or a rule: one row of the table.
#[derive(Default)]
pub struct Member {
    pub line: usize,
    pub kind: MemberKind,
    /// The short key, or zero.
    pub short: u8,
    /// The long name, or empty.
    pub name: String,
    pub help: String,
    pub details: Option<String>,
    /// `None` if it takes no value of its own.
    pub value_type: Option<ValueType>,
    pub bits: u64,
    /// Each modifier as it was written, with its line and its value.
    pub modifiers: Vec<(usize, &'static ModifierWord, Lexeme)>,
    /// That of the group that it is in, or empty.
    pub group: String,
    /// The notes that help leaves out, as bits.
    pub unlisted: u8,
    pub count: Option<Count>,
    pub bonds: Vec<Bond>,
    pub inner: Option<Block>,
    pub default: Option<Datum<'static>>,
    pub implicit: Option<Datum<'static>>,
    /// Its variable, without the prefix.
    pub variable: String,
}

impl Member {
    /// Whether it has one of these bits.
    pub fn is(&self, bits: u64) -> bool {
        self.bits & bits != 0
    }

    /// The line and the value of the modifier with this word.
    pub fn modifier(&self, word: &str) -> Option<(usize, &Lexeme)> {
        let found = self.modifiers.iter().find(|(_, modifier, _)| modifier.word == word);
        found.map(|(line, _, value)| (*line, value))
    }

    /// The value of the modifier with this word.
    pub fn text(&self, word: &str) -> Option<&str> {
        self.modifier(word).map(|(_, value)| value.text.as_str())
    }

    /// Whether its variable is a list.
    pub fn is_several(&self) -> bool {
        self.is(bit::MANY | bit::ARRAY)
    }

    /// Its key, as a declaration writes it.
    pub fn spelling(&self) -> String {
        match self.name.as_str() {
            "" => format!("-{}", char::from(self.short)),
            name if self.is(bit::OPTION) => format!("--{name}"),
            name => name.into(),
        }
    }
}

/// What ties a member to other keys.
#[derive(Clone)]
pub struct Bond {
    pub line: usize,
    pub action: Action,
    /// The keys as they were written; once they have been looked up, their members' own.
    pub keys: Vec<String>,
    /// Its condition. Once it is looked up, `keys` has those of its keys that are the command's own, and
    /// it is dropped if it says no more.
    pub condition: Option<Term>,
    /// What `sets` or `default_if` gives.
    pub value: Option<Operand>,
    /// The value that `is` narrows the condition to.
    pub narrowed: Option<Operand>,
}

/// A value in a bond.
#[derive(Clone)]
pub struct Operand {
    pub written: Lexeme,
    /// Absent until its type is known.
    pub datum: Datum<'static>,
}

impl From<Lexeme> for Operand {
    fn from(written: Lexeme) -> Self {
        Self { written, datum: Datum::Absent }
    }
}

impl Bond {
    pub fn new(line: usize, action: Action, keys: Vec<String>) -> Self {
        Self { line, action, keys, condition: None, value: None, narrowed: None }
    }

    /// Whether its one key is a new one, and names no other member.
    pub fn is_alias(&self) -> bool {
        matches!(self.action, Action::Alias | Action::HiddenAlias)
    }
}

/// Adds a line to a text.
pub fn add_line(text: &mut Option<String>, line: &str) {
    match text {
        Some(earlier) => earlier.extend(["\n", line]),
        None => *text = Some(line.into()),
    }
}
