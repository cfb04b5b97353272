//! Writing a run of calls three times over: to be checked, as steps of a type, and as they are.

use proc_macro::{Span, TokenTree};

use crate::command::Expansion;
use crate::keys::Plain;
use crate::methods::{Effect, method};
use crate::syntax::Call;
use crate::tokens::{Tokens, Writer, text};

#[derive(Default)]
pub struct Calls {
    /// With stand-ins for the arguments.
    pub checked: Tokens,
    /// Each method that changes a type, and what is written for it.
    steps: Vec<(Tokens, Tokens)>,
    pub real: Tokens,
    /// The same for all runs that check alike, where that can be told from their text.
    pub signature: String,
    /// The type of the chain that a call is given, if one is.
    pub part: Tokens,
}

impl Expansion<'_> {
    /// With `shown`, messages can spell the calls' names.
    pub fn calls<'c>(&mut self, calls: impl IntoIterator<Item = &'c Call>, shown: bool) -> Calls {
        let mut all = Calls::default();
        for call in calls {
            let out = self.out.at(call.method.span());
            let name = [TokenTree::from(call.method.clone())];
            let declares = call.effect == Effect::AddsParameter;
            let generics = self.rewrite(&call.generics, shown);
            let turbofish = match generics.is_empty() {
                true => Tokens::new(),
                false => out.write("::<#>", &[&out.list(&generics)]),
            };
            let keyless = generics.get(if declares { 2 } else { 0 }..).unwrap_or_default();
            let mut written = out.write("(#)", &[&out.list(keyless)]);
            let key = |at: usize, plain: fn(&[TokenTree]) -> Option<Plain>| {
                call.generics
                    .get(at)
                    .filter(|key| declares && plain(key).is_none())
                    .map(|key| text(key))
            };
            all.signature += &format!(
                "{} {:?} {:?} {};",
                call.name,
                key(0, Plain::short),
                key(1, Plain::long),
                text(&written)
            );
            let mut arguments = vec![TokenTree::from(call.arguments.clone())];
            let mut stand_ins = match call.name.as_str() {
                "range" | "count" => out.write("::core::ops::RangeFrom { start: @any() }", &[]),
                name => out.list(&vec![out.write("@any()", &[]); method(name).1]),
            };
            if let Some(part) = &call.part {
                let (kind, value) = self.part(part);
                (stand_ins, arguments) =
                    (out.write("@any::<#>()", &[&kind]), out.write("(#)", &[&value]));
                all.signature += &text(&kind);
                (written, all.part) = (kind.clone(), kind);
            }
            all.real.extend(out.write(".# # #", &[&name, &turbofish, &arguments]));
            if call.effect != Effect::Describes {
                all.checked.extend(out.write(".# # (#)", &[&name, &turbofish, &stand_ins]));
            }
            if !matches!(call.effect, Effect::Describes | Effect::Unknown) {
                all.steps.push((out.write("@methods::#", &[&name]), written));
            }
        }
        all
    }
}

impl Calls {
    /// The type of a parser after these calls.
    pub fn after_parser(&self, start: Tokens, out: Writer<'_>) -> Tokens {
        self.steps.iter().fold(start, |before, (method, written)| {
            out.write("@Then<#, #, #>", &[&before, method, written])
        })
    }

    /// The type of an element after these calls, in a command with the table `map`.
    pub fn after_element(&self, start: Tokens, map: &[TokenTree], out: Writer<'_>) -> Tokens {
        self.steps.iter().fold(start, |before, (method, written)| {
            out.write("@Then<#, #, (#, #)>", &[&before, method, map, written])
        })
    }
}

/// From the first call to the end of the last.
#[derive(Clone, Copy)]
pub struct Extent(pub Span, pub Span);

impl Extent {
    pub fn of(calls: &[Call]) -> Self {
        Self(calls[0].method.span(), calls[calls.len() - 1].arguments.span())
    }

    /// An item that covers the calls, and so stays the same to the compiler when they move.
    pub fn item(self, template: &str, holes: &[&[TokenTree]], out: Writer<'_>) -> Tokens {
        let mut item = out.at(self.0).write(template, holes);
        item.last_mut().into_iter().for_each(|last| last.set_span(self.1));
        item
    }
}

/// The item for a [`gate`].
pub const GATE: &str = "##[allow(unreachable_code, clippy::all)] type # = #;";

/// A gate that opens if these calls on `start` type-check. They are never reached, so the compiler does
/// no more than that.
pub fn gate(start: &[TokenTree], calls: &[TokenTree], out: Writer<'_>) -> Tokens {
    out.write("@Gate<{ loop { break true; let _ = # #; } }>", &[start, calls])
}

pub fn through(gate: &[TokenTree], kind: &[TokenTree], out: Writer<'_>) -> Tokens {
    out.write("@Through<#, #>", &[gate, kind])
}
