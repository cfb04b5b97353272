//! The modifiers that name other keys: aliases, rules, and what a flag does to another parameter.
#![expect(unsafe_code, reason = "`sets` and `clears` reach another parameter's slot by offset")]

use core::marker::PhantomData;

use super::form::{Form, Settable};
use super::modifier::copy;
use super::settings::Modifier;
use crate::engine::describe::About;
use crate::engine::fill::Action;
use crate::table::{Id, bit};
use crate::types::key::{Hashed, Listed};
use crate::value::Convert;

copy! {
    impl[Keys, Kind] Tied<Keys, Kind>;
    impl[Key, Target] Clears<Key, Target>;
    impl[Key, Target: Settable] Sets<Key, Target>;
}

/// A relation to other keys that needs no data.
pub struct Tied<Keys, Kind>(pub PhantomData<fn(Keys, Kind)>);

/// What does a relation of this kind do?
pub trait Acts: 'static {
    const ACTION: Action;
}

/// A kind for each action, and a name for the relation, whose keys are `$keys`.
macro_rules! kinds {
    ($($action:ident $(<$generic:ident>)?: $keys:ty;)*) => {
        pub mod kind {
            $(pub struct $action;)*
        }
        $(
            impl Acts for kind::$action {
                const ACTION: Action = Action::$action;
            }

            pub type $action $(<$generic>)? = Tied<$keys, kind::$action>;
        )*
    };
}

kinds! {
    Alias<Key>: Only<Key>;
    Conflicts<Keys>: Keys;
    Requires<Keys>: Keys;
    ExactlyOne<Keys>: Keys;
    AtLeastOne<Keys>: Keys;
    AtMostOne<Keys>: Keys;
    NeedsCommand: Only<()>;
    Toggles<Key>: Only<Key>;
}

/// A set of one key, which may be a subcommand's, or of none for `()`.
pub struct Only<Key>(PhantomData<Key>);

impl Listed for Only<()> {
    const IDS: &'static [Id] = &[];
    type List = ();
}

impl<Key: Hashed> Listed for Only<Key> {
    const IDS: &'static [Id] = &[Key::ID];
    type List = Key;
}

impl<T: Convert + ?Sized, Keys: Listed + 'static, Kind: Acts> Modifier<T> for Tied<Keys, Kind> {
    const BITS: u64 = match (Kind::ACTION, Keys::IDS) {
        (Action::Alias, [Id { short: b'0'..=b'9', .. }]) => bit::DIGIT,
        (Action::Alias, _) => 0,
        (Action::Toggles, _) => bit::EFFECT,
        _ => bit::RULES,
    };
    const DESCRIBES: bool = matches!(
        Kind::ACTION,
        Action::ExactlyOne | Action::AtLeastOne | Action::AtMostOne | Action::NeedsCommand
    );
    const RELATION: Option<(Action, &'static [Id])> = Some((Kind::ACTION, Keys::IDS));

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        if <Self as Modifier<T>>::DESCRIBES {
            (about.set, about.needs_one) = (Keys::IDS, !matches!(Kind::ACTION, Action::AtMostOne));
        }
    }
}

/// Empties the parameter with this key, whose form is `Target`.
pub struct Clears<Key, Target>(pub PhantomData<fn() -> (Key, Target)>);

/// # Safety
/// `slot` is a `Target`'s, and nothing else refers to it.
unsafe fn clear<Target: Form>(slot: *mut u8) {
    // SAFETY: the caller's promise.
    Target::clear(unsafe { &mut *slot.cast() });
}

impl<T: Convert + ?Sized, Key: Hashed, Target: Form> Modifier<T> for Clears<Key, Target> {
    const BITS: u64 = bit::EFFECT;
    const RELATION: Option<(Action, &'static [Id])> =
        Some((Action::Clears(clear::<Target>), &[Key::ID]));
}

/// Gives a value to the parameter with this key, whose form is `Target`.
#[repr(transparent)]
pub struct Sets<Key, Target: Settable>(pub Target::Literal, pub PhantomData<fn() -> Key>);

/// # Safety
/// `literal` and `slot` are a `Target`'s, and nothing else refers to the slot.
unsafe fn set<Target: Settable>(literal: *const u8, slot: *mut u8) {
    // SAFETY: the caller's promise.
    unsafe { Target::set(&mut *slot.cast(), *literal.cast()) };
}

impl<T: Convert + ?Sized, Key: Hashed, Target: Settable> Modifier<T> for Sets<Key, Target> {
    const BITS: u64 = bit::EFFECT;
    const RELATION: Option<(Action, &'static [Id])> =
        Some((Action::Sets(set::<Target>), &[Key::ID]));
}
