//! What a chain declares: a program, a subcommand, a group or a list of sub-options.

use core::marker::PhantomData;

#[cfg(feature = "std")]
use super::hooks::Hooks;
use crate::dialect::Dialect;
use crate::engine::describe::Identity;
use crate::engine::scan::Builtins;
use crate::types::key::{Claimed, LongName};

/// The whole program. The two switches decide which code is compiled for it.
#[derive(Clone, Copy)]
pub struct Program<const DIALECT: bool = false, const PROMPT: bool = false> {
    pub(crate) identity: Identity,
    #[cfg(feature = "std")]
    pub(crate) hooks: Hooks,
}

impl Program {
    #[inline]
    pub(super) const fn new(name: &'static str) -> Self {
        let builtins = Builtins { help: true, version: false };
        Self {
            identity: Identity {
                name,
                version: "",
                dialect: Dialect::DEFAULT,
                builtins,
                order: None,
            },
            #[cfg(feature = "std")]
            hooks: Hooks::NONE,
        }
    }
}

/// The subcommand with this key.
pub struct Sub<Key>(pub(super) PhantomData<fn() -> Key>);

impl<Key> Clone for Sub<Key> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Key> Copy for Sub<Key> {}

#[derive(Clone, Copy)]
pub struct Group;

/// The sub-options of the option with these keys.
pub struct Suboptions<const K: char, Long>(pub(super) PhantomData<fn() -> Long>);

impl<const K: char, Long> Clone for Suboptions<K, Long> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<const K: char, Long> Copy for Suboptions<K, Long> {}

/// What is pending in a chain with this head, once it has declared the long name `N`?
pub trait Names: Copy {
    type Pending<Pending, N: LongName>;
}

impl<const DIALECT: bool, const PROMPT: bool> Names for Program<DIALECT, PROMPT> {
    type Pending<Pending, N: LongName> = Pending;
}

impl<Key> Names for Sub<Key> {
    type Pending<Pending, N: LongName> = Pending;
}

impl<const K: char, Long> Names for Suboptions<K, Long> {
    type Pending<Pending, N: LongName> = Pending;
}

/// The table has only a name's hash. A group keeps the name, to show it if it clashes.
impl Names for Group {
    type Pending<Pending, N: LongName> = (Pending, Claimed<N::Whole>);
}

/// Does this chain declare words of a command line, as opposed to sub-options?
#[diagnostic::on_unimplemented(
    message = "sub-options are flags, counters and named parameters with one value",
    label = "not for sub-options",
    note = "declare this in the command itself"
)]
pub trait OfWords {}

#[diagnostic::do_not_recommend]
impl<const DIALECT: bool, const PROMPT: bool> OfWords for Program<DIALECT, PROMPT> {}
#[diagnostic::do_not_recommend]
impl<Key> OfWords for Sub<Key> {}
#[diagnostic::do_not_recommend]
impl OfWords for Group {}

/// Has this chain a help page of its own?
#[diagnostic::on_unimplemented(
    message = "only a program or a subcommand has a help page",
    note = "put this on the `parser(..)` or `command(..)` chain"
)]
pub trait HasPage {}

#[diagnostic::do_not_recommend]
impl<const DIALECT: bool, const PROMPT: bool> HasPage for Program<DIALECT, PROMPT> {}
#[diagnostic::do_not_recommend]
impl<Key> HasPage for Sub<Key> {}

/// Has this chain a result of its own?
pub trait HasResult {}

impl<const DIALECT: bool, const PROMPT: bool> HasResult for Program<DIALECT, PROMPT> {}
impl<Key> HasResult for Sub<Key> {}
impl<const K: char, Long> HasResult for Suboptions<K, Long> {}
