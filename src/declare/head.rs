//! What a chain declares: a program, a subcommand, a group or a list of sub-options.

use core::marker::PhantomData;

#[cfg(feature = "std")]
use super::hooks::Hooks;
use crate::dialect::Dialect;
use crate::engine::describe::Identity;
use crate::engine::scan::Builtins;
use crate::types::key::{Missing, Resolve};

/// The whole program. The two switches decide which code is compiled for it.
#[derive(Clone, Copy)]
pub struct Program<const DIALECT: bool = false, const PROMPT: bool = false> {
    pub(crate) identity: Identity,
    #[cfg(feature = "std")]
    pub(crate) hooks: Hooks,
}

impl<const DIALECT: bool, const PROMPT: bool> Program<DIALECT, PROMPT> {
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

/// The subcommand with this name.
pub struct Sub<Key>(pub(super) PhantomData<fn() -> Key>);

impl<Key> Clone for Sub<Key> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Key> Copy for Sub<Key> {}

#[derive(Clone, Copy)]
pub struct Group;

/// The option with these keys, whose sub-options the chain declares.
pub struct Owner<const K: char, Long>(pub(super) PhantomData<fn() -> Long>);

impl<const K: char, Long> Clone for Owner<K, Long> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<const K: char, Long> Copy for Owner<K, Long> {}

/// What does a chain with this head do with its keys?
pub trait Heads: Copy {
    /// A head that says nothing.
    const BLANK: Self;
    /// Whether its rules may name keys of the chain that includes it.
    const OPEN: bool = false;
    /// What is pending once it has declared the `Claimed` keys.
    type Pending<Earlier, Claimed>;
    /// What counts of a fault in its rules, so long as no other chain includes it.
    type Fault<Pending: Resolve<Map>, Map>;
}

macro_rules! closed {
    ($([$($generics:tt)*] $head:ty = $blank:expr, $fault:ident;)*) => {$(
        impl<$($generics)*> Heads for $head {
            const BLANK: Self = $blank;
            type Pending<Earlier, Claimed> = Earlier;
            type Fault<Pending: Resolve<Map>, Map> = Pending::$fault<Missing>;
        }
    )*};
}

closed! {
    [const DIALECT: bool, const PROMPT: bool] Program<DIALECT, PROMPT> = Self::new(""), Fault;
    [Name] Sub<Name> = Self(PhantomData), OwnFault;
    [const K: char, Long] Owner<K, Long> = Self(PhantomData), Fault;
}

/// A group keeps its keys, to hold them against those of the chain that includes it.
impl Heads for Group {
    const BLANK: Self = Self;
    const OPEN: bool = true;
    type Pending<Earlier, Claimed> = (Earlier, Claimed);
    type Fault<Pending: Resolve<Map>, Map> = Missing;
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
impl<const K: char, Long> HasResult for Owner<K, Long> {}
