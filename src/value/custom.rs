//! The user's own types.

use core::fmt::Display;
use core::marker::PhantomData;
use core::str::FromStr;

use super::{Hints, Preset, Single, copied_literal, owned_output, text_of};
use crate::error::{Detail, ErrorKind};
use crate::table::bit;
use crate::text::{Pen, Word};
use crate::types::marker::Through;

/// Makes a type of your own a parameter's type.
///
/// The same word must always give the same result. Nothing is allocated to remember one, so a
/// refused word is converted again to show the error, and a list's items again when it is read.
///
/// A type that is also `Copy` and `Display` can have a [`default`](crate::Parser::default); any
/// other takes [`default_text`](crate::Parser::default_text).
///
/// ```
/// use argkey::{FromWord, Word};
///
/// #[derive(Clone, Debug, PartialEq)]
/// struct Percent(u8);
///
/// impl FromWord for Percent {
///     type Error = &'static str;
///
///     fn from_word(word: Word<'_>) -> Result<Self, Self::Error> {
///         let digits = word.to_str().and_then(|text| text.strip_suffix('%'));
///         digits.and_then(|digits| digits.parse().ok()).map(Percent).ok_or("expected 0% to 255%")
///     }
/// }
///
/// let cli = argkey::parser("dim").named::<'l', (), Percent>("Level");
/// assert_eq!(cli.parse(&["-l", "40%"])?.get::<'l'>(), Some(Percent(40)));
///
/// let error = cli.parse(&["-l", "40"]).unwrap_err();
/// assert_eq!(error.to_string(), "invalid value '40' for '-l': expected 0% to 255%");
/// # Ok::<(), argkey::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of a parameter",
    label = "not a value type",
    note = "write `Parsed<{Self}>` if it implements `FromStr`, or implement `argkey::FromWord` for it",
    note = "for `Option<T>` or `Vec<T>`, declare `T`: it is optional already, and `.many()` makes a list"
)]
pub trait FromWord: Sized + 'static {
    /// Why a word is refused. Its text reaches the user, unless the type has `CHOICES`.
    type Error: Display;

    /// Every word that is accepted, if there are few. Help, errors and completion list them.
    const CHOICES: &'static [&'static str] = &[];

    /// A description for each of `CHOICES`, in the same order.
    const DESCRIPTIONS: &'static [&'static str] = &[];

    /// Converts one word.
    ///
    /// # Errors
    /// If the word is no value of this type.
    fn from_word(word: Word<'_>) -> Result<Self, Self::Error>;
}

fn explain<T: FromWord>(word: &[u8], pen: &mut Pen<'_, '_>) {
    if let Err(error) = T::from_word(Word::raw(word)) {
        pen.display(&error);
    }
}

impl<T: FromWord> Single for T {
    owned_output!(T, Through<T::Error, T>);
    const BITS: u64 = if T::CHOICES.is_empty() { bit::EXPLAINED } else { bit::CHOICES };
    const HINTS: Hints =
        Hints { choices: T::CHOICES, descriptions: T::DESCRIPTIONS, ..Hints::NONE };

    fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<T, ErrorKind> {
        T::from_word(*word).map_err(|_| {
            if const { T::CHOICES.is_empty() } {
                *why = Detail::Explain(explain::<T>);
                ErrorKind::InvalidValue
            } else {
                *why = Detail::Choices(T::CHOICES);
                ErrorKind::InvalidChoice
            }
        })
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromWord + Copy + Display> Preset for T {
    copied_literal!(T);
}

/// The value type for any `U: FromStr`, read as `U`. Its error's text reaches the user.
///
/// What [`FromWord`] says of repeated conversion and of defaults holds here too.
///
/// ```
/// use argkey::Parsed;
///
/// let cli = argkey::parser("demo").named::<'n', (), Parsed<u8>>("Decimal only");
/// assert_eq!(cli.parse(&["-n", "7"])?.get::<'n'>(), Some(7));
///
/// let error = cli.parse(&["-n", "0x7"]).unwrap_err();
/// assert_eq!(error.to_string(), "invalid value '0x7' for '-n': invalid digit found in string");
/// # Ok::<(), argkey::Error>(())
/// ```
#[derive(Debug)]
pub struct Parsed<U>(PhantomData<U>);

fn explain_parsed<U: FromStr<Err: Display>>(word: &[u8], pen: &mut Pen<'_, '_>) {
    if let Some(Err(error)) = Word::raw(word).to_str().map(U::from_str) {
        pen.display(&error);
    }
}

#[diagnostic::do_not_recommend]
impl<U: FromStr<Err: Display> + 'static> Single for Parsed<U> {
    owned_output!(U, Through<U::Err, Self>);
    const BITS: u64 = bit::EXPLAINED;

    fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<U, ErrorKind> {
        text_of(word, why)?.parse().map_err(|_| {
            *why = Detail::Explain(explain_parsed::<U>);
            ErrorKind::InvalidValue
        })
    }
}

#[diagnostic::do_not_recommend]
impl<U: FromStr<Err: Display> + Copy + Display + 'static> Preset for Parsed<U> {
    copied_literal!(U);
}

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
/// [`FromWord`] and `Display`, which gives the first spelling.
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
