//! Writing a run of calls three times over: to be checked, as steps of a type, and as they are.

use proc_macro::{Delimiter, TokenTree};

use crate::chain::Call;
use crate::command::Expansion;
use crate::keys::{Plain, Shown, name_call};
use crate::methods::{Effect, method};
use crate::tokens::{Tokens, Writer, flatten, text};

#[derive(Default)]
pub struct Calls {
    /// With stand-ins for the arguments.
    pub checked: Tokens,
    /// Each method that changes a type, and what is written for it.
    pub steps: Vec<(Tokens, Tokens)>,
    pub real: Tokens,
    /// The same for all runs that check alike, where that can be told from their text.
    pub signature: String,
    /// The type of the chain that a call is given, if one is.
    pub part: Tokens,
    pub part_value: Tokens,
    /// The arguments of the first call, and how much of `real` that call is.
    pub first_arguments: Tokens,
    pub first_len: usize,
}

impl Expansion<'_> {
    /// `declared` is for the name of a parameter that a call adds, and `shown` for all others.
    pub fn calls<'c>(
        &mut self,
        calls: impl IntoIterator<Item = &'c Call>,
        declared: Shown,
        shown: Shown,
    ) -> Calls {
        let mut all = Calls::default();
        for call in calls {
            let out = self.out.at(call.method.span());
            let name = [TokenTree::from(call.method.clone())];
            let declares = call.effect == Effect::AddsParameter;
            let generics = self.rewrite(&call.generics, if declares { declared } else { shown });
            let turbofish = match generics.is_empty() {
                true => Tokens::new(),
                false => out.write("::<#>", &[&out.list(&generics)]),
            };
            let keyless = generics.get(if declares { 2 } else { 0 }..).unwrap_or_default();
            let mut written = out.write("(#)", &[&out.list(keyless)]);
            all.signature += &format!(
                ".{}{:?}",
                call.name,
                call.generics.iter().map(|one| spelling(one, false)).collect::<Vec<_>>()
            );
            let mut arguments = vec![TokenTree::from(call.arguments.clone())];
            let mut stand_ins = match call.name.as_str() {
                "range" | "count" => out.write("@OpenRange { start: @any() }", &[]),
                name => out.list(&vec![out.write("@any()", &[]); method(name).1]),
            };
            if let Some(part) = &call.part {
                let (kind, value) = self.part(part);
                (stand_ins, arguments) =
                    (out.write("@any::<#>()", &[&kind]), out.write("(#)", &[&value]));
                all.signature += &text(&kind);
                (written, all.part, all.part_value) = (kind.clone(), kind, value);
            }
            all.real.extend(out.write(".# # #", &[&name, &turbofish, &arguments]));
            if all.first_len == 0 {
                (all.first_arguments, all.first_len) = (arguments, all.real.len());
            }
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

    /// The type of an element after the first of these calls.
    pub fn after_first(&self, start: Tokens, out: Writer<'_>) -> Tokens {
        let Some((method, written)) = self.steps.first() else { return start };
        out.write("@Then<#, #, ((), #)>", &[&start, method, written])
    }

    /// The type of an element after these calls, in a command with the table `map`.
    pub fn after_element(&self, start: Tokens, map: &[TokenTree], out: Writer<'_>) -> Tokens {
        self.steps.iter().fold(start, |before, (method, written)| {
            out.write("@Then<#, #, (#, #)>", &[&before, method, map, written])
        })
    }
}

/// The item for a [`gate`].
pub const GATE: &str = "##[allow(unreachable_code, clippy::all, clippy::pedantic)] type # = #;";

/// A gate that opens if this expression type-checks. It is never reached, so the compiler does no more
/// than that.
pub fn gate(check: &[TokenTree], out: Writer<'_>) -> Tokens {
    out.write("@Gate<{ loop { break true; let _ = #; } }>", &[check])
}

/// The text of a generic argument. Without `keys`, it leaves out what cannot be wrong in it: plain
/// names and letters.
pub fn spelling(mut tokens: &[TokenTree], keys: bool) -> String {
    let mut written = String::new();
    while let [token, ..] = tokens {
        let name = name_call(tokens).and_then(|len| Some((len, Plain::long(&tokens[..len])?)));
        written += &match (token, &name) {
            (_, Some((_, Plain::Long(name)))) => format!("name({})", if keys { name } else { "" }),
            (TokenTree::Literal(_), _) if !keys && Plain::short(&tokens[..1]).is_some() => {
                "letter".into()
            }
            (TokenTree::Group(group), _) if group.delimiter() == Delimiter::Parenthesis => {
                format!("({})", spelling(&flatten(group.stream()), keys))
            }
            _ => format!("{token} "),
        };
        tokens = &tokens[name.map_or(1, |(len, _)| len)..];
    }
    written
}

pub fn through(gate: &[TokenTree], kind: &[TokenTree], out: Writer<'_>) -> Tokens {
    out.write("@Through<#, #>", &[gate, kind])
}
