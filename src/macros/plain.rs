//! The type and the value of a small chain, which are those that it has outside the macro.

use proc_macro::TokenTree;

use crate::chain::Chain;
use crate::command::Expansion;
use crate::keys::Shown;
use crate::methods::{Effect, needs_types};
use crate::tokens::{Tokens, Writer};

impl Expansion<'_> {
    /// The type of `base` after the chain's elements, and their calls. `map` is the whole command's table.
    pub fn plain(
        &mut self,
        chain: &Chain,
        base: Tokens,
        map: &[TokenTree],
        out: Writer<'_>,
    ) -> (Tokens, Tokens) {
        let (mut kind, mut value) = (base, Tokens::new());
        for call in chain.elements.iter().flatten() {
            let declares = call.effect == Effect::AddsParameter;
            // Only a group's type keeps the letters of the names that it declares.
            let shown = match declares && !chain.may_be_group() {
                true => Shown::Not,
                false => Shown::Letters,
            };
            let mut calls = self.calls([call], shown, shown);
            if declares {
                let mut generics = self.rewrite(&call.generics, shown);
                if let Some(short) = generics.first_mut() {
                    *short = out.write("@CharKey<#>", &[short]);
                }
                calls.steps[0].1 = out.write("(#)", &[&out.list(&generics)]);
            }
            if needs_types(&call.name) {
                let step = |name, written| (out.write(name, &[]), out.write(written, &[map]));
                calls.steps.insert(0, step("@__widened", "(#,)"));
                calls.steps.push(step("@__narrowed", "()"));
                calls.real = out.write(".__widened::<#>() # .__narrowed()", &[map, &calls.real]);
            }
            kind = calls.after_parser(kind, out);
            value.extend(calls.real);
        }
        (kind, value)
    }
}
