//! Which modifier fits which parameter, and the compiler's message when one does not.
//!
//! Each trait is implemented for the pairs `(Role, Form)` that take the modifier. `Form` is the
//! parameter's form afterwards, and `Value` its type.

use super::filling::Form;
use super::form::{Always, Counter, Flag, Keeps, Many, One, Optional, Suboptions, Valued};
use super::role::{Named, Negatable, OptionallyNamed, Positional, Setting, Switch, Verb};
use crate::ty::{Hashed, Through};
use crate::types::key::{Key, MaybeKey, NameKey};
use crate::value::{Convert, Preset, Ranged, Single};

/// Declares a trait with its message, and implements it for each of some roles with a form.
macro_rules! fits {
    ($(
        $name:ident $(: $bound:path)?, $message:literal, $note:literal
        { $($roles:tt for $generics:tt $form:ty $(=> $next:ty)?, $value:ty;)* }
    )*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = "does not fit here", note = $note)]
        pub trait $name {
            type Form;
            type Value: Convert $(+ $bound)? + ?Sized;
        }

        $(fits!(@each $name $roles $generics $form, fits!(@first $($next,)? $form), $value);)*
    )*};
    (@first $first:ty $(, $other:ty)?) => { $first };
    (@each $name:ident [$($role:ident)*] $generics:tt $form:ty, $next:ty, $value:ty) => {
        $(fits!(@one $name $role $generics $form, $next, $value);)*
    };
    (@one $name:ident $role:ident [$($generics:tt)*] $form:ty, $next:ty, $value:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name for ($role, $form) {
            type Form = $next;
            type Value = $value;
        }
    };
}
pub(super) use fits;

fits! {
    TakesDefault: Preset, "`default` does not fit this parameter",
    "it follows a parameter with a value, or `.negatable()`, that is not yet required and has no default; for a type that is not `Copy` and `Display`, use `.default_text(\"..\")`"
    {
        [Named OptionallyNamed Positional Setting] for [T: Preset + ?Sized, K]
            Valued<T, One, Optional, K> => Through<T::Literal, Valued<T, One, Always, K>>, Through<T::Literal, T>;
        [Named OptionallyNamed Positional] for [T: Preset + ?Sized, K]
            Valued<T, Many, Optional, K> => Through<T::Literal, Valued<T, Many, Always, Keeps>>, Through<T::Literal, T>;
        [Negatable] for [] Flag<Optional> => Flag<Always>, bool;
    }

    TakesDefaultText, "`default_text` does not fit this parameter",
    "it follows a parameter whose value is one word, and that is not yet required and has no default"
    {
        [Named OptionallyNamed Positional Setting] for [T: Single + ?Sized, C, K]
            Valued<T, C, Optional, K> => Valued<T, C, Always, K>, T;
        [Named] for [Map, List] Suboptions<Map, List, Optional> => Suboptions<Map, List, Always>, str;
    }

    TakesRequired, "`required` does not fit this parameter",
    "it follows a parameter that is not yet required and has no default; for subcommands, use `.command_required()`"
    {
        [Named OptionallyNamed Positional Setting] for [T: Convert + ?Sized, C, K]
            Valued<T, C, Optional, K> => Valued<T, C, Always, K>, T;
        [Named] for [Map, List] Suboptions<Map, List, Optional> => Suboptions<Map, List, Always>, str;
        [Switch Negatable] for [] Flag<Optional> => Flag<Always>, bool;
        [Switch] for [] Counter<Optional> => Counter<Always>, u32;
    }

    TakesMany, "`many` does not fit this parameter",
    "it follows a parameter with a value, once; to count a flag, declare a `counter`"
    {
        [Named OptionallyNamed Positional] for [T: Convert + ?Sized, K]
            Valued<T, One, Optional, K> => Valued<T, Many, Optional, K>, T;
        [Named OptionallyNamed Positional] for [T: Convert + ?Sized, K]
            Valued<T, One, Always, K> => Valued<T, Many, Always, Keeps>, T;
    }

    TakesImplicit: Preset, "`implicit` does not fit this parameter",
    "it follows a named or optionally named parameter whose value is one word and can have a `default`"
    {
        [Named OptionallyNamed] for [T: Preset + Single + ?Sized, C, P, K]
            Valued<T, C, P, K> => Through<T::Literal, Valued<T, C, P, Keeps>>, Through<T::Literal, T>;
    }

    TakesDelimiter, "`delimiter` does not fit this parameter",
    "put `.many()` before it, on a parameter whose value is one word"
    {
        [Named OptionallyNamed Positional] for [T: Single + ?Sized, P, K] Valued<T, Many, P, K>, T;
    }

    IsNamedList, "`greedy` and `allow_empty` do not fit this parameter",
    "put `.many()` before them, on a named or optionally named parameter"
    {
        [Named OptionallyNamed] for [T: Convert + ?Sized, P, K] Valued<T, Many, P, K>, T;
    }

    TakesTrailing, "`trailing` does not fit this parameter", "put `.many()` before it"
    {
        [Named OptionallyNamed Positional] for [T: Convert + ?Sized, P, K] Valued<T, Many, P, K>, T;
    }

    IsList, "`terminator`, `count` and `verbatim` do not fit this parameter", "put `.many()` before them"
    {
        [Named OptionallyNamed Positional] for [T: Convert + ?Sized, P, K] Valued<T, Many, P, K>, T;
    }

    TakesExternal, "`external` does not fit this parameter", "put `.many()` before it, on a positional parameter"
    {
        [Positional] for [T: Single + ?Sized, P, K] Valued<T, Many, P, K>, T;
    }

    TakesLast, "`last` does not fit this parameter", "it follows a positional parameter"
    {
        [Positional] for [F: Form] F, F::Value;
    }

    TakesHyphens, "`hyphen_values` does not fit this parameter",
    "it follows a parameter whose value is typed on the command line"
    {
        [Named OptionallyNamed Positional] for [T: Convert + ?Sized, C, P, K] Valued<T, C, P, K>, T;
    }

    TakesEquals, "`require_equals` does not fit this parameter",
    "it follows a named or optionally named parameter"
    {
        [Named OptionallyNamed] for [F: Form] F, F::Value;
    }

    TakesNextWord, "`next_word` does not fit this parameter", "put `.implicit(..)` before it"
    {
        [Named OptionallyNamed] for [T: Convert + ?Sized, C, P] Valued<T, C, P, Keeps>, T;
    }

    EndsLists, "`ends_lists` has no subcommand to apply to",
    "put it right after the closing parenthesis of `.command(..)`"
    {
        [Verb] for [F] F, bool;
    }

    TakesVariable, "`env` does not fit this parameter",
    "it follows a flag, a counter, or a parameter whose value is one word"
    {
        [Named OptionallyNamed Positional Setting] for [T: Single + ?Sized, C, P, K] Valued<T, C, P, K>, T;
        [Named] for [Map, List, P] Suboptions<Map, List, P>, str;
        [Switch Negatable] for [P] Flag<P>, bool;
        [Switch] for [P] Counter<P>, u32;
    }

    TakesRange: Ranged, "`range` does not fit this parameter",
    "it follows a parameter whose type is a number, a duration or a size; for others, use `choices` or `check`"
    {
        [Named OptionallyNamed Positional Setting] for [T: Ranged + ?Sized, C, P, K]
            Valued<T, C, P, K> => Through<T::Bound, Valued<T, C, P, K>>, Through<T::Bound, T>;
    }

    TakesChoices, "`choices` does not fit this parameter", "it follows a parameter whose value is one word"
    {
        [Named OptionallyNamed Positional Setting] for [T: Single + ?Sized, C, P, K] Valued<T, C, P, K>, T;
    }

    TakesCheck, "`check` does not fit this parameter", "it follows a parameter with a value"
    {
        [Named OptionallyNamed Positional Setting] for [T: Convert + ?Sized, C, P, K] Valued<T, C, P, K>, T;
    }

    ShowsValue, "`value_name` and `complete_with` do not fit this parameter",
    "they follow a parameter whose value is typed on the command line"
    {
        [Named OptionallyNamed Positional] for [F: Form] F, F::Value;
    }

    HasNamedValue, "`attached` and `separate` do not fit this parameter",
    "they follow a named or optionally named parameter"
    {
        [Named OptionallyNamed] for [F: Form] F, F::Value;
    }

    TakesOnce, "`once` does not fit this parameter",
    "it follows a flag, or a named parameter with one value; for a list that one option gives, put it before `.many()`"
    {
        [Named OptionallyNamed] for [T: Convert + ?Sized, P, K] Valued<T, One, P, K>, T;
        [Named] for [Map, List, P] Suboptions<Map, List, P>, str;
        [Switch Negatable] for [P] Flag<P>, bool;
    }

    TakesGlobal, "`global` does not fit this parameter", "it follows a flag, a counter or a named parameter"
    {
        [Switch Negatable Named OptionallyNamed] for [F: Form] F, F::Value;
    }

    IsFlag, "this modifier needs a flag",
    "`sets`, `clears`, `toggles`, `shows_help` and `shows_version` follow `.flag(..)`"
    {
        [Switch Negatable] for [P] Flag<P>, bool;
    }

    IsParameter, "`conflicts_with` and `requires` have no parameter to apply to",
    "put them, and `overrides_with`, right after a parameter"
    {
        [Switch Negatable Named OptionallyNamed Positional Setting] for [F: Form] F, F::Value;
    }

    IsShown, "`hidden`, `deprecated` and `heading` have nothing to apply to",
    "put them right after a parameter, or after the closing parenthesis of `.command(..)`"
    {
        [Switch Negatable Named OptionallyNamed Positional Verb] for [F] F, bool;
    }

    IsCommand, "`default_command` has no subcommand to apply to",
    "put it right after the closing parenthesis of `.command(..)`"
    {
        [Verb] for [F] F, bool;
    }
}

/// `Form`, if `(Role, Form)` is a parameter. It is implemented for the keys that a rule names, which
/// are still unknown when the compiler looks for the method; see `modifiers!` for why that matters.
pub trait OnParameter<Role, Form> {
    type Form;
}

impl<Keys, Role, Form> OnParameter<Role, Form> for Keys
where
    (Role, Form): IsParameter,
{
    type Form = <(Role, Form) as IsParameter>::Form;
}

/// Is this a flag with a long name? `Self` is `(Role, Form, Long)`.
#[diagnostic::on_unimplemented(
    message = "`negatable` does not fit this parameter",
    label = "does not fit here",
    note = "it follows, once, a flag that has a long name"
)]
pub trait TakesNegation {}

#[diagnostic::do_not_recommend]
impl<Present, A, B, C, D> TakesNegation for (Switch, Flag<Present>, Hashed<A, B, C, D>) {}

/// Can a parameter with this role have this alias?
#[diagnostic::on_unimplemented(
    message = "this alias does not fit here",
    label = "does not fit here",
    note = "`alias` follows an option, with `name!(\"x\")` or `Short<'x'>`, or the closing parenthesis of `.command(..)`, with a name"
)]
pub trait TakesAlias<Alias> {
    /// The alias as the table holds it.
    type Key: MaybeKey;
}

/// [`TakesAlias`] from the side of the alias, which is still unknown when the compiler looks for the
/// method; see `modifiers!` for why that matters.
pub trait AliasFor<Role> {
    type Key: MaybeKey;
}

impl<Alias, Role: TakesAlias<Alias>> AliasFor<Role> for Alias {
    type Key = Role::Key;
}

macro_rules! aliased {
    ($($role:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<Alias: Key> TakesAlias<Alias> for $role {
            type Key = Alias::Hashed;
        }
    )*};
}
aliased!(Switch Negatable Named OptionallyNamed);

#[diagnostic::do_not_recommend]
impl<Alias: NameKey> TakesAlias<Alias> for Verb {
    type Key = Alias::OfCommand;
}

/// Has a parameter of this form one `bool`?
#[diagnostic::on_unimplemented(
    message = "`toggles` needs a flag, or a parameter with one `bool` value",
    label = "cannot be toggled",
    note = "for other types, use `sets`"
)]
pub trait Toggleable {}

#[diagnostic::do_not_recommend]
impl<Present> Toggleable for Flag<Present> {}

#[diagnostic::do_not_recommend]
impl<Present, Keeping> Toggleable for Valued<bool, One, Present, Keeping> {}
