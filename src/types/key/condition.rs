//! Conditions: what a rule can ask about other parameters.

use core::marker::PhantomData;

use super::map::{Find, Found, Outcome};
use super::pending::{Agrees, Clashing, Resolve};
use super::{Key, Listed, Readable, Target, Typed, for_tuples};
use crate::table::{Clause, Id};
use crate::value::public::Value;

/// What [`required_if`](crate::Parser::required_if), [`default_if`](crate::Parser::default_if),
/// [`requires`](crate::Parser::requires) and [`conflicts_with`](crate::Parser::conflicts_with) ask
/// about other parameters. Sealed.
///
/// | Condition | Holds if |
/// |---|---|
/// | a [`Key`], or [`Typed<K, T>`](Typed) | that parameter is given; a default does not count |
/// | [`Outer<K>`] | the same, in an enclosing command |
/// | [`Not<C>`] | `C` does not |
/// | [`AnyOf<(A, B)>`](AnyOf) | one of them does |
/// | `(A, B)` | all of them do; but `conflicts_with::<(A, B)>` is a conflict with each |
/// | `()` | always |
///
/// ```
/// use argkey::{AnyOf, Not, Short};
///
/// let cli = argkey::parser("pack")
///     .flag::<'l', ()>("List")
///     .flag::<'t', ()>("Test")
///     .named::<'o', (), str>("Output")
///     .required_if::<Not<AnyOf<(Short<'l'>, Short<'t'>)>>>();
/// assert!(cli.parse(&["-t"]).is_ok());
/// let error = cli.parse::<&str>(&[]).unwrap_err();
/// assert_eq!(error.to_string(), "'-o' is required when '-l' is not given and '-t' is not given");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a key or a condition",
    note = "write `name!(\"long-name\")`, `Short<'x'>`, `Outer<Key>`, `Not<..>`, `AnyOf<(..)>`, or a tuple of up to twelve of those"
)]
pub trait Condition: Listed {
    /// `Self`. If it is no condition this stays unknown, so that the mistake is one error.
    #[doc(hidden)]
    type Checked: Listed;
}

/// The [`Condition`] that `C` does not hold. See there for an example.
#[derive(Debug)]
pub struct Not<C>(PhantomData<C>);

/// The [`Condition`] that at least one of a tuple holds. See there for an example.
#[derive(Debug)]
pub struct AnyOf<Tuple>(PhantomData<Tuple>);

/// The [`Condition`] that the parameter with the key `K` is given in an enclosing command: the
/// nearest that has the key. To [compare](crate::Parser::is) its value, write
/// `Outer<Typed<K, T>>`.
///
/// ```
/// use argkey::{Outer, command, name};
///
/// let cli = argkey::parser("vc")
///     .flag::<'_', name!("offline")>("Stay off the network")
///     .global()
///     .command(command::<name!("log")>("Show history").flag::<'f', ()>("Fetch first").conflicts_with::<Outer<name!("offline")>>());
/// let error = cli.parse(&["--offline", "log", "-f"]).unwrap_err();
/// assert_eq!(error.to_string(), "'-f' cannot be used with '--offline'");
/// ```
#[derive(Debug)]
pub struct Outer<K>(PhantomData<K>);

macro_rules! conditions {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Condition for $type {
            type Checked = Self;
        }
    )*};
}

conditions! {
    [] ();
    [K: Key] K;
    [K: Key, T: Value + ?Sized] Typed<K, T>;
    [K: Target + Listed] Outer<K>;
    [C: Condition] Not<C>;
    [Tuple: Condition] AnyOf<Tuple>;
}

macro_rules! tuple {
    ($($part:ident)+) => { conditions! { [$($part: Condition),+] ($($part,)+); } };
}
for_tuples!(tuple);

#[diagnostic::do_not_recommend]
impl Listed for () {
    const CLAUSE: Clause = Clause::All(&[]);
    type Tree = ();
}

#[diagnostic::do_not_recommend]
impl<C: Listed> Listed for Not<C> {
    const IDS: &'static [Id] = C::IDS;
    const CLAUSE: Clause = Clause::Not(&C::CLAUSE);
    type Tree = C::Tree;
}

#[diagnostic::do_not_recommend]
impl<Tuple: Listed> Listed for AnyOf<Tuple> {
    const IDS: &'static [Id] = Tuple::IDS;
    const CLAUSE: Clause = Tuple::CLAUSE.or_any();
    type Tree = Tuple::Tree;
}

#[diagnostic::do_not_recommend]
impl<K: Target + Listed> Listed for Outer<K> {
    const CLAUSE: Clause = Clause::Outer(<K::Key as super::MaybeKey>::ID);
    type Tree = Sought<K::Key, K::Tree>;
}

/// Which one parameter does this condition ask about?
#[diagnostic::on_unimplemented(
    message = "`is` needs a condition on one parameter of a known type",
    label = "has no one key",
    note = "write a key, `Not<Key>`, or for an enclosing command `Outer<Typed<Key, Type>>`"
)]
pub trait OnOne: Listed {
    type Target: Target;
}

#[diagnostic::do_not_recommend]
impl<K: Key> OnOne for K {
    type Target = K;
}

#[diagnostic::do_not_recommend]
impl<K: Key, T: Value + ?Sized> OnOne for Typed<K, T> {
    type Target = Self;
}

#[diagnostic::do_not_recommend]
impl<K: Key, T: Value + ?Sized> OnOne for Outer<Typed<K, T>> {
    type Target = Typed<K, T>;
}

#[diagnostic::do_not_recommend]
impl<C: OnOne> OnOne for Not<C> {
    type Target = C::Target;
}

/// Pending: the key `K` is to be found above this command. `Leaf` is what is checked there.
pub struct Sought<K, Leaf>(PhantomData<(K, Leaf)>);

/// Pending: a subcommand seeks the key `K`, here or further up.
pub struct Raised<K, Leaf>(PhantomData<(K, Leaf)>);

impl<Map, K: Readable, Leaf> Resolve<Map> for Sought<K, Leaf> {
    type Fault<Rest> = Outer<K::Shown>;
    type OwnFault<Rest> = Rest;
    type Upward<Rest> = (Rest, Raised<K, Leaf>);
}

impl<Map: Find<K::Hashed>, K: Readable, Leaf: Resolve<Map>> Resolve<Map> for Raised<K, Leaf> {
    type Fault<Rest> = <Found<Map, K> as Outcome>::Then<Leaf::Fault<Rest>, Outer<K::Shown>>;
    type OwnFault<Rest> = <Found<Map, K> as Outcome>::Then<Leaf::Fault<Rest>, Rest>;
    type Upward<Rest> = <Found<Map, K> as Outcome>::Then<Rest, (Rest, Self)>;
}

macro_rules! claims_nothing {
    ($($leaf:ident)*) => {$(
        impl<Map, K, Leaf> Clashing<Map> for $leaf<K, Leaf> {
            type Fault<Rest> = Rest;
        }

        impl<Own, Map, K, Leaf> Agrees<Own, Map> for $leaf<K, Leaf> {}
    )*};
}
claims_nothing!(Sought Raised);
