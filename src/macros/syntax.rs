//! Reading the items, and cutting each chain into elements.

use std::iter::Peekable;
use std::vec::IntoIter;

use proc_macro::{Delimiter, Group, Ident, Span, TokenTree};

use crate::chain::{Call, Chain, Item};
use crate::methods::{Effect, method};
use crate::slips;
use crate::tokens::{Tokens, flatten, is_punct, is_word, text};

pub enum Interruption {
    Mistake(Span, &'static str),
    /// A `cfg` whose answer is not known yet.
    Undecided(Span, Tokens),
}

type Read<T> = Result<T, Interruption>;

pub struct Reader<'a> {
    tokens: Peekable<IntoIter<TokenTree>>,
    /// The span of the last token read.
    span: Span,
    /// Each `cfg` so far, and whether it holds.
    answers: &'a [(String, bool)],
}

impl<'a> Reader<'a> {
    fn new(tokens: Tokens, span: Span, answers: &'a [(String, bool)]) -> Self {
        Self { tokens: flatten(tokens).into_iter().peekable(), span, answers }
    }

    /// The items whose `cfg`s hold. Before them come the answers, each as `~(test) true`.
    pub fn items(mut input: Tokens) -> Read<Vec<Item>> {
        let mut answers = Vec::new();
        while let [mark, TokenTree::Group(test), answer, ..] = &input[..] {
            if !is_punct(Some(mark), '~') {
                break;
            }
            answers.push((text(&flatten(test.stream())), is_word(Some(answer), "true")));
            input.drain(..3);
        }
        let (mut reader, mut items) = (Reader::new(input, Span::call_site(), &answers), Vec::new());
        while reader.tokens.peek().is_some() {
            items.extend(reader.item()?);
        }
        Ok(items)
    }

    fn next_if(&mut self, test: impl FnOnce(Option<&TokenTree>) -> bool) -> Option<TokenTree> {
        self.tokens.next_if(|token| test(Some(token))).inspect(|token| self.span = token.span())
    }

    fn punct(&mut self, mark: char) -> Option<TokenTree> {
        self.next_if(|token| is_punct(token, mark))
    }

    fn word(&mut self, word: &str) -> Option<TokenTree> {
        self.next_if(|token| is_word(token, word))
    }

    fn ident(&mut self) -> Option<Ident> {
        match self.next_if(|token| matches!(token, Some(TokenTree::Ident(_))))? {
            TokenTree::Ident(ident) => Some(ident),
            _ => None,
        }
    }

    fn group(&mut self, delimiter: Delimiter) -> Option<Group> {
        let fits = |token: Option<&_>| matches!(token, Some(TokenTree::Group(group)) if group.delimiter() == delimiter);
        match self.next_if(fits)? {
            TokenTree::Group(group) => Some(group),
            _ => None,
        }
    }

    fn mistake(&mut self, message: &'static str) -> Interruption {
        Interruption::Mistake(self.tokens.peek().map_or(self.span, TokenTree::span), message)
    }

    /// The attributes other than `cfg`, and whether every `cfg` holds.
    fn attributes(&mut self) -> Read<(Tokens, bool)> {
        let (mut others, mut holds) = (Tokens::new(), true);
        while let Some(mark) = self.punct('#') {
            let attribute =
                self.group(Delimiter::Bracket).ok_or_else(|| self.mistake("expected `[`"))?;
            match &flatten(attribute.stream())[..] {
                [name, TokenTree::Group(test)] if is_word(Some(name), "cfg") => {
                    let test = flatten(test.stream());
                    match self.answers.iter().find(|(known, _)| *known == text(&test)) {
                        Some((_, answer)) => holds &= answer,
                        None => return Err(Interruption::Undecided(attribute.span(), test)),
                    }
                }
                _ => others.extend([mark, attribute.into()]),
            }
        }
        Ok((others, holds))
    }

    fn item(&mut self) -> Read<Option<Item>> {
        const SHAPE: &str =
            "expected `const NAME = CHAIN;` or `fn name(..) { CHAIN }`, without a type";

        let (attributes, holds) = self.attributes()?;
        let mut visibility: Tokens = self.word("pub").into_iter().collect();
        visibility.extend(self.group(Delimiter::Parenthesis).map(TokenTree::from));
        let (is_const, is_fn) = (self.word("const").is_some(), self.word("fn").is_some());
        let name = if is_const || is_fn { self.ident() } else { None };
        let name = name.ok_or_else(|| self.mistake(SHAPE))?;
        let (parameters, body) = if is_fn {
            let parameters =
                self.group(Delimiter::Parenthesis).ok_or_else(|| self.mistake(SHAPE))?;
            let body = self.group(Delimiter::Brace).ok_or_else(|| self.mistake(SHAPE))?;
            (Some(parameters), body.stream().into_iter().collect())
        } else {
            self.punct('=').ok_or_else(|| self.mistake(SHAPE))?;
            let body = std::iter::from_fn(|| self.next_if(|token| !is_punct(token, ';'))).collect();
            self.punct(';').ok_or_else(|| self.mistake("expected `;` after the chain"))?;
            (None, body)
        };
        if !holds {
            return Ok(None);
        }
        let chain = Reader::new(body, name.span(), self.answers).chain()?;
        let named = |names: &'static [&str]| {
            attributes.chunks(2).filter(|pair| names.iter().any(|name| is_attribute(pair, name)))
        };
        let continued = named(&["continued"]).count() > 0;
        let allowances = (named(&["expect", "cfg_attr"]).count() == 0)
            .then(|| named(&["allow"]).flatten().cloned().collect());
        let others = attributes.chunks(2).filter(|pair| !is_attribute(pair, "continued"));
        let attributes = others.flatten().cloned().collect();
        Ok(Some(Item {
            attributes,
            allowances,
            continued,
            visibility,
            is_const,
            name,
            parameters,
            chain,
        }))
    }

    fn chain(mut self) -> Read<Chain> {
        let mut path = Tokens::new();
        while let Some(token) = self.punct(':').or_else(|| self.ident().map(TokenTree::from)) {
            path.push(token);
        }
        let generics = self.generics()?;
        if !generics.is_empty() {
            path.truncate(path.len().saturating_sub(2));
        }
        if !matches!(path.last(), Some(TokenTree::Ident(_))) {
            return Err(self.mistake(
                "expected a chain: a start such as `parser(..)`, or an item of `declare!`",
            ));
        }
        let arguments = self.group(Delimiter::Parenthesis);
        let mut chain = Chain { path, generics, arguments, head: Vec::new(), elements: Vec::new() };
        if let Some(start) = chain.start() {
            chain.generics =
                slips::checked(start, chain.span(), std::mem::take(&mut chain.generics));
        }
        // Whether the `cfg`s of the last element hold.
        let mut element_holds = true;
        while self.tokens.peek().is_some() && self.punct(',').is_none() {
            let (others, holds) = self.attributes()?;
            if let Some(other) = others.first() {
                return Err(Interruption::Mistake(
                    other.span(),
                    "only `#[cfg(..)]` can stand in a chain",
                ));
            }
            let call = self.call()?;
            let calls = match call.effect {
                Effect::Describes | Effect::Switches => Some(&mut chain.head),
                Effect::AddsParameter | Effect::AddsPart | Effect::AddsOther => {
                    element_holds = holds;
                    chain.elements.extend(holds.then(Vec::new));
                    chain.elements.last_mut()
                }
                _ if !element_holds => None,
                _ => Some(chain.elements.last_mut().unwrap_or(&mut chain.head)),
            };
            if let (Some(calls), true) = (calls, holds) {
                calls.push(call);
            }
        }
        if self.tokens.peek().is_some() {
            Err(self.mistake("expected one chain"))
        } else {
            Ok(chain)
        }
    }

    fn call(&mut self) -> Read<Call> {
        const SHAPE: &str = "expected a call of a builder method: `.name(..)`";

        let method_name =
            self.punct('.').and_then(|_| self.ident()).ok_or_else(|| self.mistake(SHAPE))?;
        while self.punct(':').is_some() {}
        let generics = self.generics()?;
        let arguments = self.group(Delimiter::Parenthesis).ok_or_else(|| self.mistake(SHAPE))?;
        let name = method_name.to_string();
        let effect = method(&name).0;
        let generics = slips::checked(&name, method_name.span(), generics);
        let inner = || {
            Reader::new(arguments.stream().into_iter().collect(), arguments.span(), self.answers)
        };
        let part = if effect == Effect::AddsPart { Some(inner().chain()?) } else { None };
        Ok(Call { method: method_name, name, effect, generics, arguments, part })
    }

    /// The arguments between `<` and `>`, if that comes next.
    fn generics(&mut self) -> Read<Vec<Tokens>> {
        if self.punct('<').is_none() {
            return Ok(Vec::new());
        }
        let (mut all, mut current, mut depth) = (Vec::new(), Tokens::new(), 0);
        loop {
            let token = self.next_if(|_| true).ok_or_else(|| self.mistake("expected `>`"))?;
            let closes = is_punct(Some(&token), '>') && !is_punct(current.last(), '-');
            if depth == 0 && (closes || is_punct(Some(&token), ',')) {
                all.extend(
                    Some(std::mem::take(&mut current)).filter(|argument| !argument.is_empty()),
                );
                if closes {
                    return Ok(all);
                }
                continue;
            }
            depth += i32::from(is_punct(Some(&token), '<')) - i32::from(closes);
            current.push(token);
        }
    }
}

fn is_attribute(pair: &[TokenTree], name: &str) -> bool {
    matches!(pair, [_, TokenTree::Group(group)] if is_word(flatten(group.stream()).first(), name))
}
