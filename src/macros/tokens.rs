//! Writing tokens from templates.

use proc_macro::{Delimiter, Group, Ident, Literal, Punct, Spacing, Span, TokenTree};

pub type Tokens = Vec<TokenTree>;

/// Writes tokens that all have one span.
#[derive(Clone, Copy)]
pub struct Writer<'a> {
    /// The name under which argkey's hidden module is in scope.
    private: &'a str,
    span: Span,
}

impl<'a> Writer<'a> {
    pub fn new(private: &'a str, span: Span) -> Self {
        Self { private, span }
    }

    /// A writer for templates without `@`.
    pub fn bare(span: Span) -> Self {
        Self::new("", span)
    }

    pub fn private(self) -> &'a str {
        self.private
    }

    pub fn span(self) -> Span {
        self.span
    }

    pub fn at(self, span: Span) -> Self {
        Self { span, ..self }
    }

    pub fn ident(self, name: &str) -> Tokens {
        vec![Ident::new(name, self.span).into()]
    }

    pub fn literal(self, mut literal: Literal) -> Tokens {
        literal.set_span(self.span);
        vec![literal.into()]
    }

    pub fn number(self, number: usize) -> Tokens {
        self.literal(Literal::usize_unsuffixed(number))
    }

    /// In the template, `#` takes the next of `holes`, `##` is `#`, and `@` leads into the hidden module.
    pub fn write(self, template: &str, holes: &[&[TokenTree]]) -> Tokens {
        let (bytes, mut holes, mut at) = (template.as_bytes(), holes.iter(), 0);
        let (mut outer, mut tokens) = (Vec::new(), Tokens::new());
        while at < bytes.len() {
            let (start, byte) = (at, bytes[at]);
            at += 1;
            match byte {
                b' ' | b'\n' => {}
                b'#' if bytes.get(at) == Some(&b'#') => {
                    tokens.push(self.punct(b'#', false));
                    at += 1;
                }
                b'#' => tokens.extend_from_slice(holes.next().expect("a hole for each `#`")),
                b'@' => {
                    tokens.push(Ident::new(self.private, self.span).into());
                    tokens.push(self.punct(b':', true));
                    tokens.push(self.punct(b':', false));
                }
                b'(' | b'[' | b'{' => outer.push(std::mem::take(&mut tokens)),
                b')' | b']' | b'}' => {
                    let delimiter = match byte {
                        b')' => Delimiter::Parenthesis,
                        b']' => Delimiter::Bracket,
                        _ => Delimiter::Brace,
                    };
                    let inside =
                        std::mem::replace(&mut tokens, outer.pop().expect("an open group"));
                    tokens.push(group(delimiter, inside, self.span));
                }
                b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
                    while matches!(
                        bytes.get(at),
                        Some(b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_')
                    ) {
                        at += 1;
                    }
                    tokens.push(Ident::new(&template[start..at], self.span).into());
                }
                _ => {
                    let joint = matches!(
                        (byte, bytes.get(at)),
                        (b':', Some(b':')) | (b'-', Some(b'>')) | (b'\'', _)
                    );
                    tokens.push(self.punct(byte, joint));
                }
            }
        }
        tokens
    }

    fn punct(self, byte: u8, joint: bool) -> TokenTree {
        let mut punct =
            Punct::new(byte.into(), if joint { Spacing::Joint } else { Spacing::Alone });
        punct.set_span(self.span);
        punct.into()
    }

    /// Joins the parts in a balanced tree, by a template with two holes.
    pub fn tree(self, template: &str, parts: &[Tokens]) -> Tokens {
        match parts {
            [] => self.write("()", &[]),
            [only] => only.clone(),
            _ => {
                let (left, right) = parts.split_at(parts.len() / 2);
                self.write(template, &[&self.tree(template, left), &self.tree(template, right)])
            }
        }
    }

    /// The parts, each followed by a comma.
    pub fn list(self, parts: &[Tokens]) -> Tokens {
        parts.iter().flat_map(|part| self.write("#,", &[part])).collect()
    }
}

pub fn group(delimiter: Delimiter, tokens: Tokens, span: Span) -> TokenTree {
    let mut group = Group::new(delimiter, tokens.into_iter().collect());
    group.set_span(span);
    group.into()
}

/// The tokens without the invisible groups that another macro puts around its fragments.
pub fn flatten(tokens: impl IntoIterator<Item = TokenTree>) -> Tokens {
    let mut flat = Tokens::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                flat.extend(flatten(group.stream()));
            }
            token => flat.push(token),
        }
    }
    flat
}

pub fn is_punct(token: Option<&TokenTree>, mark: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == mark)
}

pub fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident.to_string() == word)
}

pub fn text(tokens: &[TokenTree]) -> String {
    tokens.iter().map(TokenTree::to_string).collect()
}
