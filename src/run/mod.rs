//! Putting a finished declaration to work: the methods that parse, and those that show text.

mod features;
#[cfg(any(feature = "completions", feature = "manual"))]
mod generate;
#[cfg(feature = "std")]
mod output;
mod parse;
#[cfg(feature = "std")]
mod process;
#[cfg(feature = "std")]
mod prompt;
mod text;

use crate::args::Args;
use crate::declare::{HasResult, Parser};
use crate::types::shape::{Commit, Items, Link};
use features::Features;

/// The type of the result that the parser `P` gives, for a `P` named by [`declare!`](crate::declare).
/// See there for an example. If `P` is a subcommand or a list of sub-options, it is their result.
pub type ArgsOf<'w, P> = Args<'w, <P as Finish>::Table, <P as Finish>::Params>;

/// What are this chain's table and list, now that it is complete?
#[diagnostic::on_unimplemented(
    message = "this has no result of its own",
    note = "`ArgsOf` takes a program, a subcommand or sub-options; for a group's parameters, take `&impl Has<Key, T>`"
)]
pub trait Finish {
    type Table;
    type Params: Items;
}

#[diagnostic::do_not_recommend]
impl<Head: HasResult, Table, Done: Items, Last: Commit<Table> + Items, Pending> Finish
    for Parser<Head, Table, Done, Last, Pending>
{
    type Table = Last::Table;
    type Params = Link<Done, Last>;
}
