//! Rewriting generic arguments, so that they can stand in a type and are cheap to repeat.

use proc_macro::{Delimiter, TokenTree};

use crate::keys::{Names, name_call};
use crate::tokens::{Tokens, Writer, flatten, group, is_punct, is_word, text};

impl Names {
    /// A type with an alias for each `name!`, and `&'static` where the type needs a reference.
    /// With `shown`, compiler messages can spell its names.
    pub fn rewrite(&mut self, tokens: &[TokenTree], shown: bool, out: Writer<'_>) -> Tokens {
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
                    let mut inside = flatten(inner.stream());
                    if inner.delimiter() == Delimiter::Bracket && is_array_of_unsized(&inside) {
                        inside.splice(..0, out.write("&", &[]));
                    }
                    let inside = self.rewrite(&inside, shown, out);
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

/// Whether these are the insides of `[str; 2]`, `[Path; 2]` or the like.
fn is_array_of_unsized(inside: &[TokenTree]) -> bool {
    let Some(end) = inside.iter().position(|token| is_punct(Some(token), ';')) else {
        return false;
    };
    match &inside[..end] {
        [first, ..] if is_punct(Some(first), '&') => false,
        [TokenTree::Group(slice)] => text(&flatten(slice.stream())) == "u8",
        element => ["str", "Path", "OsStr"].iter().any(|name| is_word(element.last(), name)),
    }
}
