//! Keys that are written as literals, which the macro can hash and spell itself.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro::{Ident, Literal, Span, TokenTree};

use crate::tokens::{Tokens, Writer, flatten, is_punct, is_word, text};

/// A key of the commonest kind. The library judges all others.
#[derive(Clone)]
pub enum Plain {
    Short(u8),
    Long(String),
}

/// What a name's type has for compiler messages to show.
#[derive(Clone, Copy)]
pub enum Shown {
    Not,
    /// A type that is called like it.
    Label,
    /// Its first letters, as outside the macro.
    Letters,
}

/// The hash of a name, as argkey's `name!` computes it.
pub fn hash(name: &str) -> u32 {
    let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let hash = name.bytes().fold(0x811c_9dc5, step);
    hash ^ (hash >> 15)
}

/// How many of the first tokens are a call of `name!`, by any path.
pub fn name_call(tokens: &[TokenTree]) -> Option<usize> {
    let in_path =
        |token: &&TokenTree| matches!(token, TokenTree::Ident(_)) || is_punct(Some(token), ':');
    let len = tokens.iter().take_while(in_path).count();
    let is_call =
        is_punct(tokens.get(len), '!') && matches!(tokens.get(len + 1), Some(TokenTree::Group(_)));
    (is_call && is_word(tokens[..len].last(), "name")).then_some(len + 2)
}

fn digits(bytes: &[u8], out: Writer<'_>) -> Tokens {
    let digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
    digits.flat_map(|digit| out.write(&format!("@D{digit},"), &[])).collect()
}

impl Plain {
    /// A char literal that is a letter or a digit.
    pub fn short(tokens: &[TokenTree]) -> Option<Self> {
        match text(tokens).as_bytes() {
            [b'\'', key, b'\''] if key.is_ascii_alphanumeric() => Some(Self::Short(*key)),
            _ => None,
        }
    }

    /// A call of `name!` on a literal.
    pub fn long(tokens: &[TokenTree]) -> Option<Self> {
        let Some(TokenTree::Group(argument)) = tokens.last() else { return None };
        let literal = text(&flatten(argument.stream()));
        let name = literal.strip_prefix('"')?.strip_suffix('"')?;
        let is_plain = name_call(tokens) == Some(tokens.len())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte))
            && matches!(name.len(), 1..=48)
            && !name.starts_with('-');
        is_plain.then(|| Self::Long(name.into()))
    }

    /// Its row and its column, as the two digits of a byte.
    pub fn place(&self) -> u8 {
        match self {
            Self::Short(key) => *key,
            Self::Long(name) => hash(name).to_le_bytes()[0],
        }
    }

    /// The rest of its hash.
    pub fn print(&self, out: Writer<'_>) -> Tokens {
        match self {
            Self::Short(_) => out.write("()", &[]),
            Self::Long(name) => {
                out.write("@Print<# @D0>", &[&digits(&hash(name).to_le_bytes()[1..], out)])
            }
        }
    }

    /// The key as a value.
    pub fn id(&self, out: Writer<'_>) -> Tokens {
        match self {
            Self::Short(key) => out.write("@short(#)", &[&out.number((*key).into())]),
            Self::Long(name) => out.write("@long(#)", &[&out.literal(Literal::string(name))]),
        }
    }
}

/// The names that one item uses. Each stands behind an alias, so that its constants are checked once.
#[derive(Default)]
pub struct Names {
    /// The alias for each type, by its text.
    aliases: BTreeMap<String, String>,
    /// The types that stand for commands, and for names in compiler messages.
    markers: BTreeSet<String>,
    /// Whether a call of `name!` has been kept, so that its import is in use.
    kept: bool,
    items: Tokens,
}

impl Names {
    fn alias(&mut self, key: String, out: Writer<'_>, kind: impl FnOnce() -> Tokens) -> Tokens {
        let count = self.aliases.len();
        let alias = self.aliases.entry(key).or_insert_with(|| {
            let alias = format!("{}N{count}", out.private());
            self.items.extend(out.write("type # = #;", &[&out.ident(&alias), &kind()]));
            alias
        });
        out.ident(alias)
    }

    /// The key as a table holds it.
    pub fn hashed(&mut self, key: &Plain, out: Writer<'_>) -> Tokens {
        let place = digits(&[key.place()], out);
        let Plain::Long(name) = key else { return out.write("@Hashed<# (), ()>", &[&place]) };
        let packed = |part: usize| {
            let bytes = name.bytes().skip(16 * part).take(16).rev();
            out.literal(Literal::u128_unsuffixed(
                bytes.fold(0, |all, byte| (all << 8) | u128::from(byte)),
            ))
        };
        self.alias(name.clone(), out, || {
            let tail = match name.len() {
                ..=16 => out.write("@NoTail", &[]),
                _ => out.write("@Tail<#, #>", &[&packed(1), &packed(2)]),
            };
            out.write("@Hashed<# #, @Text<#, #>>", &[&place, &key.print(out), &packed(0), &tail])
        })
    }

    /// What a call of `name!` stands for.
    pub fn spelled(&mut self, call: &[TokenTree], shown: Shown, out: Writer<'_>) -> Tokens {
        let plain = Plain::long(call);
        if plain.is_none() || !std::mem::replace(&mut self.kept, true) {
            let alias = self.alias(text(call), out, || call.to_vec());
            if plain.is_none() {
                return alias;
            }
        }
        let Some(key @ Plain::Long(name)) = &plain else { return Tokens::new() };
        let label = match shown {
            Shown::Not => out.write("()", &[]),
            Shown::Label => self.label(name, out),
            Shown::Letters => self.letters(name, out),
        };
        out.write("@Spelled<#, #>", &[&label, &self.hashed(key, out)])
    }

    /// The letters of a name, as argkey's `name!` has them.
    fn letters(&mut self, name: &str, out: Writer<'_>) -> Tokens {
        let letter = |(at, letter)| if at == 7 && name.len() > 8 { '…' } else { letter };
        let letters = name.chars().take(8).enumerate().map(letter);
        let letters: Vec<_> =
            letters.map(|letter| out.literal(Literal::character(letter))).collect();
        self.alias(format!("<{name}>"), out, || out.write("@Letters<#>", &[&out.list(&letters)]))
    }

    /// The type that stands for a name in compiler messages.
    pub fn label(&mut self, name: &str, out: Writer<'_>) -> Tokens {
        let mut label = name.replace(['-', '.'], "_");
        if label.starts_with(|first: char| first.is_ascii_digit())
            || ["_", "self", "Self", "super", "crate"].contains(&&*label)
        {
            label.insert(0, '_');
        }
        self.marker(label, out)
    }

    /// A type without values. It is public, but in a private module, so that no glob exports it.
    pub fn marker(&mut self, name: String, out: Writer<'_>) -> Tokens {
        let ident = [Ident::new_raw(&name, out.span()).into()];
        self.markers.insert(name);
        out.write("#::#", &[&out.ident(&markers(out)), &ident])
    }

    pub fn into_items(mut self, out: Writer<'_>) -> Tokens {
        // Lints pass over what has the macro's own span, and a `forbid` would refuse an `allow`. But
        // that span changes with each edit: with an attribute, all code that mentions the type would too.
        let out = out.at(Span::call_site());
        let marker = |name: &String| {
            out.write("pub enum # {}", &[&[Ident::new_raw(name, out.span()).into()]])
        };
        if !self.markers.is_empty() {
            self.items.extend(out.write(
                "##[doc(hidden)] mod # { # }",
                &[
                    &out.ident(&markers(out)),
                    &self.markers.iter().flat_map(marker).collect::<Tokens>(),
                ],
            ));
        }
        self.items
    }
}

/// The name of the module with the markers.
fn markers(out: Writer<'_>) -> String {
    out.private().to_lowercase()
}
