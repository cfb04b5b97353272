//! From a checked declaration to what the engine parses and describes.

use std::boxed::Box;
use std::string::String;
use std::vec::Vec;

use super::declaration::{Block, Member, MemberKind, ScriptDeclaration, Term};
use super::forms::{ManyData, OneDatum};
use super::settings::{MemberSettings, SettingsRef, Written};
use crate::declare::alphabetical;
use crate::engine::describe::{Description, Identity};
use crate::engine::facts::{Facts, Relation, Texts};
use crate::engine::notes::Prose;
use crate::engine::scan::{Builtins, Extents, Line, Syntax};
use crate::raw::slots::built::{Built, Unplaced};
use crate::table::{Clause, Everything, Id, Row, bit};
use crate::types::shape::form::{Counter, Flag, Optional, Plain, Void};
use crate::types::shape::modifier::Choices;
use crate::words::Source;

/// The engine's tables hold `'static` references, and the process is about to end.
fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

/// A script's parser.
pub struct Script {
    pub declaration: &'static ScriptDeclaration,
    pub root: BuiltBlock,
    identity: Identity,
    syntax: &'static Syntax,
}

/// A block, ready for the engine.
pub struct BuiltBlock {
    pub built: &'static Built<SettingsRef>,
    prose: &'static Prose,
    /// Each member's settings, and the block inside it.
    pub members: Vec<(SettingsRef, Option<BuiltBlock>)>,
}

impl Script {
    /// `name` is what help calls it, unless the declaration says.
    pub fn new(declaration: ScriptDeclaration, name: String) -> Self {
        let declaration = keep(declaration);
        let root = assemble(&declaration.root, false);
        let table = root.built.command(root.prose).table();
        let identity = Identity {
            name: declaration.name.as_deref().unwrap_or(name.leak()),
            version: declaration.version.as_deref().unwrap_or_default(),
            dialect: declaration.dialect,
            builtins: Builtins {
                help: !declaration.no_help,
                version: declaration.version.is_some() && !table.is(bit::VERSION),
            },
            order: declaration.sorted_help.then_some(alphabetical as _),
        };
        Self { declaration, root, identity, syntax: keep(Syntax::new::<Everything>(table)) }
    }

    pub fn description(&self) -> Description<'_> {
        Description {
            name: self.identity.name,
            builtins: self.identity.builtins,
            argument_files: self.declaration.argument_files,
            identity: &self.identity,
            root: self.root.built.command(self.root.prose),
        }
    }

    /// These words, as a line of this script.
    pub fn line<'w>(&self, source: Source<'w>) -> Line<'w> {
        let Identity { dialect, builtins, .. } = self.identity;
        let (syntax, extents) = (self.syntax, Extents::NONE);
        Line { source, syntax, dialect, builtins, extents, lenient: false, depth: 0 }
    }
}

fn assemble(block: &'static Block, suboptions: bool) -> BuiltBlock {
    let (mut unplaced, mut members) = (Vec::new(), Vec::new());
    for member in &block.members {
        let inner = member.inner.as_ref().map(|inner| assemble(inner, member.is(bit::NESTED)));
        let settings = keep(settings(member, inner.as_ref()));
        let one = with_form(settings);
        unplaced.push(if let Some(inner) = &inner { one.enclosing(inner.built) } else { one });
        members.push((settings, inner));
    }
    let text = |text: &'static Option<String>| text.as_deref().unwrap_or_default();
    let prose = Prose {
        about: text(&block.about),
        footer: text(&block.footer),
        help: text(&block.help_text),
    };
    BuiltBlock { built: Built::new(&unplaced, suboptions), prose: keep(prose), members }
}

fn settings(member: &'static Member, inner: Option<&BuiltBlock>) -> MemberSettings {
    let written = |word| {
        let (_, value) = member.modifier(word)?;
        Some(Written(if member.is(bit::ARRAY) { value.items() } else { [&*value.text].into() }))
    };
    let choices = member.value_type.as_ref().filter(|_| member.is(bit::CHOICES));
    let default_text = member.text("default_text").or(member.text("default"));
    MemberSettings {
        member,
        texts: Texts {
            variable: member.text("env"),
            default: default_text.filter(|_| member.is(bit::DEFAULT_TEXT)),
            delimiter: member.text("delimiter").and_then(|delimiter| delimiter.chars().next()),
            deprecated: member.text("deprecated"),
            configured: None,
        },
        choices: choices
            .map(|of| Choices(of.choices.iter().map(String::as_str).collect::<Vec<_>>().leak())),
        value_names: member.modifier("value_names").map_or(&[], |(_, names)| names.items().leak()),
        terminator: member.text("terminator"),
        default: written("default").filter(|_| member.is(bit::DEFAULT)),
        implicit: written("implicit"),
        relations: relations(member),
        inner: inner.map(|inner| inner.built.command(inner.prose)),
    }
}

fn with_form(settings: SettingsRef) -> Unplaced<SettingsRef> {
    let member = settings.member;
    let words = member.value_type.as_ref().map_or(1, |value_type| value_type.words());
    let takes_any = member.value_type.as_ref().is_some_and(|it| it.refuses_no_word())
        && !member.is(bit::DELIMITED | bit::RANGE);
    let bits = member.bits | if takes_any { bit::ANY_TEXT | bit::ANY_BYTES } else { 0 };
    let row = Row { name: &member.name, short: member.short, bits, words, ..Row::NONE };
    let new = match (member.kind, &member.value_type) {
        (MemberKind::Flag, _) => Unplaced::new::<Flag<Optional>>,
        (MemberKind::Counter, _) => Unplaced::new::<Counter<Optional>>,
        (_, None) => Unplaced::new::<Void>,
        (_, Some(_)) if member.is(bit::MANY) => Unplaced::new::<ManyData>,
        // So that a flag can toggle it.
        (_, Some(value_type)) if value_type.is_bool() => Unplaced::new::<Plain<bool>>,
        (_, Some(_)) => Unplaced::new::<OneDatum>,
    };
    let facts = Facts { row, relations: settings.relations, ..Facts::NONE };
    new(&member.help, settings, facts)
}

/// A relation has two positions: its own, and that of the value which it may be narrowed to.
fn relations(member: &'static Member) -> Option<&'static Relation> {
    let (mut earlier, mut position) = (None, 0);
    for bond in &member.bonds {
        let ids = bond.keys.iter().map(|key| Id { command: member.is(bit::COMMAND), ..id(key) });
        earlier = Some(keep(Relation {
            action: bond.action,
            keys: ids.collect::<Vec<_>>().leak(),
            clause: bond.condition.as_ref().map(|condition| keep(clause(condition))),
            narrowed: bond.narrowed.is_some(),
            position,
            earlier,
        }));
        position += if bond.is_alias() { 0 } else { 2 };
    }
    earlier
}

fn id(key: &'static str) -> Id {
    match key.as_bytes() {
        [b'-', short] => Id::short(*short),
        _ => Id::long(key.trim_start_matches('-')),
    }
}

fn clause(term: &'static Term) -> Clause {
    let each = |terms: &'static [Term]| &*terms.iter().map(clause).collect::<Vec<_>>().leak();
    match term {
        Term::Key { key, outer: false } => Clause::Own(id(key)),
        Term::Key { key, outer: true } => Clause::Outer(id(key)),
        Term::Not(term) => Clause::Not(keep(clause(term))),
        Term::All(terms) => Clause::All(each(terms)),
        Term::Any(terms) => Clause::Any(each(terms)),
    }
}
