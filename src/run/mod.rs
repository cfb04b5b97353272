//! Putting a finished declaration to work: the methods that parse, and those that show text.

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

use core::marker::PhantomData;

use crate::args::{Args, Declaration, Declared};
use crate::declare::{Parser, Program};
use crate::shape::{Commit, Items, Link};
use crate::table::{Uses, bit};

/// The type of the result that the parser `P` gives, for a `P` named by [`declare!`](crate::declare).
/// See there for an example. If `P` is a subcommand or a list of sub-options, it is their result.
pub type ArgsOf<'w, P> = Args<'w, <P as Finish>::Declaration>;

/// What is the declaration of this chain, now that it is complete?
pub trait Finish {
    type Declaration: Declaration;
}

impl<Head, Table, Done: Items, Last: Commit<Table> + Items, Pending> Finish
    for Parser<Head, Table, Done, Last, Pending>
{
    type Declaration = Declared<Last::Table, Link<Done, Last>>;
}

/// The features of a program with this head and this list.
struct Features<Head, List, const LENIENT: bool = false>(PhantomData<(Head, List)>);

impl<const DIALECT: bool, const PROMPT: bool, List: Items, const LENIENT: bool> Uses
    for Features<Program<DIALECT, PROMPT>, List, LENIENT>
{
    const BITS: u64 = List::NODE.bits
        | (DIALECT as u64 * bit::DIALECT)
        | (PROMPT as u64 * bit::PROMPT)
        | (LENIENT as u64 * bit::LENIENT);
}
