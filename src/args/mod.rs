//! The result of a parse, and the ways to read it.

mod commands;
mod get;
mod has;
mod list;
mod occurrence;
mod read;
mod take;

use core::fmt;
use core::marker::PhantomData;

use crate::engine::fill::{Tag, View};
use crate::types::shape::{Compiled, Items, Store};

pub use commands::Dispatch;
pub use has::{Get, Has};
pub use list::List;
pub use occurrence::Occurrence;

/// A parsed command line. It borrows the words for `'w`, and never the parser.
///
/// `Table` and `Params` record the keys and are never written out: a function takes `&impl` [`Has`], or
/// [`ArgsOf`](crate::ArgsOf). It is `Copy`, `Send` and `Sync` if the values are.
///
/// ```
/// use argkey::name;
///
/// let cli = argkey::parser("demo").flag::<'l', name!("loud")>("Shout").named::<'n', (), u32>("Times");
/// let args = cli.parse(&["-n", "3"])?;
/// assert_eq!(args.get::<'n'>(), Some(3));
/// assert!(!args.get_by::<name!("loud")>());
/// # Ok::<(), argkey::Error>(())
/// ```
#[repr(transparent)]
#[must_use]
pub struct Args<'w, Table, Params: Items> {
    /// Always that of a parse that succeeded.
    pub(crate) store: Store<'w, Params>,
    keys: PhantomData<Table>,
}

impl<'w, Table, Params: Items> Args<'w, Table, Params> {
    #[inline(always)]
    pub(crate) fn new(store: Store<'w, Params>) -> Self {
        Self { store, keys: PhantomData }
    }

    #[expect(unsafe_code, reason = "a view is the untyped way into a result")]
    pub(crate) fn view(&self) -> View<'_, 'w> {
        // SAFETY: the plan is that of the store's list.
        unsafe { View::new(Compiled::<Params>::PLAN, core::ptr::from_ref(&self.store).cast()) }
    }
}

impl<'w, Table, Params: Items> Clone for Args<'w, Table, Params>
where
    Store<'w, Params>: Clone,
{
    fn clone(&self) -> Self {
        Self::new(self.store.clone())
    }
}

impl<'w, Table, Params: Items> Copy for Args<'w, Table, Params> where Store<'w, Params>: Copy {}

/// Shows which parameters have a value, and where from. The values may be secrets.
impl<Table, Params: Items> fmt::Debug for Args<'_, Table, Params> {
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
}

impl ValueSource {
    #[inline]
    fn of(tag: Tag) -> Option<Self> {
        match tag {
            Tag::Absent => None,
            Tag::Named | Tag::Bare | Tag::Set | Tag::Cleared => Some(Self::CommandLine),
            Tag::Variable => Some(Self::Variable),
            Tag::Prompt => Some(Self::Prompt),
            Tag::Default => Some(Self::Default),
        }
    }
}
