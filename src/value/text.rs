//! Text, bytes, paths, and the two types that are spelled as a little text: `bool` and `char`.

#[cfg(feature = "alloc")]
use alloc::{borrow::ToOwned, string::String};
#[cfg(feature = "std")]
use std::{
    ffi::{OsStr, OsString},
    path::{Path, PathBuf},
};

use super::{Hints, Preset, Single, copied_literal, expected, owned_output, text_of};
use crate::error::{Detail, ErrorKind};
use crate::table::bit;
use crate::text::{Pen, Word};

impl Single for bool {
    owned_output!(bool);
    const HINTS: Hints = Hints { spellings: &["true", "false"], ..Hints::NONE };

    #[inline]
    fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<bool, ErrorKind> {
        let spellings = ["true", "false", "yes", "no", "on", "off", "1", "0"];
        let found =
            spellings.iter().position(|text| word.as_bytes().eq_ignore_ascii_case(text.as_bytes()));
        found
            .map(|at| at % 2 == 0)
            .ok_or_else(|| expected("true/false, yes/no, on/off or 1/0", why))
    }
}

impl Preset for bool {
    copied_literal!(bool, |value, pen| pen.put(if *value { "true" } else { "false" }));
}

impl Single for char {
    owned_output!(char);

    #[inline]
    fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<char, ErrorKind> {
        let mut chars = text_of(word, why)?.chars();
        chars
            .next()
            .filter(|_| chars.next().is_none())
            .ok_or_else(|| expected("one character", why))
    }
}

impl Preset for char {
    copied_literal!(char, |value, pen| show_text(value.encode_utf8(&mut [0; 4]), pen));
}

/// Shows a default so that an empty or blank one can be seen.
fn show_text(text: &str, pen: &mut Pen<'_, '_>) {
    let quote = if text.is_empty() || text.bytes().any(|byte| byte == b' ') { "\"" } else { "" };
    pen.put(quote);
    pen.escaped(text.as_bytes(), usize::MAX);
    pen.put(quote);
}

/// A type whose defaults are string literals, and that `$to` makes from a `&$borrowed`.
macro_rules! text {
    ($type:ty as $output:ty, $plain:ty, $borrowed:ty, $bits:expr, $path:literal, $read:expr, $to:expr) => {
        impl Single for $type {
            type Plain = $plain;
            type Output<'w> = $output;
            type View<'w> = $borrowed;
            const BITS: u64 = $bits;
            const HINTS: Hints = Hints { path: $path, ..Hints::NONE };

            #[inline]
            fn parse<'w>(word: &mut Word<'w>, why: &mut Detail<'w>) -> Result<$output, ErrorKind> {
                $read(word, why).map($to)
            }

            fn view<'a, 'w>(value: &'a Self::Output<'w>) -> &'a Self::View<'w> {
                value
            }
        }

        impl Preset for $type {
            type Literal = &'static str;

            #[inline]
            fn output<'w>(literal: &'static str) -> Self::Output<'w> {
                $to(AsRef::<$borrowed>::as_ref(literal))
            }

            #[inline]
            fn copy<'w>(value: &Self::Output<'w>) -> Self::Output<'w> {
                Clone::clone(value)
            }

            #[inline]
            fn show(literal: &&'static str, pen: &mut Pen<'_, '_>) {
                show_text(literal, pen);
            }
        }
    };
}

macro_rules! texts {
    ($borrowed:ty, $bits:expr, $path:literal, $read:expr $(, #[$cfg:meta] $owned:ty)?) => {
        text!($borrowed as &'w $borrowed, $borrowed, $borrowed, $bits, $path, $read, core::convert::identity);
        text!(&'static $borrowed as &'w $borrowed, $borrowed, $borrowed, $bits, $path, $read, core::convert::identity);
        $(#[$cfg] text!($owned as $owned, $owned, $borrowed, $bits, $path, $read, <$borrowed>::to_owned);)?
    };
}

#[inline]
fn bytes_of<'w>(word: &Word<'w>, _: &mut Detail<'_>) -> Result<&'w [u8], ErrorKind> {
    Ok(word.as_bytes())
}

#[cfg(feature = "std")]
#[inline]
fn os_of<'w, T: ?Sized>(word: &Word<'w>, why: &mut Detail<'_>) -> Result<&'w T, ErrorKind>
where
    OsStr: AsRef<T>,
{
    word.to_os_str().map(OsStr::as_ref).ok_or_else(|| super::not_utf8(why))
}

#[cfg(feature = "std")]
const ANY_OS: u64 = if cfg!(unix) { bit::ANY_TEXT | bit::ANY_BYTES } else { bit::ANY_TEXT };

texts!(
    str,
    bit::ANY_TEXT,
    false,
    text_of,
    #[cfg(feature = "alloc")]
    String
);
texts!([u8], bit::ANY_TEXT | bit::ANY_BYTES, false, bytes_of);
#[cfg(feature = "std")]
texts!(
    OsStr,
    ANY_OS,
    false,
    os_of::<OsStr>,
    #[cfg(feature = "std")]
    OsString
);
#[cfg(feature = "std")]
texts!(
    Path,
    ANY_OS,
    true,
    os_of::<Path>,
    #[cfg(feature = "std")]
    PathBuf
);
