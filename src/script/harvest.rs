//! From a result to the script's variables.

use std::collections::BTreeSet;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::assemble::{BuiltBlock, Script};
use super::datum::Datum;
use super::declaration::MemberKind;
use super::language::Assignment;
use super::settings::{AnyValue, SettingsRef};
use crate::engine::scan::{Item, Walk};
use crate::raw::slots::built::BuiltView;
use crate::raw::slots::{Tag, ValueLayout, View};
use crate::table::bit;
use crate::ty::Forgets;
use crate::value::Input;

type ScriptView<'a, 'w> = BuiltView<'a, 'w, SettingsRef>;

#[derive(Default)]
struct Harvest<'a, 'w> {
    assignments: Vec<Assignment<'w>>,
    /// The names of the chosen subcommands.
    route: Vec<&'static str>,
    /// The subcommands that were not chosen.
    passed: Vec<&'a BuiltBlock>,
}

/// Every variable of the script, with its value. Without `slots`, they are all empty.
pub fn harvest<'w>(script: &Script, slots: Option<ScriptView<'_, 'w>>) -> Vec<Assignment<'w>> {
    let mut harvest = Harvest::default();
    harvest.block(&script.root, slots);
    // They come last, so that a variable which they share with a chosen one keeps its value.
    while let Some(block) = harvest.passed.pop() {
        harvest.block(block, None);
    }
    let Harvest { mut assignments, route, .. } = harvest;
    let mut seen = BTreeSet::new();
    assignments.retain(|assignment| seen.insert(assignment.variable.clone()));
    if script.declaration.root.has(bit::COMMAND) {
        let datum = if route.is_empty() { Datum::Absent } else { Datum::text(route.join(" ")) };
        assignments
            .insert(0, Assignment { variable: "command".into(), datum, as_arguments: false });
    }
    assignments
}

impl<'a, 'w> Harvest<'a, 'w> {
    fn block(&mut self, block: &'a BuiltBlock, slots: Option<ScriptView<'_, 'w>>) {
        for (number, (settings, inner)) in block.members.iter().enumerate() {
            let member = settings.member;
            if member.is(bit::OPTION | bit::VALUE) {
                self.parameter(settings, number, slots);
            }
            match (inner, slots.and_then(|slots| slots.inner(number))) {
                (Some(inner), None) if member.is(bit::COMMAND) => self.passed.push(inner),
                (Some(inner), slots) => {
                    self.route.extend(member.is(bit::COMMAND).then_some(&*member.name));
                    self.block(inner, slots);
                }
                (None, _) => {}
            }
        }
    }

    fn parameter(
        &mut self,
        settings: SettingsRef,
        number: usize,
        slots: Option<ScriptView<'_, 'w>>,
    ) {
        let member = settings.member;
        let datum =
            slots.and_then(|slots| value(settings, number, slots)).unwrap_or(match member.kind {
                MemberKind::Flag | MemberKind::Suboptions => Datum::Bool(false),
                MemberKind::Counter => Datum::Number("0".into()),
                _ if member.is_several() => Datum::Several(Vec::new()),
                _ => Datum::Absent,
            });
        let as_arguments = slots.is_some() && member.modifier("as_arguments").is_some();
        self.assignments.push(Assignment {
            variable: member.variable.clone(),
            datum,
            as_arguments,
        });
        if member.modifier("source").is_some() {
            let datum = match slots.map_or(Tag::Absent, |slots| slots.untyped().tag(number)) {
                Tag::Absent => Datum::Absent,
                Tag::Variable => Datum::text("variable"),
                Tag::Prompt => Datum::text("prompt"),
                Tag::Default => Datum::text("default"),
                _ => Datum::text("line"),
            };
            let variable: String = format!("{}_source", member.variable);
            self.assignments.push(Assignment { variable, datum, as_arguments: false });
        }
    }
}

fn value<'w>(settings: SettingsRef, number: usize, slots: ScriptView<'_, 'w>) -> Option<Datum<'w>> {
    match settings.member.kind {
        MemberKind::Flag => slots.untyped().flag(number).map(Datum::Bool),
        MemberKind::Suboptions => slots.inner(number).map(|_| Datum::Bool(true)),
        MemberKind::Counter => {
            let count = slots.slot::<ValueLayout<u32, Forgets>>(number)?.earlier.value()?;
            Some(Datum::Number(format!("{count}")))
        }
        _ if settings.member.is(bit::MANY) => {
            items(settings, number, slots.untyped()).map(Datum::Several)
        }
        _ => match slots.slot::<ValueLayout<bool, Forgets>>(number) {
            Some(slot) => slot.earlier.value().copied().map(Datum::Bool),
            None => slots.slot::<ValueLayout<AnyValue, Forgets>>(number)?.earlier.value().cloned(),
        },
    }
}

/// A list's items, found again in the words. They have been checked, so each one converts.
fn items<'w>(settings: SettingsRef, number: usize, view: View<'_, 'w>) -> Option<Vec<Datum<'w>>> {
    let head = view.list(number)?;
    if let (Tag::Default, Some(default)) = (head.tag, &settings.member.default) {
        return Some([default.clone()].into());
    }
    let mut walk = Walk::new(view.line(), number, head.items, head.text.value().copied());
    let mut items = Vec::with_capacity(head.items.len);
    for _ in 0..head.items.len {
        let alone = walk.advance() == Item::Implicit;
        let mut parts = settings.member.is(bit::ARRAY).then_some(walk.cursor);
        let input = &mut Input { alone, ..Input::of(walk.cursor.value) };
        let item = settings.convert(input, parts.as_mut().map(|parts| parts as _));
        items.push(item.expect("the parse has converted this item"));
    }
    Some(items)
}
