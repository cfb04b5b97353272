//! Rewriting generic arguments, so that they can stand in a type and are cheap to repeat.

use std::collections::BTreeMap;

use proc_macro::{Delimiter, Literal, TokenTree};

use crate::tokens::{Tokens, Writer, flatten, group, is_punct, is_word, text};

/// The names that one item uses, each behind an alias.
#[derive(Default)]
pub struct Names {
    /// The number of each alias, by the name as written and whether messages can show it.
    known: BTreeMap<(String, bool), usize>,
    pub aliases: Tokens,
}

/// The hash of a name, as argkey's `name!` computes it.
pub fn hash(name: &str) -> u32 {
    let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let hash = name.bytes().fold(0x811c_9dc5, step);
    hash ^ (hash >> 15)
}

impl Names {
    /// A type with an alias for each `name!`, and `&'static` where the type needs a reference.
    /// With `shown`, compiler messages can spell its names.
    pub fn rewrite(
        &mut self,
        tokens: &[TokenTree],
        shown: bool,
        prefix: &str,
        out: Writer<'_>,
    ) -> Tokens {
        let (mut written, mut rest) = (Tokens::new(), tokens);
        while let [token, later @ ..] = rest {
            let out = out.at(token.span());
            if let Some(len) = name_call(rest) {
                written.extend(self.alias(&rest[..len], shown, prefix, out));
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
                    let inside = self.rewrite(&inside, shown, prefix, out);
                    written.push(group(inner.delimiter(), inside, inner.span()));
                }
                _ => written.push(token.clone()),
            }
            rest = later;
        }
        written
    }

    fn alias(&mut self, call: &[TokenTree], shown: bool, prefix: &str, out: Writer<'_>) -> Tokens {
        let count = self.known.len();
        let number = *self.known.entry((text(call), shown)).or_insert(count);
        let alias = out.ident(&format!("{prefix}N{number}"));
        if number == count {
            // The first is left to `name!` in any case, so that its import is in use.
            let spelled =
                plain_literal(call).filter(|_| count > 0).map(|name| spell(&name, shown, out));
            self.aliases
                .extend(out.write("type # = #;", &[&alias, spelled.as_deref().unwrap_or(call)]));
        }
        alias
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

/// How many of the first tokens are a call of `name!`, by any path.
fn name_call(tokens: &[TokenTree]) -> Option<usize> {
    let in_path =
        |token: &&TokenTree| matches!(token, TokenTree::Ident(_)) || is_punct(Some(token), ':');
    let len = tokens.iter().take_while(in_path).count();
    let is_call =
        is_punct(tokens.get(len), '!') && matches!(tokens.get(len + 1), Some(TokenTree::Group(_)));
    (is_call && is_word(tokens[..len].last(), "name")).then_some(len + 2)
}

/// The name in a call of `name!`, if it is a literal of the commonest kind. `name!` judges the others.
fn plain_literal(call: &[TokenTree]) -> Option<String> {
    let Some(TokenTree::Group(argument)) = call.last() else { return None };
    let literal = text(&flatten(argument.stream()));
    let name = literal.strip_prefix('"')?.strip_suffix('"')?;
    let is_plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte));
    (is_plain && matches!(name.len(), 1..=48) && !name.starts_with('-')).then(|| name.into())
}

/// What `name!` gives for this name, without the nineteen constants that it takes to get there.
fn spell(name: &str, shown: bool, out: Writer<'_>) -> Tokens {
    let letters = name.chars().enumerate().take(12);
    let letters =
        letters.map(|(at, letter)| if at == 11 && name.len() > 12 { '…' } else { letter });
    let letters = letters.filter(|_| shown).map(|letter| out.literal(Literal::character(letter)));
    let digits: Vec<_> = hash(name)
        .to_le_bytes()
        .into_iter()
        .flat_map(|byte| [byte >> 4, byte & 15])
        .map(|digit| out.write(&format!("@D{digit}"), &[]))
        .collect();
    let packed = |part: usize| {
        let bytes = name.bytes().skip(16 * part).take(16).rev();
        out.literal(Literal::u128_unsuffixed(
            bytes.fold(0, |all, byte| (all << 8) | u128::from(byte)),
        ))
    };
    let tail = match name.len() {
        ..=16 => out.write("@NoTail", &[]),
        _ => out.write("@Tail<#, #>", &[&packed(1), &packed(2)]),
    };
    let (place, print) = (out.list(&digits[..2]), out.list(&digits[2..]));
    out.write(
        "@Spelled<@Name<#>, @Hashed<# @Print<# @D0>, @Text<#, #>>>",
        &[&out.list(&letters.collect::<Vec<_>>()), &place, &print, &packed(0), &tail],
    )
}
