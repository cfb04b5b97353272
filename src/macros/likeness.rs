//! Which chains have the same type: a few small ones have that of a plain chain, and others share
//! theirs if they are written alike.

use crate::calls::spelling;
use crate::chain::{Call, Chain, Item};
use crate::command::Expansion;
use crate::methods::Effect;
use crate::tokens::text;

/// How many elements a call with plain types may have. Each use of such a type costs time and debug
/// info by its size.
const SMALL: usize = 16;
/// How many it may have for each item, if none is a program. There may be a call in each of many modules.
const SMALL_PART: usize = 4;
/// How many an item from elsewhere adds. Its type may be a plain one, with further items in it.
const UNSEEN: usize = 2;

/// Whether these items are few and small enough to have the types of plain chains.
pub fn are_small(items: &[Item]) -> bool {
    let is_program = |item: &Item| matches!(item.chain.start(), Some("parser" | "console"));
    let most =
        if items.iter().any(is_program) { SMALL } else { SMALL.min(SMALL_PART * items.len()) };
    items.iter().map(|item| weight(&item.chain, items)).sum::<usize>() <= most
}

fn weight(chain: &Chain, items: &[Item]) -> usize {
    let start = if chain.start().is_some() || chain.named(items).is_some() { 0 } else { UNSEEN };
    start + chain.elements.len() + chain.parts().map(|part| weight(part, items)).sum::<usize>()
}

impl Expansion<'_> {
    /// A text that two chains share only if they have the same table and the same list.
    pub fn likeness(&self, chain: &Chain) -> String {
        let start = if chain.is_argkeys() { String::new() } else { self.origin(chain, &[]) };
        format!("{} {start} {}", chain.may_be_group(), self.steps(chain, false, &[]))
    }

    /// What a chain starts with. `within` has the items that led here, in case they form a cycle.
    fn origin(&self, chain: &Chain, within: &[&Item]) -> String {
        match chain.named(self.items) {
            Some(item) if !within.iter().any(|outer| std::ptr::eq(*outer, item)) => {
                format!("item({})", self.whole(&item.chain, &[within, &[item]].concat()))
            }
            _ => text(&chain.path),
        }
    }

    fn whole(&self, chain: &Chain, within: &[&Item]) -> String {
        let generics: Vec<_> = chain.generics.iter().map(|one| spelling(one, true)).collect();
        format!("{}{generics:?}{}", self.origin(chain, within), self.steps(chain, true, within))
    }

    /// The calls that decide a chain's type; with `head`, those that decide only its head too.
    fn steps(&self, chain: &Chain, head: bool, within: &[&Item]) -> String {
        let counts = |call: &&Call| match call.effect {
            Effect::Describes => false,
            Effect::Switches => head,
            _ => true,
        };
        let step = |call: &Call| {
            let generics: Vec<_> = call.generics.iter().map(|one| spelling(one, true)).collect();
            let part = call.part.as_ref().map(|part| self.whole(part, within));
            format!(".{}{generics:?}({})", call.name, part.unwrap_or_default())
        };
        chain.calls().filter(counts).map(step).collect()
    }
}
