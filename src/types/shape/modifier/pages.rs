//! The modifiers that shape a page of help, and which parameters they fit.

use core::marker::PhantomData;

use super::copy;
use crate::engine::facts::Action;
use crate::engine::notes::Hide;
use crate::raw::slots::About;
use crate::table::{Id, bit};
use crate::ty::Rowless;
use crate::types::key::MaybeKey;
use crate::types::shape::form::{Valued, Void};
use crate::types::shape::role::{
    Named, Negatable, Nothing, OptionallyNamed, Positional, Setting, Switch, Verb,
};
use crate::types::shape::settings::Modifier;
use crate::value::Convert;
#[cfg(feature = "terminal")]
use crate::{
    types::shape::form::{Flag, One},
    value::Single,
};

copy! {
    impl[Names: 'static] ValueNames<Names>;
    impl[Key] HiddenAlias<Key>;
}

#[derive(Clone, Copy)]
pub struct Details(pub &'static str);

impl<T: Convert + ?Sized> Modifier<T> for Details {
    const BITS: u64 = bit::DETAILS;
    const DESCRIBES: bool = true;

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        about.details = self.0;
    }
}

/// `Names` is an array.
pub struct ValueNames<Names: 'static>(pub &'static Names);

impl<T: Convert + ?Sized, Names: AsRef<[&'static str]>> Modifier<T> for ValueNames<Names> {
    const BITS: u64 = bit::VALUE_NAME;
    const DESCRIBES: bool = true;

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        about.value_names = Names::as_ref(self.0);
    }
}

#[derive(Clone, Copy)]
pub struct Unlisted(pub Hide);

impl<T: Convert + ?Sized> Modifier<T> for Unlisted {
    const BITS: u64 = bit::UNLISTED;
    const DESCRIBES: bool = true;

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        about.unlisted |= self.0.bit();
    }
}

pub struct HiddenAlias<Key>(pub PhantomData<fn() -> Key>);

impl<T: Convert + ?Sized, Key: MaybeKey> Modifier<T> for HiddenAlias<Key> {
    const BITS: u64 = if Key::ID.short.is_ascii_digit() { bit::DIGIT } else { 0 };
    const RELATION: Option<(Action, &'static [Id])> = Some((Action::HiddenAlias, &[Key::ID]));
}

/// Has this `(Role, Form, Settings)` something to give details of? `Form` is its form afterwards.
#[diagnostic::on_unimplemented(
    message = "`details` has nothing to apply to",
    label = "does not fit here",
    note = "put it right after a parameter, or for the command before its first parameter"
)]
pub trait TakesDetails {
    type Form;
}

/// The start of a chain has no row, and gets one to hold the command's text.
#[diagnostic::do_not_recommend]
impl TakesDetails for (Nothing, Rowless, ()) {
    type Form = Void;
}

#[diagnostic::do_not_recommend]
impl<Settings> TakesDetails for (Nothing, Void, Settings) {
    type Form = Void;
}

/// In a chain with this head, may an element with `Role` have details?
#[diagnostic::on_unimplemented(
    message = "only a program or a subcommand has details of its own",
    label = "does not fit here",
    note = "put `details` right after a parameter"
)]
pub trait HoldsDetails<Role> {}

macro_rules! detailed {
    ($($role:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Form, Settings> TakesDetails for ($role, Form, Settings) {
            type Form = Form;
        }

        #[diagnostic::do_not_recommend]
        impl<Head> HoldsDetails<$role> for Head {}
    )*};
}
detailed!(Switch Negatable Named OptionallyNamed Positional Setting Verb);

/// Is this `(Role, Form)` a parameter whose value is an array? `Names` has a name for each word.
#[diagnostic::on_unimplemented(
    message = "`value_names` does not fit this parameter",
    label = "does not fit here",
    note = "it follows a parameter whose type is an array; for one word, use `value_name`"
)]
pub trait TakesValueNames {
    type Form;
    type Names: 'static;
}

#[diagnostic::do_not_recommend]
impl<Role, T, const N: usize, C, P, K> TakesValueNames for (Role, Valued<[T; N], C, P, K>) {
    type Form = Valued<[T; N], C, P, K>;
    type Names = [&'static str; N];
}

/// Declares a trait for `(Role, Form)` that leaves the form as it is.
macro_rules! fits_unchanged {
    ($($name:ident, $message:literal, $note:literal { $($role:ident $generics:tt $form:ty;)* })*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = "does not fit here", note = $note)]
        pub trait $name {
            type Form;
        }
        $(fits_unchanged!(@one $name $role $generics $form);)*
    )*};
    (@one $name:ident $role:ident [$($generics:tt)*] $form:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name for ($role, $form) {
            type Form = $form;
        }
    };
}

fits_unchanged! {
    HasNotes, "`hide` has no parameter to apply to", "put it right after a parameter; for a subcommand, use `hidden`" {
        Switch [F] F; Negatable [F] F; Named [F] F; OptionallyNamed [F] F; Positional [F] F; Setting [F] F;
    }

    TakesFolder, "`folder` does not fit this parameter",
    "it follows a parameter whose value is typed on the command line" {
        Named [T: ?Sized, C, P, K] Valued<T, C, P, K>;
        OptionallyNamed [T: ?Sized, C, P, K] Valued<T, C, P, K>;
        Positional [T: ?Sized, C, P, K] Valued<T, C, P, K>;
    }
}

#[cfg(feature = "terminal")]
fits_unchanged! {
    ChoosesColour, "`chooses_color` does not fit this parameter",
    "it follows a flag, or a named parameter with one value of one word" {
        Switch [P] Flag<P>; Negatable [P] Flag<P>; Named [T: Single + ?Sized, P, K] Valued<T, One, P, K>;
    }
}
