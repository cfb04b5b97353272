//! The modifiers that name other keys: aliases, rules, and what a flag does to another parameter.

use core::marker::PhantomData;

use super::modifier::copy;
use super::settings::Modifier;
use crate::engine::facts::Action;
use crate::raw::Captured;
use crate::raw::slots::{About, Field};
use crate::table::{Clause, Id, bit};
use crate::types::key::{Listed, MaybeKey};
use crate::value::{Convert, Preset};

copy! {
    impl[Keys, Kind] Related<Keys, Kind>;
    impl[Key, T: Preset + ?Sized] Sets<Key, T>;
}

/// A relation to other keys that needs no data.
pub struct Related<Keys, Kind>(pub PhantomData<fn(Keys, Kind)>);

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

            pub type $action $(<$generic>)? = Related<$keys, kind::$action>;
        )*
    };
}

kinds! {
    Alias<Key>: Only<Key>;
    Conflicts<Keys>: Keys;
    Requires<Keys>: Keys;
    RequiredIf<Keys>: Keys;
    Overrides<Keys>: Keys;
    ExactlyOne<Keys>: Keys;
    AtLeastOne<Keys>: Keys;
    AtMostOne<Keys>: Keys;
    NeedsCommand: Only<()>;
    Lifts: Only<()>;
    Excludes: Only<()>;
    Toggles<Key>: Only<Key>;
    Clears<Key>: Only<Key>;
}

/// A set of one key as a table holds it, or of none for `()`.
pub struct Only<Key>(PhantomData<Key>);

impl<Key: MaybeKey> Listed for Only<Key> {
    const IDS: &'static [Id] =
        if Key::ID.short == 0 && Key::ID.name.is_empty() { &[] } else { &[Key::ID] };
    const CLAUSE: Clause = Clause::Own(Key::ID);
    type Tree = ();
}

impl<T: Convert + ?Sized, Keys: Listed, Kind: Acts> Modifier<T> for Related<Keys, Kind> {
    const BITS: u64 = match (Kind::ACTION, Keys::IDS) {
        (Action::Alias, [Id { short: b'0'..=b'9', .. }]) => bit::DIGIT,
        (Action::Alias, _) => 0,
        (Action::Toggles | Action::Clears, _) => bit::EFFECT,
        (Action::Overrides, _) => bit::RULES | bit::OVERRIDES,
        (Action::Lifts | Action::Excludes, _) => bit::RULES | bit::CONDITION,
        _ if <Self as Modifier<T>>::CLAUSE.is_some() => bit::RULES | bit::CONDITION,
        _ => bit::RULES,
    };
    const DESCRIBES: bool = matches!(
        Kind::ACTION,
        Action::ExactlyOne | Action::AtLeastOne | Action::AtMostOne | Action::NeedsCommand
    );
    const RELATION: Option<(Action, &'static [Id])> = Some((Kind::ACTION, Keys::IDS));
    const CLAUSE: Option<&'static Clause> = match Kind::ACTION {
        Action::RequiredIf => Some(&Keys::CLAUSE),
        Action::Requires if !Keys::CLAUSE.is_plain() => Some(&Keys::CLAUSE),
        Action::Conflicts if !Keys::CLAUSE.is_plain() => Some(&const { Keys::CLAUSE.or_any() }),
        _ => None,
    };

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        if <Self as Modifier<T>>::DESCRIBES {
            (about.set, about.needs_one) = (Keys::IDS, !matches!(Kind::ACTION, Action::AtMostOne));
        }
    }
}

/// Gives a value to the parameter with this key, whose type is `T`.
pub struct Sets<Key, T: Preset + ?Sized>(pub T::Literal, pub PhantomData<fn() -> Key>);

impl<Own: Convert + ?Sized, Key: MaybeKey, T: Preset + ?Sized> Modifier<Own> for Sets<Key, T> {
    const BITS: u64 = bit::EFFECT;
    const RELATION: Option<(Action, &'static [Id])> = Some((Action::Sets, &[Key::ID]));

    #[inline]
    fn apply(&self, _: u8, other: Field<'_, '_>, _: &mut Option<Captured>) -> bool {
        other.set::<T>(T::output(self.0))
    }
}
