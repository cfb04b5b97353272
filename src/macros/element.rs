//! Expanding one element: a parameter, a subcommand, a group or a rule, with its modifiers.

use proc_macro::TokenTree;

use crate::calls::{Calls, GATE, gate, through};
use crate::chain::{Call, Chain};
use crate::command::Expansion;
use crate::keys::{Plain, Shown};
use crate::methods::{Effect, needs_types};
use crate::scope::Scope;
use crate::tokens::{Tokens, Writer, text};

/// A key that a call declares.
struct Declares {
    plain: Option<Plain>,
    hashed: Tokens,
    form: Tokens,
    shown: Tokens,
}

/// One element, as far as it does not depend on the others.
struct Own {
    calls: Calls,
    /// Its type; for a parameter, without the keys.
    shape: Tokens,
    /// A parameter's short and long key.
    keys: Option<[Tokens; 2]>,
    gate: Tokens,
}

impl<'a> Expansion<'a> {
    pub fn element(&mut self, calls: &[Call], scope: &mut Scope<'a>) {
        let (first, out) = (&calls[0], scope.out.at(calls[0].method.span()));
        // The calls that need other parameters' types come last, since only the others decide the form.
        let is_typed = calls.iter().any(|call| needs_types(&call.name));
        let (relations, others): (Vec<_>, Vec<_>) =
            calls.iter().partition(|call| is_typed && call.effect == Effect::Relates);
        let own = self.own(&others, scope);
        for call in &others {
            self.declare(call, &own, scope);
        }
        self.require(calls, true, scope);

        let head = through(&out.ident(&scope.keys_gate), &out.ident(&scope.head), out);
        let map = out.write("@MapOf<#>", &[&scope.public]);
        let begin = through(&own.gate, &out.write("()", &[]), out);
        let bare = self.shared(own.calls.after_first(begin, out), out);
        let (added, modifiers) =
            (&own.calls.first_arguments, &own.calls.real[own.calls.first_len..]);
        let mut value = match first.name.as_str() {
            "group" => {
                if !scope.continued {
                    let pending = out.write(
                        "<# as @Chain>::Pending",
                        &[&through(&own.gate, &own.calls.part, out)],
                    );
                    let check = out.write("@resolved::<#, #, #>()", &[&head, &pending, &map]);
                    scope.whole_gates.push(self.gate_item(&check, out));
                }
                let value = out.write(
                    "{ let argkey_group: @Through<#, _> = #; @members(argkey_group) }",
                    &[&own.gate, &own.calls.part_value],
                );
                return scope.list.push((own.shape, value));
            }
            "command" | "suboptions" => {
                out.write("@enclosing::<#, _, _, _, _, _># #", &[&bare, added, modifiers])
            }
            _ if first.effect == Effect::AddsParameter => {
                out.write("@first::<#># #", &[&bare, added, modifiers])
            }
            _ => out.write("@element::<@HeadOf<#>>() #", &[&scope.public, &own.calls.real]),
        };
        let mut shape = own.shape;
        if let Some(last) = relations.last() {
            let related = self.calls(relations.iter().copied(), Shown::Not, Shown::Label);
            let resolved = if scope.continued {
                Tokens::new()
            } else {
                out.at(last.method.span()).write(".__resolved()", &[])
            };
            let check = out.write(
                "@element::<#>() # .__seeing::<#>() # #",
                &[&head, &own.calls.checked, &map, &related.checked, &resolved],
            );
            let gate = self.gate_item(&check, out);
            shape = self.shared(related.after_element(through(&gate, &shape, out), &map, out), out);
            value.extend(
                out.write(".__seeing::<#>() #", &[&through(&gate, &map, out), &related.real]),
            );
            scope.whole_gates.push(gate);
        }
        let kind = match &own.keys {
            Some([short, long]) => out.write("@WithKeys<#, #, #>", &[short, long, &shape]),
            None => shape,
        };
        scope.list.push((kind, out.write("#.__keyed()", &[&value])));
    }

    fn own(&mut self, calls: &[&Call], scope: &mut Scope<'a>) -> Own {
        let (first, out) = (calls[0], scope.out.at(calls[0].method.span()));
        let written = self.calls(calls.iter().copied(), Shown::Not, Shown::Label);
        let head = match scope.takes_words && first.effect != Effect::AddsOther {
            true => out.write("@Wordy", &[]),
            false => out.ident(&scope.head),
        };
        let signature = text(&head) + &written.signature;
        let gate = self.gates.get(&signature).cloned().unwrap_or_else(|| {
            let check = match (first.name.as_str(), calls.len()) {
                // Its keys are checked with the command's, so `group` would do that for nothing.
                ("group", 1) => out.write(
                    "(@takes_groups::<#>(), @members(@any::<#>()))",
                    &[&head, &written.part],
                ),
                _ => out.write("@element::<#>() #", &[&head, &written.checked]),
            };
            text(&self.gate_item(&check, out))
        });
        self.gates.insert(signature, gate.clone());
        scope.own_gates.insert(gate.clone());
        let (gate, unit) = (out.ident(&gate), out.write("()", &[]));
        let shape = self.shared(written.after_element(through(&gate, &unit, out), &unit, out), out);
        let keys = match (first.effect, &first.generics[..]) {
            (Effect::AddsParameter, [short, long, ..]) => {
                let mut hashed = |key: &Tokens, plain: Option<Plain>, none, template| match plain {
                    Some(plain) => self.names.hashed(&plain, out),
                    None if text(key) == none => unit.clone(),
                    None => {
                        out.write(template, &[&gate, &self.names.rewrite(key, Shown::Label, out)])
                    }
                };
                Some([
                    hashed(
                        short,
                        Plain::short(short),
                        "'_'",
                        "<@Through<#, @CharKey<#>> as @ShortKey>::Key",
                    ),
                    hashed(long, Plain::long(long), "()", "<@Through<#, #> as @LongName>::Key"),
                ])
            }
            _ => None,
        };
        Own { calls: written, shape, keys, gate }
    }

    pub fn gate_item(&mut self, check: &[TokenTree], out: Writer<'_>) -> Tokens {
        let name = out.ident(&self.fresh());
        self.hidden.extend(out.write(GATE, &[&name, &gate(check, out)]));
        name
    }

    /// One name for all elements that have this type.
    fn shared(&mut self, kind: Tokens, out: Writer<'_>) -> Tokens {
        let key = text(&kind);
        if !self.shapes.contains_key(&key) {
            let name = self.fresh();
            self.hidden.extend(out.write("type # = #;", &[&out.ident(&name), &kind]));
            self.shapes.insert(key.clone(), name);
        }
        out.ident(&self.shapes[&key])
    }

    /// A type that stands for this form, so that a look-up works out only the one that it finds.
    fn deferred(&mut self, form: Tokens, out: Writer<'_>) -> Tokens {
        let key = text(&form);
        if !self.forms.contains_key(&key) {
            let name = self.fresh();
            let template = "enum # {} impl @Deferred for # { type Form = #; }";
            self.hidden.extend(out.write(template, &[&out.ident(&name), &out.ident(&name), &form]));
            self.forms.insert(key.clone(), name);
        }
        out.ident(&self.forms[&key])
    }

    /// Enters the keys that one call of an element declares.
    fn declare(&mut self, call: &Call, own: &Own, scope: &mut Scope<'_>) {
        let out = scope.out;
        let gated = |kind: &[TokenTree]| through(&own.gate, kind, out);
        let piece = |piece| out.write("<# as @Element>::#", &[&own.shape, &out.ident(piece)]);
        let with_form =
            |hashed, shown| Declares { plain: None, hashed, form: piece("Form"), shown };
        let reserved = |hashed, shown| Declares {
            plain: None,
            hashed,
            form: out.write("@Reserved", &[]),
            shown,
        };
        let title =
            || out.write("<<# as @Chain>::Head as @Titled>::Shown", &[&gated(&own.calls.part)]);
        let declared = match (call.name.as_str(), &own.keys) {
            ("group", _) => {
                let contents = self.contents.get(&text(&own.calls.part));
                return scope.include(&gated(&own.calls.part), contents, call.method.span());
            }
            ("command_required" | "default_command", _) => {
                let shown = out.write("@methods::DefaultOrRequiredCommand", &[]);
                vec![reserved(out.write("@CommandChosen", &[]), shown)]
            }
            ("alias" | "hidden_alias", keys) => {
                let alias = gated(&self.rewrite(&call.generics, Shown::Label).concat());
                let shown = out.write("<# as @Readable>::Shown", &[&alias]);
                let plain = Plain::long(&call.generics.concat()).filter(|_| keys.is_some());
                vec![Declares {
                    plain,
                    ..reserved(out.write("@AliasOf<#, #>", &[&own.shape, &alias]), shown)
                }]
            }
            ("suboptions", _) => {
                vec![with_form(piece("Short"), title()), with_form(piece("Long"), title())]
            }
            ("command", _) => {
                scope.pending.push(out.write("@Upward<#>", &[&gated(&own.calls.part)]));
                vec![with_form(piece("Long"), title())]
            }
            ("completions" | "manual", _) => vec![with_form(piece("Long"), out.write("()", &[]))],
            (_, Some([short, long])) if call.effect == Effect::AddsParameter => {
                let shown =
                    if scope.may_be_group && !self.are_small { Shown::Label } else { Shown::Not };
                let name = gated(&self.rewrite(&call.generics[1..2], shown).concat());
                let shown_short = out.write("@CharKey<#>", &[&call.generics[0]]);
                let shown_long = out.write("<# as @LongName>::Shown", &[&name]);
                vec![
                    Declares {
                        plain: Plain::short(&call.generics[0]),
                        ..with_form(short.clone(), shown_short)
                    },
                    Declares {
                        plain: Plain::long(&call.generics[1]),
                        ..with_form(long.clone(), shown_long)
                    },
                ]
            }
            _ => return,
        };
        for Declares { plain, hashed, form, shown } in
            declared.into_iter().filter(|key| text(&key.hashed) != "()")
        {
            if scope.may_be_group && !self.are_small {
                // A plain key needs no projection, which the compiler would work out for every use.
                let (hashed, shown) = match &plain {
                    Some(key @ Plain::Long(name)) => {
                        (self.names.hashed(key, out), self.names.label(name, out))
                    }
                    _ => (hashed.clone(), shown),
                };
                scope.claims.push(out.write("@Claimed<#, #>", &[&hashed, &shown]));
            }
            match plain {
                Some(plain) => scope.declare(&plain, self.deferred(form, out), call.method.span()),
                None => scope.chain(&hashed, &form, call.method.span()),
            }
        }
    }

    /// Demands the keys that these calls name; with `own`, the calls are this command's. Those of a
    /// group that is in sight are demanded too, so that an error is at the faulty call.
    fn require(&mut self, calls: &[Call], own: bool, scope: &mut Scope<'_>) {
        for call in calls {
            let group = call
                .part
                .as_ref()
                .filter(|_| call.name == "group")
                .map(|part| self.definition(part));
            for element in group.iter().flat_map(|group| &group.elements) {
                self.require(element, false, scope);
            }
            if matches!(call.effect, Effect::Relates | Effect::AddsOther) {
                for keys in self.rewrite(&call.generics, Shown::Label) {
                    scope.require(&keys, own, call.method.span());
                }
            }
        }
    }

    /// The chain of the item that `part` names, if that is in sight and includes no other.
    fn definition<'c>(&self, part: &'c Chain) -> &'c Chain
    where
        'a: 'c,
    {
        let is_flat =
            |chain: &&Chain| chain.elements.iter().flatten().all(|call| call.name != "group");
        part.named(self.items).map(|item| &item.chain).filter(is_flat).unwrap_or(part)
    }
}
