//! The items as they have been read.

use proc_macro::{Group, Ident, Span, TokenTree};

use crate::methods::Effect;
use crate::tokens::{Tokens, is_word, text};

pub struct Item {
    pub attributes: Tokens,
    /// The `allow`s among them; `None` if another has to see the whole chain, as `expect` does.
    pub allowances: Option<Tokens>,
    /// Whether it is marked `#[continued]`.
    pub continued: bool,
    pub visibility: Tokens,
    pub is_const: bool,
    pub name: Ident,
    /// `None` for a constant.
    pub parameters: Option<Group>,
    pub chain: Chain,
}

pub struct Chain {
    /// The function or the item that it starts with.
    pub path: Tokens,
    pub generics: Vec<Tokens>,
    pub arguments: Option<Group>,
    /// The calls that concern the whole command, and those before the first element.
    pub head: Vec<Call>,
    /// Each is a call that adds something, and its modifiers.
    pub elements: Vec<Vec<Call>>,
}

impl Chain {
    pub fn span(&self) -> Span {
        self.path[self.path.len() - 1].span()
    }

    /// Which of argkey's functions it starts with, going by the name.
    pub fn start(&self) -> Option<&'static str> {
        let starts = ["parser", "console", "command", "suboptions", "group"];
        starts.into_iter().find(|start| is_word(self.path.last(), start))
    }

    /// Whether its start is surely argkey's own, which has no keys.
    pub fn is_argkeys(&self) -> bool {
        !self.generics.is_empty()
            || text(&self.path).trim_start_matches(':').starts_with("argkey::")
    }

    /// The one of these items that it starts with, if any.
    pub fn named<'a>(&self, items: &'a [Item]) -> Option<&'a Item> {
        let [TokenTree::Ident(name)] = &self.path[..] else { return None };
        let name = name.to_string();
        items.iter().find(|item| item.name.to_string() == name)
    }

    pub fn may_be_group(&self) -> bool {
        matches!(self.start(), None | Some("group"))
    }

    pub fn calls(&self) -> impl Iterator<Item = &Call> {
        self.head.iter().chain(self.elements.iter().flatten())
    }

    /// The chains that its calls are given.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        self.calls().filter_map(|call| call.part.as_ref())
    }

    /// Whether one of its parts, at any depth, adds something to the item `name`.
    pub fn extends_in_a_part(&self, name: &str) -> bool {
        let extends = |part: &Self| is_word(part.path.last(), name) && part.calls().count() > 0;
        self.parts().any(|part| extends(part) || part.extends_in_a_part(name))
    }
}

pub struct Call {
    pub method: Ident,
    pub name: String,
    pub effect: Effect,
    pub generics: Vec<Tokens>,
    pub arguments: Group,
    /// The arguments, if they are a chain.
    pub part: Option<Chain>,
}
