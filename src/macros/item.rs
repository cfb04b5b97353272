//! Expanding the items: each to a type alias, a constant or a function, and hidden items for those.

use proc_macro::{Span, TokenTree};

use crate::chain::Item;
use crate::command::Expansion;
use crate::keys::hash;
use crate::tokens::{Tokens, Writer};

pub fn expand(argkey: &[TokenTree], items: &[Item]) -> Tokens {
    let Some(first) = items.first() else { return Tokens::new() };
    // What the names of the hidden items start with. No lint objects to it.
    let prefix = format!("_A{:X}", hash(&first.name.to_string()));
    let out = Writer::new(&prefix, first.name.span());
    let mut expansion = Expansion::new(first, items, out);
    let mut all =
        out.at(Span::call_site()).write("use #::__private as #;", &[argkey, &out.ident(&prefix)]);
    // Groups come first, so that a command knows their keys wherever they are written.
    let (groups, others): (Vec<_>, Vec<_>) =
        items.iter().partition(|item| item.chain.may_be_group());
    for item in groups.into_iter().chain(others) {
        expansion.item = item;
        let (kind, value) = expansion.chain(&item.chain, &[item.name.clone().into()]);
        all.extend(declare(item, &kind, value, out.at(item.name.span())));
    }
    all.extend(expansion.names.into_items(out));
    all.extend(expansion.hidden);
    all
}

/// The item itself, and the type of its name.
fn declare(item: &Item, kind: &[TokenTree], value: Tokens, out: Writer<'_>) -> Tokens {
    let name = [TokenTree::from(item.name.clone())];
    let doc = out.literal(proc_macro::Literal::string(&format!("The type of `{}`.", item.name)));
    let mut all = Tokens::new();
    all.extend(out.write(
        "##[doc = #]
        ##[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        # type # = #;",
        &[&doc, &item.visibility, &name, kind],
    ));
    all.extend(item.attributes.iter().chain(&item.visibility).cloned());
    let Some(parameters) = &item.parameters else {
        all.extend(out.write("const #: # = { # };", &[&name, &name, &value]));
        return all;
    };
    // A constant is not compiled to code, as a function's body would be.
    let value = match item.is_const && parameters.stream().is_empty() {
        true => out.write("const { # }", &[&value]),
        false => value,
    };
    let keywords = out.write(if item.is_const { "const fn" } else { "fn" }, &[]);
    let parameters = [parameters.clone().into()];
    all.extend(out.write("# # # -> # { # }", &[&keywords, &name, &parameters, &name, &value]));
    all
}
