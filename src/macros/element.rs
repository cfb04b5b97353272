//! Expanding one element: a parameter, a subcommand, a group or a rule, with its modifiers.

use proc_macro::TokenTree;

use crate::calls::{Calls, Extent, GATE, gate, through};
use crate::command::Expansion;
use crate::keys::Plain;
use crate::methods::Effect;
use crate::scope::Scope;
use crate::syntax::{Call, Chain};
use crate::tokens::{Tokens, Writer, is_word, text};

/// A key that a call declares.
struct Declares {
    plain: Option<Plain>,
    hashed: Tokens,
    form: Tokens,
    shown: Tokens,
}

impl Expansion<'_> {
    pub fn element(&mut self, calls: &[Call], scope: &mut Scope<'_>) {
        let (first, extent, out) = (&calls[0], Extent::of(calls), scope.out);
        let here = out.at(extent.0);
        let start = |gate: &str| {
            here.write(
                "@element::<@Through<#, #>>()",
                &[&here.ident(gate), &here.ident(&scope.head)],
            )
        };
        let (own_start, whole_start) = (start(&scope.head), start(&scope.keys_gate));
        // The calls that need other parameters come last, since only the others decide the form.
        let (relations, own): (Vec<_>, Vec<_>) =
            calls.iter().partition(|call| call.effect == Effect::Relates);
        let own_calls = self.calls(own.iter().copied(), first.effect == Effect::AddsOther);
        if scope.checked.insert(own_calls.signature.clone()) {
            scope.own_gates.push(self.gate_item(
                &gate(&own_start, &own_calls.checked, here),
                extent,
                out,
            ));
        }

        let begin = through(&out.ident(&scope.own_gate), &out.write("()", &[]), out);
        let mut shape =
            self.shared(&own_calls.after_element(begin, &out.write("()", &[]), out), scope);
        let keys = self.written_keys(first, scope);
        for call in own {
            self.declare(call, &shape, keys.as_ref(), &own_calls, scope);
        }
        self.require(calls, true, scope);

        let mut value = here
            .write("@element::<@HeadOf<#>>() #", &[&here.ident(&scope.public), &own_calls.real]);
        if !relations.is_empty() || first.name == "group" {
            let seeing = here.write(".__seeing::<@MapOf<#>>()", &[&here.ident(&scope.public)]);
            let related = self.calls(relations.iter().copied(), true);
            let last = out.at(relations.last().unwrap_or(&first).method.span());
            let resolved =
                if scope.continued { Tokens::new() } else { last.write(".__resolved()", &[]) };
            let checked = [&own_calls.checked[..], &seeing, &related.checked, &resolved].concat();
            let whole_gate = self.gate_item(&gate(&whole_start, &checked, here), extent, out);
            scope.whole_gates.push(whole_gate);
            if !relations.is_empty() {
                let map = out.write("@MapOf<#>", &[&out.ident(&scope.public)]);
                let begin = through(&out.ident(&scope.whole_gate), &shape, out);
                shape = self.shared(&related.after_element(begin, &map, out), scope);
                value.extend(seeing.into_iter().chain(related.real));
            }
        }
        let kind = match keys {
            Some([short, long]) => out.write("@WithKeys<#, #, #>", &[&short, &long, &shape]),
            None => shape,
        };
        value.extend(here.write(".__last()", &[]));
        let value = self.hoist(&kind, value, !self.uses_parameters(calls), extent, out);
        scope.list.push((kind, value));
    }

    fn gate_item(&mut self, gate: &[TokenTree], extent: Extent, out: Writer<'_>) -> Tokens {
        let name = self.fresh();
        self.hidden.extend(extent.item(GATE, &[&out.at(extent.0).ident(&name), gate], out));
        out.ident(&name)
    }

    /// One name for all elements of a command that have this type.
    fn shared(&mut self, kind: &[TokenTree], scope: &mut Scope<'_>) -> Tokens {
        let name = scope.shapes.entry(text(kind)).or_insert_with(|| {
            let name = self.fresh();
            self.hidden.extend(scope.out.write("type # = #;", &[&scope.out.ident(&name), kind]));
            name
        });
        scope.out.ident(name)
    }

    /// The short and the long key of a call that adds a parameter.
    fn written_keys(&mut self, call: &Call, scope: &Scope<'_>) -> Option<[Tokens; 2]> {
        let (Effect::AddsParameter, [short, long, ..]) = (call.effect, &call.generics[..]) else {
            return None;
        };
        let (out, gate) = (scope.out, scope.out.ident(&scope.own_gate));
        let mut hashed = |key: &Tokens, plain: Option<Plain>, none, template| match plain {
            Some(plain) => self.names.hashed(&plain, out),
            None if text(key) == none => out.write("()", &[]),
            None => out.write(template, &[&gate, &self.names.rewrite(key, false, out)]),
        };
        Some([
            hashed(short, Plain::short(short), "'_'", "<@Through<#, @Short<#>> as @ShortKey>::Key"),
            hashed(long, Plain::long(long), "()", "<@Through<#, #> as @LongName>::Key"),
        ])
    }

    /// Enters the keys that one call of an element declares.
    fn declare(
        &mut self,
        call: &Call,
        shape: &[TokenTree],
        keys: Option<&[Tokens; 2]>,
        calls: &Calls,
        scope: &mut Scope<'_>,
    ) {
        let out = scope.out;
        let gated = |kind: &[TokenTree]| through(&out.ident(&scope.own_gate), kind, out);
        let piece = |piece| out.write("<# as @Element>::#", &[shape, &out.ident(piece)]);
        let with_form =
            |hashed, shown| Declares { plain: None, hashed, form: piece("Form"), shown };
        let reserved = |hashed, shown| Declares {
            plain: None,
            hashed,
            form: out.write("@Reserved", &[]),
            shown,
        };
        let title = || out.write("<<# as @Chain>::Head as @Titled>::Shown", &[&gated(&calls.part)]);
        let declared = match (call.name.as_str(), keys) {
            ("group", _) => {
                let group = gated(&calls.part);
                return scope.include(&group, call.method.span());
            }
            ("command_required" | "default_command", _) => {
                let shown = out.write("@methods::DefaultOrRequiredCommand", &[]);
                vec![reserved(out.write("@CommandChosen", &[]), shown)]
            }
            ("alias" | "hidden_alias", _) => {
                let alias = gated(&self.rewrite(&call.generics, scope.may_be_group).concat());
                let shown = out.write("<# as @Readable>::Shown", &[&alias]);
                let plain = Plain::long(&call.generics.concat()).filter(|_| keys.is_some());
                vec![Declares {
                    plain,
                    ..reserved(out.write("@AliasOf<#, #>", &[shape, &alias]), shown)
                }]
            }
            ("suboptions", _) => {
                vec![with_form(piece("Short"), title()), with_form(piece("Long"), title())]
            }
            ("command", _) => vec![with_form(piece("Long"), title())],
            ("completions" | "manual", _) => vec![with_form(piece("Long"), out.write("()", &[]))],
            (_, Some([short, long])) if call.effect == Effect::AddsParameter => {
                let name = gated(&self.rewrite(&call.generics[1..2], scope.may_be_group).concat());
                let (shown_short, shown_long) = (
                    out.write("@Short<#>", &[&call.generics[0]]),
                    out.write("<# as @LongName>::Shown", &[&name]),
                );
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
            if scope.may_be_group {
                // A plain key needs no projection, which the compiler would work out for every use.
                let (hashed, shown) = match &plain {
                    Some(key @ Plain::Long(name)) => {
                        (self.names.hashed(key, out), self.names.label(name, out))
                    }
                    _ => (hashed.clone(), shown),
                };
                scope.pending.push(out.write("@Claimed<#, #>", &[&hashed, &shown]));
            }
            match plain {
                Some(plain) => scope.declare(&plain, form, call.method.span()),
                None => self.hidden.extend(scope.chain(&hashed, &form, call.method.span())),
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
                for keys in self.rewrite(&call.generics, true) {
                    scope.require(&keys, own, call.method.span());
                }
            }
        }
    }

    /// The chain of the item that `part` names, if that is in sight and includes no other.
    fn definition<'c>(&self, part: &'c Chain) -> &'c Chain
    where
        Self: 'c,
    {
        let named = self
            .items
            .iter()
            .find(|item| part.path.len() == 1 && is_word(part.path.last(), &item.name.to_string()));
        let is_flat =
            |chain: &&Chain| chain.elements.iter().flatten().all(|call| call.name != "group");
        named.map(|item| &item.chain).filter(is_flat).unwrap_or(part)
    }
}
