//! Rewriting generic arguments, so that they can stand in a type and are cheap to repeat.

use proc_macro::{Delimiter, TokenTree};

use crate::keys::{Names, Shown, name_call};
use crate::tokens::{Tokens, Writer, flatten, group, is_punct, is_word, text};

impl Names {
    /// A type with an alias for each `name!`, and `&'static` where the type needs a reference.
    pub fn rewrite(&mut self, tokens: &[TokenTree], shown: Shown, out: Writer<'_>) -> Tokens {
        let (mut written, mut rest) = (Tokens::new(), tokens);
        while let [token, later @ ..] = rest {
            let out = out.at(token.span());
            if let Some(len) = name_call(rest) {
                written.extend(self.spelled(&rest[..len], shown, out));
                rest = &rest[len..];
                continue;
            }
            match token {
                TokenTree::Punct(_)
                    if is_punct(Some(token), '&') && !is_punct(later.first(), '\'') =>
                {
                    written.extend(out.write("&'static", &[]));
                }
                // After a word come the parameters of a function type, whose references are its own.
                TokenTree::Group(inner)
                    if inner.delimiter() != Delimiter::Brace
                        && !is_function(&written, inner.delimiter()) =>
                {
                    let all = flatten(inner.stream());
                    let end = all.iter().position(|token| is_punct(Some(token), ';'));
                    let (kinds, length) = all.split_at(end.unwrap_or(all.len()));
                    let mut inside = self.rewrite(kinds, shown, out);
                    if end.is_some() && may_be_unsized(kinds) {
                        inside = out.write("<# as @InArray>::Sized", &[&inside]);
                    }
                    inside.extend_from_slice(length);
                    written.push(group(inner.delimiter(), inside, inner.span()));
                }
                _ => written.push(token.clone()),
            }
            rest = later;
        }
        written
    }
}

fn is_function(before: &[TokenTree], delimiter: Delimiter) -> bool {
    let is_lifetime = before.len() > 1 && is_punct(before.get(before.len() - 2), '\'');
    delimiter == Delimiter::Parenthesis
        && matches!(before.last(), Some(TokenTree::Ident(_)))
        && !is_lifetime
}

/// Whether an array's element is written like `str` or `Path`. It may be the user's own `Path`.
fn may_be_unsized(element: &[TokenTree]) -> bool {
    match element {
        [first, ..] if is_punct(Some(first), '&') => false,
        [TokenTree::Group(slice)] => text(&flatten(slice.stream())) == "u8",
        element => ["str", "Path", "OsStr"].iter().any(|name| is_word(element.last(), name)),
    }
}
