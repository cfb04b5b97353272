//! The type of a chain, computed from its text, for `declare!`.
//!
//! For each builder method there is a type of the same name that stands for the call, and [`Step`]
//! gives the parser's type after it. The steps check nothing: the chain itself is compiled as well,
//! and gives the errors.
#![expect(non_camel_case_types, reason = "the macro finds a step by the method's name")]
#![expect(missing_docs, reason = "only the macro uses these")]

use core::marker::PhantomData;

use super::Parser;
use super::head::{self, Group, Program, Sub};
use super::parameters::ShortOf;
use super::parts::{CommandParam, Decided, GroupParam, RuleParam, SuboptionsParam};
use super::rules::FormOf;
use crate::table::bit;
use crate::types::key::verdict::Known;
use crate::types::key::{
    CommandChosen, Find, Found, Insert, Key, Keys, LongName, Merge, Short, ShortKey,
};
use crate::types::shape::fit::{self, Plain};
use crate::types::shape::form::{Counter, Flag, Optional, Reserved, Settable};
use crate::types::shape::modifier::{
    Check, Choices, Completes, DefaultText, Delimiter, Deprecated, Fallback, Heading, Implicit,
    Marked, ValueName, Variable, Within,
};
use crate::types::shape::relation::{
    Alias, AtLeastOne, AtMostOne, Clears, Conflicts, ExactlyOne, NeedsCommand, Requires, Sets,
    Toggles,
};
use crate::types::shape::role::{Named, Negatable, OptionallyNamed, Positional, Setting, Switch};
use crate::types::shape::{Commit, Help, Link, Param};
use crate::value::{Ranged, Value};

/// Gives a name to a chain and to its type, so that it can be a constant, or the result of a
/// function, in any module or crate.
///
/// Each item is a `const`, a `fn` or a `const fn` without a type, whose body is one chain. A type
/// of the same name is declared beside it, for [`ArgsOf`](crate::ArgsOf). A chain given to
/// `.command`, `.group` or `.suboptions` is written out in place, or is another item of this kind.
/// Write `str`, not `&str`, as a type here.
///
/// ```
/// use argkey::{ArgsOf, command, name};
///
/// argkey::declare! {
///     /// Options that several commands share.
///     pub const fn logging(level: u8) {
///         argkey::group("Logging").named::<'L', name!("log-level"), u8>("How much to log").default(level)
///     }
///
///     const CLI = argkey::parser("vc")
///         .command(command::<name!("push")>("Send changes").group(logging(2)))
///         .command(command::<name!("pull")>("Fetch changes").group(logging(1)));
/// }
///
/// fn level(args: &ArgsOf<'_, CLI>) -> Option<u8> {
///     Some(args.command::<name!("push")>()?.get::<'L'>())
/// }
///
/// assert_eq!(level(&CLI.parse(&["push"])?), Some(2));
/// # Ok::<(), argkey::Error>(())
/// ```
#[macro_export]
macro_rules! declare {
    () => {};
    ($(#[$doc:meta])* $visibility:vis const fn $name:ident $arguments:tt { $($chain:tt)* } $($rest:tt)*) => {
        $crate::__declare_type!($visibility $name $($chain)*);
        $(#[$doc])*
        $visibility const fn $name $arguments -> $name { $($chain)* }
        $crate::declare!($($rest)*);
    };
    ($(#[$doc:meta])* $visibility:vis fn $name:ident $arguments:tt { $($chain:tt)* } $($rest:tt)*) => {
        $crate::__declare_type!($visibility $name $($chain)*);
        $(#[$doc])*
        $visibility fn $name $arguments -> $name { $($chain)* }
        $crate::declare!($($rest)*);
    };
    (
        $(#[$doc:meta])* $visibility:vis const $name:ident =
            $($start:ident)::+ $(::<$($start_key:literal,)? $($start_type:ty),+>)? $(($($start_arguments:tt)*))?
            $(.$method:ident $(::<$($key:literal,)? $($type:ty),+ $(,)?>)? ($($arguments:tt)*))*;
        $($rest:tt)*
    ) => {
        $crate::__declare_type!(
            $visibility $name $($start)::+ $(::<$($start_key,)? $($start_type),+>)?
            $(.$method $(::<$($key,)? $($type),+>)? ($($arguments)*))*
        );
        $(#[$doc])*
        $visibility const $name: $name =
            $($start)::+ $(::<$($start_key,)? $($start_type),+>)? $(($($start_arguments)*))?
            $(.$method $(::<$($key,)? $($type),+>)? ($($arguments)*))*;
        $crate::declare!($($rest)*);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __declare_type {
    ($visibility:vis $name:ident $($chain:tt)*) => {
        #[doc = concat!("The type of `", stringify!($name), "`.")]
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        $visibility type $name = $crate::__chain_type!($($chain)*);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __chain_type {
    (
        $($start:ident)::+ $(::<$($start_key:literal,)? $($start_type:ty),+>)? $(($($start_arguments:tt)*))?
        $(.$method:ident $(::<$($key:literal,)? $($type:ty),+ $(,)?>)? ($($arguments:tt)*))* $(,)?
    ) => {
        $crate::__chain_type!(
            @ $($start)::+ $(<$($start_key,)? $($start_type),+>)?;
            $($crate::__step_type!($method [$($($key,)? $($type),+)?] $($arguments)*),)*
        )
    };
    // Four steps at a time, to stay far from the limit on nested macro calls.
    (@ $parser:ty; $a:ty, $b:ty, $c:ty, $d:ty, $($later:ty,)*) => {
        $crate::__chain_type!(@ $crate::__private::steps::Four<$parser, $a, $b, $c, $d>; $($later,)*)
    };
    (@ $parser:ty; $step:ty, $($later:ty,)*) => {
        $crate::__chain_type!(@ $crate::__private::steps::After<$parser, $step>; $($later,)*)
    };
    (@ $parser:ty;) => { $parser };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __step_type {
    (command [] $($chain:tt)*) => { $crate::__private::steps::Part<$crate::__chain_type!($($chain)*)> };
    (group [] $($chain:tt)*) => { $crate::__private::steps::Part<$crate::__chain_type!($($chain)*)> };
    (suboptions [] $($chain:tt)*) => { $crate::__private::steps::Part<$crate::__chain_type!($($chain)*)> };
    ($method:ident [$($generics:tt)*] $($arguments:tt)*) => { $crate::__private::steps::$method<$($generics)*> };
}

/// What is this parser's type after the call that `Call` stands for?
pub trait Step<Call> {
    type Next;
}

pub type After<Parser, Call> = <Parser as Step<Call>>::Next;
pub type Four<Parser, A, B, C, D> = After<After<After<After<Parser, A>, B>, C>, D>;

/// A call that leaves the type as it is.
pub struct Same;

impl<Parser> Step<Same> for Parser {
    type Next = Parser;
}

macro_rules! same {
    ($($name:ident)*) => { $(pub type $name = Same;)* };
}
same!(about footer help_text version no_help sorted_help name_from_process argument_files default_arguments);

// These two are made of other steps, beside their methods.
#[cfg(feature = "completions")]
pub struct completions;
#[cfg(feature = "manual")]
pub struct manual;

pub struct dialect;
pub struct prompt_missing;

impl<const D: bool, const P: bool, Table, Done, Last, Pending> Step<dialect>
    for Parser<Program<D, P>, Table, Done, Last, Pending>
{
    type Next = Parser<Program<true, P>, Table, Done, Last, Pending>;
}

impl<const D: bool, const P: bool, Table, Done, Last, Pending> Step<prompt_missing>
    for Parser<Program<D, P>, Table, Done, Last, Pending>
{
    type Next = Parser<Program<D, true>, Table, Done, Last, Pending>;
}

/// Calls that add an element: its type, and the table and the pending keys afterwards.
macro_rules! adds {
    ($([$($generics:tt)*] $call:ty $(where [$($bounds:tt)*])? => $element:ty, $table:ty, $pending:ty;)*) => {$(
        impl<Head: head::Names, Table, Done, Last: Commit<Table>, Pending, $($generics)*> Step<$call>
            for Parser<Head, Table, Done, Last, Pending>
        $(where $($bounds)*)?
        {
            type Next = Parser<Head, $table, Link<Done, Last>, $element, $pending>;
        }
    )*};
}

pub struct Add<const K: char, N, Role, Form>(PhantomData<(N, Role, Form)>);
pub type flag<const K: char, N> = Add<K, N, Switch, Flag<Optional>>;
pub type counter<const K: char, N> = Add<K, N, Switch, Counter<Optional>>;
pub type named<const K: char, N, T> = Add<K, N, Named, Plain<<T as Value>::Declared>>;
pub type optionally_named<const K: char, N, T> =
    Add<K, N, OptionallyNamed, Plain<<T as Value>::Declared>>;
pub type positional<const K: char, N, T> = Add<K, N, Positional, Plain<<T as Value>::Declared>>;
pub type setting<const K: char, N, T> = Add<K, N, Setting, Plain<<T as Value>::Declared>>;

pub struct Part<Chain>(PhantomData<Chain>);
pub struct command_required;
pub struct exactly_one_of<Set>(PhantomData<Set>);
pub struct at_least_one_of<Set>(PhantomData<Set>);
pub struct at_most_one_of<Set>(PhantomData<Set>);

adds! {
    [const K: char, N: LongName, Role, Form] Add<K, N, Role, Form> where [Short<K>: ShortKey]
        => Param<ShortOf<K>, N::Key, Role, Form, Help>, Last::Table, Head::Pending<Pending, N>;
    [Name, Own, OwnDone, OwnLast: Commit<Own>, OwnPending]
        Part<Parser<Sub<Name>, Own, OwnDone, OwnLast, OwnPending>>
        => CommandParam<Name, OwnLast::Table, Link<OwnDone, OwnLast>>, Last::Table, Pending;
    [const K: char, N: LongName, Own, OwnDone, OwnLast: Commit<Own>, OwnPending]
        Part<Parser<head::Suboptions<K, N>, Own, OwnDone, OwnLast, OwnPending>> where [Short<K>: ShortKey]
        => SuboptionsParam<ShortOf<K>, N::Key, OwnLast::Table, Link<OwnDone, OwnLast>>, Last::Table, Head::Pending<Pending, N>;
    [Own, OwnDone, OwnLast: Commit<Own, Table: Merge<Last::Table>>, OwnPending]
        Part<Parser<Group, Own, OwnDone, OwnLast, OwnPending>>
        => GroupParam<Link<OwnDone, OwnLast>>, <OwnLast::Table as Merge<Last::Table>>::Both, (Pending, OwnPending);
    [] command_required where [Last::Table: Insert<CommandChosen, Reserved>]
        => RuleParam<NeedsCommand>, Decided<Last::Table>, Pending;
    [Set: Keys] exactly_one_of<Set> => RuleParam<ExactlyOne<Set>>, Last::Table, (Pending, Set::List);
    [Set: Keys] at_most_one_of<Set> => RuleParam<AtMostOne<Set>>, Last::Table, (Pending, Set::List);
    [Set: Keys] at_least_one_of<Set> => RuleParam<AtLeastOne<Set>>, Last::Table, (Pending, Set::List);
}

/// Calls that change the last element: its role, form and settings, the table and the pending keys.
macro_rules! changes {
    ($(
        $call:ident $(<$generic:ident>)? $(where [$($bounds:tt)*])?
            => $role:ty, $form:ty, $settings:ty, $table:ty, $pending:ty;
    )*) => {$(
        pub struct $call $(<$generic>(PhantomData<$generic>))?;

        impl<Head, Table, Done, S, L, Role, Form, Settings, Pending, $($generic)?> Step<$call $(<$generic>)?>
            for Parser<Head, Table, Done, Param<S, L, Role, Form, Settings>, Pending>
        $(where $($bounds)*)?
        {
            type Next = Parser<Head, $table, Done, Param<S, L, $role, $form, $settings>, $pending>;
        }
    )*};
}

/// Calls that store a modifier, where `$fit` gives the form.
macro_rules! fitted {
    ($($call:ident: $fit:ident => $modifier:ty;)*) => {
        changes! {$(
            $call where [(Role, Form): fit::$fit]
                => Role, <(Role, Form) as fit::$fit>::Form, Link<Settings, $modifier>, Table, Pending;
        )*}
    };
}

/// Calls that store a modifier and change nothing else.
macro_rules! stores {
    ($($call:ident => $modifier:ty;)*) => {
        changes! { $($call => Role, Form, Link<Settings, $modifier>, Table, Pending;)* }
    };
}

fitted! {
    default: TakesDefault => Fallback<<(Role, Form) as fit::TakesDefault>::Value>;
    default_text: TakesDefaultText => DefaultText;
    required: TakesRequired => Marked<{ bit::REQUIRED }>;
    implicit: TakesImplicit => Implicit<<(Role, Form) as fit::TakesImplicit>::Value>;
    range: TakesRange => Within<<<(Role, Form) as fit::TakesRange>::Value as Ranged>::Bound>;
    check: TakesCheck => Check<<(Role, Form) as fit::TakesCheck>::Value>;
}

stores! {
    delimiter => Delimiter;
    env => Variable;
    choices => Choices;
    deprecated => Deprecated;
    value_name => ValueName;
    heading => Heading;
    complete_with => Completes;
    greedy => Marked<{ bit::GREEDY }>;
    allow_empty => Marked<{ bit::EMPTY }>;
    trailing => Marked<{ bit::TRAILING }>;
    once => Marked<{ bit::ONCE }>;
    global => Marked<{ bit::GLOBAL }>;
    attached => Marked<{ bit::ATTACHED }>;
    separate => Marked<{ bit::SEPARATE }>;
    hidden => Marked<{ bit::HIDDEN }>;
    shows_help => Marked<{ bit::HELP }>;
    shows_version => Marked<{ bit::VERSION }>;
}

type Committed<S, L, Role, Form, Settings, Table> =
    <Param<S, L, Role, Form, Settings> as Commit<Table>>::Table;

changes! {
    many where [(Role, Form): fit::TakesMany]
        => Role, <(Role, Form) as fit::TakesMany>::Form, Settings, Table, Pending;
    negatable => Negatable, Form, Settings, Table, Pending;
    alias<K> where [K: Key, Role: crate::types::shape::role::Role, Table: Insert<Role::Key<K>, Reserved>]
        => Role, Form, Link<Settings, Alias<Role::Key<K>>>, <Table as Insert<Role::Key<K>, Reserved>>::Table, Pending;
    default_command where [Table: Insert<CommandChosen, Reserved>]
        => Role, Form, Link<Settings, Marked<{ bit::DEFAULT_COMMAND }>>, Decided<Table>, Pending;
    conflicts_with<K> where [K: Keys] => Role, Form, Link<Settings, Conflicts<K>>, Table, (Pending, K::List);
    requires<K> where [K: Keys] => Role, Form, Link<Settings, Requires<K>>, Table, (Pending, K::List);
    toggles<K> => Role, Form, Link<Settings, Toggles<K>>, Table, Pending;
    sets<K> where [
        K: Key,
        Param<S, L, Role, Form, Settings>: Commit<Table, Table: Find<K>>,
        Found<Committed<S, L, Role, Form, Settings, Table>, K>: Known<K::Shown, Form: Settable>
    ] => Role, Form, Link<Settings, Sets<K, FormOf<Committed<S, L, Role, Form, Settings, Table>, K>>>, Table, Pending;
    clears<K> where [
        K: Key,
        Param<S, L, Role, Form, Settings>: Commit<Table, Table: Find<K>>,
        Found<Committed<S, L, Role, Form, Settings, Table>, K>: Known<K::Shown>
    ] => Role, Form, Link<Settings, Clears<K, FormOf<Committed<S, L, Role, Form, Settings, Table>, K>>>, Table, Pending;
}

/// The types that chains start with, under the names of the functions that start them.
pub mod starts {
    use super::super::{Fresh, Group, Program, Sub, Suboptions};
    use crate::types::key::CommandKey;

    #[doc(hidden)]
    pub type parser = Fresh<Program>;
    #[doc(hidden)]
    pub type console = Fresh<Program>;
    #[doc(hidden)]
    pub type group = Fresh<Group>;
    #[doc(hidden)]
    pub type command<Name> = Fresh<Sub<CommandKey<Name>>>;
    #[doc(hidden)]
    pub type suboptions<const K: char, N> = Fresh<Suboptions<K, N>>;
}
