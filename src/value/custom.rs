//! The user's own types.

use core::fmt::Display;
use core::marker::PhantomData;
use core::str::FromStr;

use super::{Hints, Preset, Single, copied_literal, owned_output, text_of};
use crate::error::{Detail, ErrorKind};
use crate::table::bit;
use crate::text::{Pen, Word};
use crate::ty::Through;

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

    /// Every word that is accepted, if there are few. Help, errors and completion list them; of a
    /// [`choices!`](crate::choices) enum they list each variant's first spelling.
    const CHOICES: &'static [&'static str] = &[];

    /// A description for each of `CHOICES`, in the same order.
    const DESCRIPTIONS: &'static [&'static str] = &[];

    /// One spelling of each choice. Only `choices!` sets it.
    #[doc(hidden)]
    const __LISTED: &'static [&'static str] = Self::CHOICES;

    /// A description for each of `__LISTED`.
    #[doc(hidden)]
    const __LISTED_DESCRIPTIONS: &'static [&'static str] = Self::DESCRIPTIONS;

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
    const HINTS: Hints = Hints {
        choices: T::__LISTED,
        descriptions: T::__LISTED_DESCRIPTIONS,
        spellings: T::CHOICES,
        ..Hints::NONE
    };

    fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<T, ErrorKind> {
        T::from_word(*word).map_err(|_| {
            if const { T::CHOICES.is_empty() } {
                *why = Detail::Explain(explain::<T>);
                ErrorKind::InvalidValue
            } else {
                *why = Detail::Spellings { every: T::CHOICES, first: T::__LISTED };
                ErrorKind::InvalidChoice
            }
        })
    }
}

#[diagnostic::do_not_recommend]
impl<T: FromWord + Copy + Display> Preset for T {
    copied_literal!(T);
}

/// The value type for any `U: FromStr`, read as `U`. Its error's text reaches the user; if the
/// error has no `Display`, use [`ParsedQuietly`].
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

/// As [`Parsed`], for a `U: FromStr` whose error has no `Display`, or none fit for users. A refusal
/// names the word and the parameter, and gives no reason.
///
/// ```
/// #[derive(Clone)]
/// struct Even(u8);
///
/// impl std::str::FromStr for Even {
///     type Err = ();
///
///     fn from_str(text: &str) -> Result<Self, ()> {
///         text.parse().ok().filter(|number| number % 2 == 0).map(Even).ok_or(())
///     }
/// }
///
/// let cli = argkey::parser("demo").named::<'n', (), argkey::ParsedQuietly<Even>>("An even number");
/// assert!(matches!(cli.parse(&["-n", "4"])?.get::<'n'>(), Some(Even(4))));
/// assert_eq!(cli.parse(&["-n", "5"]).err().unwrap().to_string(), "invalid value '5' for '-n'");
/// # Ok::<(), argkey::Error>(())
/// ```
#[derive(Debug)]
pub struct ParsedQuietly<U>(PhantomData<U>);

#[diagnostic::do_not_recommend]
impl<U: FromStr + 'static> Single for ParsedQuietly<U> {
    owned_output!(U, Through<U::Err, Self>);

    fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<U, ErrorKind> {
        text_of(word, why)?.parse().map_err(|_| {
            *why = Detail::None;
            ErrorKind::InvalidValue
        })
    }
}

#[diagnostic::do_not_recommend]
impl<U: FromStr + Copy + Display + 'static> Preset for ParsedQuietly<U> {
    copied_literal!(U);
}
