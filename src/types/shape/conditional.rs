//! The modifiers that hold a value for a condition or a formatted check, and what they fit.

use core::fmt;
use core::marker::PhantomData;

use super::fit::fits;
use super::form::{Counter, Flag, One, Optional, Suboptions, Valued};
use super::modifier::{Checker, copy};
use super::relation::{Related, kind};
use super::role::{Named, Negatable, OptionallyNamed, Positional, Setting, Switch, Verb};
use super::settings::Modifier;
use crate::engine::facts::{Action, Texts};
use crate::error::{Detail, ErrorKind};
use crate::raw::slots::{About, Field};
use crate::raw::{Captured, Wording};
use crate::table::{Clause, Id, bit};
use crate::text::{Drawn, Word};
use crate::ty::{Link, Through};
use crate::types::key::Listed;
use crate::value::{Convert, Preset, Single};

copy! {
    impl[C, T: Preset + ?Sized] DefaultIf<C, T>;
    impl[C, T: Comparable + ?Sized] Narrowed<C, T>;
    impl[T: Single + ?Sized] CheckWith<T>;
}

/// A default on the condition `C`.
pub struct DefaultIf<C, T: Preset + ?Sized>(pub T::Literal, pub PhantomData<fn() -> C>);

impl<Own: Convert + ?Sized, C: Listed, T: Preset + ?Sized> Modifier<Own> for DefaultIf<C, T> {
    const BITS: u64 = bit::RULES | bit::CONDITION;
    const RELATION: Option<(Action, &'static [Id])> = Some((Action::DefaultIf, C::IDS));
    const CLAUSE: Option<&'static Clause> = Some(&C::CLAUSE);

    #[inline]
    fn apply(&self, _: u8, own: Field<'_, '_>, _: &mut Option<Captured>) -> bool {
        own.set::<T>(T::output(self.0))
    }
}

/// Can a value of this type be held against one that a declaration writes?
#[diagnostic::on_unimplemented(
    message = "`is` cannot compare values of type `{Self}`",
    note = "make the type `Copy`, `Display` and `PartialEq`"
)]
pub trait Comparable: Preset<Literal: Send + Sync> {
    fn equals(value: &Self::Output<'_>, literal: &Self::Literal) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T: Preset<Literal: Send + Sync> + ?Sized> Comparable for T
where
    for<'w> T::Output<'w>: PartialEq,
{
    fn equals(value: &T::Output<'_>, literal: &T::Literal) -> bool {
        *value == T::output(*literal)
    }
}

/// Narrows the rule before it, whose condition is `C`, to this value.
pub struct Narrowed<C, T: Comparable + ?Sized>(pub T::Literal, pub PhantomData<fn() -> C>);

impl<Own: Convert + ?Sized, C: Listed, T: Comparable + ?Sized> Modifier<Own> for Narrowed<C, T> {
    const BITS: u64 = bit::RULES | bit::CONDITION;
    const CLAUSE: Option<&'static Clause> = Some(&C::CLAUSE);

    #[inline]
    fn apply(&self, _: u8, other: Field<'_, '_>, shown: &mut Option<Captured>) -> bool {
        *shown = Some(Captured::new(*self));
        other.holds::<T, T::Literal>(T::equals, &self.0)
    }
}

impl<C: 'static, T: Comparable + ?Sized> Wording for Narrowed<C, T> {
    fn write(self, _: &[u8], out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "'{}'", Drawn::by(|pen| T::show(&self.0, pen)))
    }
}

/// Do these settings end with a rule that `is` can narrow?
#[diagnostic::on_unimplemented(
    message = "`is` has no condition to narrow",
    label = "does not fit here",
    note = "put it, once, right after `required_if`, `default_if`, `requires` or `conflicts_with`"
)]
pub trait Narrowable {
    type Condition;
}

macro_rules! narrowable {
    ($([$($generics:tt)*] $last:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Earlier, C, $($generics)*> Narrowable for Link<Earlier, $last> {
            type Condition = C;
        }
    )*};
}

narrowable! {
    [] Related<C, kind::Conflicts>;
    [] Related<C, kind::Requires>;
    [] Related<C, kind::RequiredIf>;
    [T: Preset + ?Sized] DefaultIf<C, T>;
}

/// Has a parameter of this form one value that a condition can ask about?
#[diagnostic::on_unimplemented(
    message = "`is` needs a flag, or a parameter with one value",
    label = "cannot be compared",
    note = "the type has to be `Copy`, `Display` and `PartialEq`, or text"
)]
pub trait Testable {
    type Value: Comparable + ?Sized;
}

#[diagnostic::do_not_recommend]
impl<Present> Testable for Flag<Present> {
    type Value = bool;
}

#[diagnostic::do_not_recommend]
impl<T: Comparable + ?Sized, Present, Keeping> Testable for Valued<T, One, Present, Keeping> {
    type Value = T;
}

/// A key in the program's configuration.
#[derive(Clone, Copy)]
pub struct ConfigurationKey(pub &'static str);

impl<T: Convert + ?Sized> Modifier<T> for ConfigurationKey {
    /// Its word is converted and kept as a variable's is.
    const BITS: u64 = bit::CONFIGURED | bit::VARIABLE;
    const DESCRIBES: bool = true;

    #[inline]
    fn texts(&self, texts: &mut Texts) {
        texts.configured = Some(self.0);
    }

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        about.texts.configured = Some(self.0);
    }
}

/// A user's test of a value, which refuses it by writing a reason.
pub type Objector<T> =
    for<'a, 'w> fn(&'a <T as Convert>::View<'w>, &mut dyn fmt::Write) -> fmt::Result;

/// Which function can test a value of this type? Until the compiler knows `Self`, it leaves the answer
/// open as a whole. Written out around an unknown type, a `fn` item would not coerce to it.
pub trait Checkable {
    type Checker;
    type Objector;
}

impl<T: Convert + ?Sized> Checkable for T {
    type Checker = Checker<T>;
    type Objector = Objector<T>;
}

pub struct CheckWith<T: Single + ?Sized>(pub Objector<T>);

/// Stops the formatting at its first text, and notes that there was some.
struct Objected(bool);

impl fmt::Write for Objected {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 |= !text.is_empty();
        if self.0 { Err(fmt::Error) } else { Ok(()) }
    }
}

impl<T: Single + ?Sized> Modifier<T> for CheckWith<T> {
    const BITS: u64 = bit::CHECK | bit::EXPLAINED;

    #[inline]
    fn judge<'w>(
        &self,
        _: Word<'w>,
        value: Result<<T as Single>::Output<'w>, ErrorKind>,
        why: &mut Detail<'w>,
    ) -> Result<<T as Single>::Output<'w>, ErrorKind> {
        let (value, mut objected) = (value?, Objected(false));
        if self.0(<T as Single>::view(&value), &mut objected).is_ok() && !objected.0 {
            return Ok(value);
        }
        *why = Detail::Formatted(Captured::new(*self));
        Err(ErrorKind::InvalidValue)
    }
}

/// An error has no room for the text, so the word is converted and tested again.
impl<T: Single + ?Sized> Wording for CheckWith<T> {
    fn write(self, word: &[u8], out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Ok(value) = T::parse(&mut Word::raw(word), &mut Detail::None) {
            // An error of the test's own is a refusal without a reason. The pen keeps that of `out`.
            let _ = self.0(<T as Single>::view(&value), out);
        }
        Ok(())
    }
}

fits! {
    TakesDefaultIf: Preset, "`default_if` does not fit this parameter",
    "it follows a flag, or a parameter with one value whose type can have a `default`"
    {
        [Named OptionallyNamed Positional Setting] for [T: Preset + ?Sized, P, K]
            Valued<T, One, P, K> => Through<T::Literal, Valued<T, One, P, K>>, Through<T::Literal, T>;
        [Switch Negatable] for [P] Flag<P>, bool;
    }

    TakesRequiredIf, "`required_if` does not fit this parameter",
    "it follows a parameter that is not `required` and has no default"
    {
        [Named OptionallyNamed Positional Setting] for [T: Convert + ?Sized, C, K] Valued<T, C, Optional, K>, T;
        [Named] for [Map, List] Suboptions<Map, List, Optional>, str;
        [Switch Negatable] for [] Flag<Optional>, bool;
        [Switch] for [] Counter<Optional>, u32;
    }

    TakesCheckWith: Single, "`check_with` does not fit this parameter",
    "it follows a parameter whose value is one word; for an array, use `check`"
    {
        [Named OptionallyNamed Positional Setting] for [T: Single + ?Sized, C, P, K] Valued<T, C, P, K>, T;
    }

    TakesConfigured, "`configured` does not fit this parameter",
    "it follows a flag, a counter, or a parameter whose value is one word"
    {
        [Named OptionallyNamed Positional Setting] for [T: Single + ?Sized, C, P, K] Valued<T, C, P, K>, T;
        [Switch Negatable] for [P] Flag<P>, bool;
        [Switch] for [P] Counter<P>, u32;
    }

    TakesLifting, "`lifts_requirements` and `excludes_arguments` have no subcommand to apply to",
    "put them right after the closing parenthesis of `.command(..)`"
    {
        [Verb] for [F] F, bool;
    }
}

/// Answers a fit for any condition, for the reason that [`OnParameter`](super::fit::OnParameter) gives.
macro_rules! on_condition {
    ($($name:ident: $fit:ident, $bound:path;)*) => {$(
        pub trait $name<Role, Form> {
            type Form;
            type Value: $bound + ?Sized;
        }

        impl<C, Role, Form> $name<Role, Form> for C
        where
            (Role, Form): $fit,
        {
            type Form = <(Role, Form) as $fit>::Form;
            type Value = <(Role, Form) as $fit>::Value;
        }
    )*};
}

on_condition! {
    MayRequire: TakesRequiredIf, Convert;
    MayDefault: TakesDefaultIf, Preset;
}
