//! The result of a parse, and the ways to read it.

mod commands;
mod get;
mod has;
mod includes;
mod list;
mod occurrence;
mod read;
mod take;

use core::fmt;
use core::marker::PhantomData;

pub use crate::raw::slots::Args;
use crate::raw::slots::{Items, Store, Tag, View};

pub use commands::Dispatch;
pub use has::{Get, Has};
pub use includes::{Includes, IsGroup};
pub use list::List;
pub use occurrence::Occurrence;

/// Where the parameter with the key `$id` is in a result of `Params`. A macro, because a function
/// would be compiled once more for every key that is read.
macro_rules! at {
    ($id:expr) => {
        const { $crate::raw::slots::Compiled::<Params>::locate($id) }
    };
}
use at;

impl<'w, Map, Params: Items> Args<'w, Map, Params> {
    /// `store` is that of a parse that succeeded.
    #[inline(always)]
    pub(crate) fn new(store: Store<'w, Params>) -> Self {
        Self { store, keys: PhantomData }
    }

    pub(crate) fn view(&self) -> View<'_, 'w> {
        self.store.view()
    }
}

impl<'w, Map, Params: Items> Clone for Args<'w, Map, Params>
where
    Store<'w, Params>: Clone,
{
    fn clone(&self) -> Self {
        Self::new(self.store.clone())
    }
}

impl<'w, Map, Params: Items> Copy for Args<'w, Map, Params> where Store<'w, Params>: Copy {}

/// Shows which parameters have a value, and where from. The values may be secrets.
impl<Map, Params: Items> fmt::Debug for Args<'_, Map, Params> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug(self.view(), out)
    }
}

fn debug(view: View<'_, '_>, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut fields = out.debug_struct("Args");
    for (number, row) in view.rows().iter().enumerate() {
        if let Some(source) = ValueSource::of(view.tag(number)) {
            let mut short = [0; 4];
            let short = char::from(row.short).encode_utf8(&mut short);
            fields.field(if row.name.is_empty() { short } else { row.name }, &source);
        }
    }
    fields.finish_non_exhaustive()
}

/// Where a value came from. See [`Args::source`] for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueSource {
    /// A word, or a flag that sets the parameter.
    CommandLine,
    /// The variable named by [`env`](crate::Parser::env).
    Variable,
    /// An answer typed at a prompt.
    Prompt,
    /// The declaration.
    Default,
    /// The program's own configuration, under the key given to [`configured`](crate::Parser::configured).
    Configuration,
}

impl ValueSource {
    #[inline]
    fn of(tag: Tag) -> Option<Self> {
        match tag {
            Tag::Absent => None,
            Tag::Named | Tag::Bare | Tag::Set | Tag::Cleared => Some(Self::CommandLine),
            Tag::Variable => Some(Self::Variable),
            Tag::Configured => Some(Self::Configuration),
            Tag::Prompt => Some(Self::Prompt),
            Tag::Default => Some(Self::Default),
        }
    }
}
