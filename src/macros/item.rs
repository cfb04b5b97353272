//! Expanding the items: each to a type alias, a constant or a function, and hidden items for those.

use proc_macro::{Span, TokenTree};

use crate::command::Expansion;
use crate::keys::hash;
use crate::syntax::Item;
use crate::tokens::{Tokens, Writer};

pub fn expand(argkey: &[TokenTree], items: &[Item]) -> Tokens {
    items.iter().flat_map(|item| expand_one(argkey, item, items)).collect()
}

/// What the names of an item's hidden items start with. No lint objects to it.
fn prefix(item: &Item) -> String {
    format!("_A{:X}", hash(&item.name.to_string()))
}

fn expand_one(argkey: &[TokenTree], item: &Item, items: &[Item]) -> Tokens {
    let prefix = prefix(item);
    let out = Writer::new(&prefix, item.name.span());
    let name = [TokenTree::from(item.name.clone())];
    let mut expansion = Expansion::new(item, items, out);
    let (kind, value) = expansion.chain(&item.chain, &name);
    let Expansion { names, hidden, .. } = expansion;

    let doc = out.literal(proc_macro::Literal::string(&format!("The type of `{}`.", item.name)));
    let mut all =
        out.at(Span::call_site()).write("use #::__private as #;", &[argkey, &out.ident(&prefix)]);
    all.extend(names.into_items(out));
    all.extend(hidden);
    all.extend(out.write(
        "##[doc = #]
        ##[allow(non_camel_case_types, private_interfaces, clippy::upper_case_acronyms)]
        # type # = #;",
        &[&doc, &item.visibility, &name, &kind],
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
