//! Mistakes that show in a chain's text, for which the compiler would give several errors or a late one.

use proc_macro::{Delimiter, Literal, Span, TokenTree};

use crate::chain::Chain;
use crate::methods::{Effect, method};
use crate::tokens::{Tokens, Writer, flatten, is_punct};

pub fn error(span: Span, message: &str) -> Tokens {
    let out = Writer::bare(span);
    out.write("core::compile_error! { # }", &[&out.literal(Literal::string(message))])
}

/// A type with an error, so that the compiler keeps quiet about all that depends on it. The error alone
/// would stand for `()`.
fn faulty_type(span: Span, message: &str) -> Tokens {
    Writer::bare(span).write("[(); #]", &[&error(span, message)])
}

/// The generic arguments of the call or the start `name`, with an error in place of the first faulty one.
pub fn checked(name: &str, span: Span, mut generics: Vec<Tokens>) -> Vec<Tokens> {
    let declares = method(name).0 == Effect::AddsParameter;
    let (count, valued) = match name {
        "flag" | "counter" => (2, ""),
        _ => (3, ", u32"),
    };
    if declares && generics.len() != count {
        let kinds = if count == 2 { " and a long name" } else { ", a long name and a value type" };
        let message = format!(
            "`{name}` takes a short key{kinds}, as in `::<'n', name!(\"name\"){valued}>`; \
             `'_'` and `()` stand for no key and no name"
        );
        let none = Writer::bare(span).literal(Literal::character('_'));
        return [vec![none], vec![faulty_type(span, &message); count - 1]].concat();
    }
    let first_type = usize::from(declares || name == "suboptions");
    for (at, generic) in generics.iter_mut().enumerate().skip(first_type) {
        let Some(literal) = literal_in(generic) else { continue };
        let message = match literal.to_string() {
            _ if declares && at == 2 => continue,
            text if text.starts_with('"') => format!("a name is a type: write `name!({text})`"),
            text if text.starts_with('\'') && first_type == 0 && name != "command" => {
                format!("a short key is a type here: write `Short<{text}>`")
            }
            _ => continue,
        };
        *generic = faulty_type(literal.span(), &message);
    }
    generics
}

/// The first literal that stands alone, or in a tuple.
fn literal_in(tokens: &[TokenTree]) -> Option<Literal> {
    match tokens {
        [TokenTree::Literal(literal)] => Some(literal.clone()),
        [TokenTree::Group(tuple)] if tuple.delimiter() == Delimiter::Parenthesis => {
            let is_comma = |token: &TokenTree| is_punct(Some(token), ',');
            flatten(tuple.stream()).split(is_comma).find_map(literal_in)
        }
        _ => None,
    }
}

/// The error for a `required` that a subcommand would lift, if there is one. Only a build finds it otherwise.
pub fn lifted_requirement(chain: &Chain) -> Tokens {
    let find = |names: &[&str]| chain.calls().find(|call| names.contains(&call.name.as_str()));
    match (find(&["required"]), find(&["lifts_requirements", "excludes_arguments"])) {
        (Some(required), Some(_)) => error(
            required.method.span(),
            "no subcommand can lift `.required()`, which is read without an `Option`: write `.required_if::<()>()`",
        ),
        _ => Tokens::new(),
    }
}
