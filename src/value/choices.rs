//! Enums whose variants are a parameter's choices.

use core::fmt::Display;
use core::marker::PhantomData;

use super::custom::FromWord;
use super::{Hints, Preset, Single, copied_literal, owned_output};
use crate::error::{Detail, ErrorKind};
use crate::text::Word;

/// The value type for a [`choices!`](crate::choices) enum `U` that also takes any prefix that fits
/// only one variant, as GNU tools do. It is read as `U`.
///
/// ```
/// argkey::choices! {
///     enum Sort { Size = "size", Status = "status" }
/// }
///
/// let cli = argkey::parser("ls").named::<'s', (), argkey::Abbreviated<Sort>>("Sort by");
/// assert_eq!(cli.parse(&["-s", "si"])?.get::<'s'>(), Some(Sort::Size));
/// assert!(cli.parse(&["-s", "s"]).is_err());
/// # Ok::<(), argkey::Error>(())
/// ```
#[derive(Debug)]
pub struct Abbreviated<U>(PhantomData<U>);

impl<U: FromWord + PartialEq> Single for Abbreviated<U> {
    owned_output!(U);
    const BITS: u64 = <U as Single>::BITS;
    const HINTS: Hints = <U as Single>::HINTS;

    fn parse<'w>(word: &mut Word<'w>, why: &mut Detail<'w>) -> Result<U, ErrorKind> {
        U::parse(word, why).or_else(|kind| {
            let fitting =
                U::CHOICES.iter().filter(|choice| choice.as_bytes().starts_with(word.as_bytes()));
            let mut values = fitting.filter_map(|choice| U::from_word(Word::text(choice)).ok());
            let value = values.next().filter(|first| values.all(|other| other == *first));
            value.inspect(|_| *why = Detail::None).ok_or(kind)
        })
    }
}

impl<U: FromWord + PartialEq + Copy + Display> Preset for Abbreviated<U> {
    copied_literal!(U);
}

/// Declares one or more enums whose variants are a parameter's choices.
///
/// Each variant has one or more spellings, and perhaps a description for help and completion. The
/// macro derives `Clone`, `Copy`, `Debug`, `PartialEq`, `Eq` and `Hash`, and implements
/// [`FromWord`] and `Display`, which gives the first spelling. Help and errors list only that one.
///
/// ```
/// argkey::choices! {
///     /// When to use colour.
///     pub enum When {
///         Auto = "auto" => "Only on a terminal",
///         Always = "always" | "yes",
///         Never = "never",
///     }
/// }
///
/// let cli = argkey::parser("demo").named::<'c', (), When>("Colour").default(When::Auto);
/// assert_eq!(cli.parse(&["-c", "yes"])?.get::<'c'>(), When::Always);
/// assert_eq!(When::Always.to_string(), "always");
/// # Ok::<(), argkey::Error>(())
/// ```
#[macro_export]
macro_rules! choices {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis enum $name:ident {$(
            $(#[$variant_attribute:meta])*
            $variant:ident = $first:literal $(| $other:literal)* $(=> $description:literal)?
        ),+ $(,)?}
    )+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $(#[$attribute])*
        $visibility enum $name {
            $($(#[$variant_attribute])* $variant,)+
        }

        const _: () = $crate::__private::distinct(<$name as $crate::FromWord>::CHOICES);

        impl $crate::FromWord for $name {
            type Error = $crate::ErrorKind;
            const CHOICES: &'static [&'static str] = &[$($first, $($other,)*)+];
            const DESCRIPTIONS: &'static [&'static str] =
                &[$(concat!($($description)?), $({ let _ = $other; "" },)*)+];
            const __LISTED: &'static [&'static str] = &[$($first,)+];
            const __LISTED_DESCRIPTIONS: &'static [&'static str] = &[$(concat!($($description)?),)+];

            fn from_word(word: $crate::Word<'_>) -> ::core::result::Result<Self, $crate::ErrorKind> {
                let word = word.as_bytes();
                $(if word == $first.as_bytes() $(|| word == $other.as_bytes())* {
                    return ::core::result::Result::Ok(Self::$variant);
                })+
                ::core::result::Result::Err($crate::ErrorKind::InvalidChoice)
            }
        }

        impl ::core::fmt::Display for $name {
            fn fmt(&self, out: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                out.write_str(match self {
                    $(Self::$variant => $first,)+
                })
            }
        }
    )+};
}

/// Stops the compiler if two choices are spelled alike.
#[track_caller]
pub const fn distinct(mut choices: &[&str]) {
    while let [first, rest @ ..] = choices {
        let mut others = rest;
        while let [other, later @ ..] = others {
            let same = crate::table::same(first.as_bytes(), other.as_bytes());
            assert!(!same, "two choices have the same spelling: change one of them");
            others = later;
        }
        choices = rest;
    }
}
