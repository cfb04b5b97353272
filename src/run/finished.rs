//! What a chain is, once nothing more is added to it.

use core::fmt::Display;

use super::features::Features;
use super::{parse, text};
use crate::args::{Args, IsGroup};
#[cfg(feature = "std")]
use crate::declare::Hooks;
use crate::declare::{Group, HasResult, Parser, Program};
use crate::dialect::Dialect;
use crate::engine::describe::{Description, Identity};
use crate::engine::scan::Builtins;
use crate::error::Error;
use crate::raw::slots::{Compiled, Items};
use crate::render::Candidate;
use crate::table::{Uses, bit};
use crate::ty::Link;
use crate::types::key::{Resolve, Unresolved};
use crate::types::shape::Commit;

/// The type of the result that the parser `P` gives, for a `P` named by [`declare!`](crate::declare).
/// See there for an example. If `P` is a subcommand or a list of sub-options, it is their result.
pub type ArgsOf<'w, P> = Args<'w, <P as Finish>::Map, <P as Finish>::Params>;

/// What are this chain's table and list, now that it is complete?
#[diagnostic::on_unimplemented(
    message = "this has no result of its own",
    note = "`ArgsOf` takes a program, a subcommand or sub-options; for a group's parameters, take `&impl Has<Key, T>` or `&impl Includes<'w, GROUP>`"
)]
pub trait Finish {
    type Map;
    type Params: Items;
}

#[diagnostic::do_not_recommend]
impl<Head: HasResult, Map, Done: Items, Last: Commit<Map> + Items, Pending> Finish
    for Parser<Head, Map, Done, Last, Pending>
{
    type Map = Last::Map;
    type Params = Link<Done, Last>;
}

#[diagnostic::do_not_recommend]
impl<Map, Done, Last: Commit<Map>, Pending> IsGroup for Parser<Group, Map, Done, Last, Pending> {
    type Map = Last::Map;
    type Pending = Pending;
}

/// Is this a whole program? The methods that parse and print need no more than this.
#[diagnostic::on_unimplemented(
    message = "this is not a program's parser",
    note = "only a chain that starts with `parser(..)` or `console()` parses"
)]
pub trait Runnable: Finish + Sized {
    /// The features that it is compiled with.
    type Uses<const LENIENT: bool>: Uses;
    /// The first key that a rule names and no parameter has. A method that parses demands
    /// `Self::Unresolved: AllDeclared`.
    type Unresolved;
    const DIALECT: bool;
    const PROMPT: bool;

    fn identity(&self) -> &Identity;
    #[cfg(feature = "std")]
    fn hooks(&self) -> &Hooks;
    fn params(&self) -> &Self::Params;
    fn description(&self) -> Description<'_>;

    #[inline(always)]
    fn grammar(&self) -> Dialect {
        if Self::DIALECT { self.identity().dialect } else { Dialect::DEFAULT }
    }

    /// A flag that shows the version takes the place of the built-in one.
    #[inline(always)]
    fn builtins(&self) -> Builtins {
        let mut builtins = self.identity().builtins;
        builtins.version &= const { !Compiled::<Self::Params>::TABLE.is(bit::VERSION) };
        builtins
    }

    /// [`Parser::parse_line`], for code that takes any program.
    #[inline(always)]
    fn parse_line<'w>(&self, line: &'w mut [u8]) -> Result<ArgsOf<'w, Self>, Error<'w>> {
        parse::run_line(self, line, Default::default())
    }

    /// [`Parser::report`], likewise.
    #[inline(always)]
    fn report(&self, error: &Error<'_>) -> impl Display {
        text::report(self, error)
    }

    /// [`Parser::complete`], likewise.
    #[inline(always)]
    fn complete(&self, line: &[u8], offer: &mut dyn FnMut(Candidate<'_>)) -> usize {
        text::complete(self, line, offer)
    }
}

impl<const DIALECT: bool, const PROMPT: bool, Map, Done, Last, Pending> Runnable
    for Parser<Program<DIALECT, PROMPT>, Map, Done, Last, Pending>
where
    Done: Items,
    Last: Commit<Map> + Items,
    Pending: Resolve<Last::Map>,
{
    type Uses<const LENIENT: bool> = Features<Program<DIALECT, PROMPT>, Link<Done, Last>, LENIENT>;
    type Unresolved = Unresolved<Pending, Last::Map>;
    const DIALECT: bool = DIALECT;
    const PROMPT: bool = PROMPT;

    #[inline(always)]
    fn identity(&self) -> &Identity {
        &self.head.identity
    }

    #[cfg(feature = "std")]
    #[inline(always)]
    fn hooks(&self) -> &Hooks {
        &self.head.hooks
    }

    #[inline(always)]
    fn params(&self) -> &Link<Done, Last> {
        &self.items
    }

    #[inline]
    fn description(&self) -> Description<'_> {
        let identity = self.identity();
        #[cfg(feature = "std")]
        let (name, argument_files) = (self.hooks().name, self.hooks().files.is_some());
        #[cfg(not(feature = "std"))]
        let (name, argument_files) = (None::<fn() -> _>, false);
        Description {
            name: name.and_then(|name| name()).unwrap_or(identity.name),
            builtins: self.builtins(),
            argument_files,
            identity,
            root: Compiled::<Link<Done, Last>>::command(&self.prose, &self.items),
        }
    }
}

/// The features of the program `P`, in a parse that is not lenient.
pub type UsesOf<P> = <P as Runnable>::Uses<false>;

/// What the rules of the program `P` name and it does not declare.
pub type Undeclared<P> = <P as Runnable>::Unresolved;
