//! Integers, with a sign and a base.

use core::num::NonZero;

use super::{Preset, Ranged, Single, copied_literal, expected, owned_output};
use crate::error::{Detail, ErrorKind};
use crate::text::{Pen, Word};

/// A function that reads a sign and a magnitude. There is one for each width, so that a 32-bit
/// processor does no 64-bit arithmetic for a `u8`.
macro_rules! magnitude {
    ($($name:ident: $wide:ty)*) => {$(
        /// The magnitude is `None` if it overflows. The whole is `None` if `word` is no integer.
        #[inline]
        fn $name(word: &[u8]) -> Option<(bool, Option<$wide>)> {
            let (negative, digits) = match word {
                [sign @ (b'-' | b'+'), digits @ ..] => (*sign == b'-', digits),
                _ => (false, word),
            };
            let (radix, digits) = match digits {
                [b'0', b'x' | b'X', digits @ ..] => (16, digits),
                [b'0', b'o' | b'O', digits @ ..] => (8, digits),
                [b'0', b'b' | b'B', digits @ ..] => (2, digits),
                _ => (10, digits),
            };
            let (mut magnitude, mut overflows) = (0 as $wide, false);
            for byte in digits {
                let digit = match byte.wrapping_sub(b'0') {
                    digit @ 0..10 => digit,
                    _ => (byte | 0x20).wrapping_sub(b'a').saturating_add(10),
                };
                if digit >= radix {
                    return None;
                }
                match magnitude.checked_mul(radix.into()).and_then(|m| m.checked_add(digit.into())) {
                    Some(larger) => magnitude = larger,
                    None => overflows = true,
                }
            }
            (!digits.is_empty()).then_some((negative, (!overflows).then_some(magnitude)))
        }
    )*};
}
magnitude!(narrow: u32 wide: u64 widest: u128);

#[inline]
fn out_of(limits: &'static [&'static str; 2], why: &mut Detail<'_>) -> ErrorKind {
    *why = Detail::Limits(limits);
    ErrorKind::OutOfRange
}

/// Of three texts, the one for this target's pointer width.
const fn by_width(texts: [&'static str; 3]) -> &'static str {
    texts[(usize::BITS / 32) as usize]
}

macro_rules! integers {
    ($($int:ident $unsigned:ident $magnitude:ident $low:expr, $high:expr;)*) => {$(
        impl Single for $int {
            owned_output!($int);

            #[inline]
            fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<$int, ErrorKind> {
                let Some((negative, magnitude)) = $magnitude(word.as_bytes()) else {
                    return Err(expected("an integer", why));
                };
                let magnitude = magnitude.and_then(|magnitude| $unsigned::try_from(magnitude).ok());
                let most = if negative { $int::MIN.abs_diff(0) } else { $int::MAX.abs_diff(0) };
                match magnitude.filter(|magnitude| *magnitude <= most) {
                    Some(magnitude) if negative => Ok(magnitude.wrapping_neg() as $int),
                    Some(magnitude) => Ok(magnitude as $int),
                    None => Err(out_of(&const { [$low, $high] }, why)),
                }
            }
        }

        impl Preset for $int {
            copied_literal!($int, |value, pen| {
                if *value < 1 && *value != 0 {
                    pen.put("-");
                }
                if $int::BITS > usize::BITS {
                    pen.long_number(&mut value.abs_diff(0).to_be_bytes());
                } else {
                    pen.number(value.abs_diff(0) as usize);
                }
            });
        }

        impl Single for NonZero<$int> {
            owned_output!(Self);

            #[inline]
            fn parse<'w>(word: &mut Word<'w>, why: &mut Detail<'w>) -> Result<Self, ErrorKind> {
                match $int::parse(word, why).map(Self::new) {
                    Ok(Some(value)) => Ok(value),
                    Ok(None) | Err(ErrorKind::OutOfRange) if $int::MIN == 0 => {
                        Err(out_of(&const { ["1", $high] }, why))
                    }
                    Ok(None) => Err(expected("an integer other than 0", why)),
                    Err(kind) => Err(kind),
                }
            }
        }

        impl Preset for NonZero<$int> {
            copied_literal!(Self, |value, pen| $int::show(&value.get(), pen));
        }

        integers!(@ranged $int, $int, |value| *value);
        integers!(@ranged NonZero<$int>, $int, |value| value.get());
    )*};
    (@ranged $type:ty, $int:ty, |$value:ident| $bound:expr) => {
        impl Ranged for $type {
            type Bound = $int;

            #[inline]
            fn bound($value: &Self) -> $int {
                $bound
            }

            #[inline]
            fn to_bytes(bound: $int) -> [u8; 16] {
                (bound as u128).to_le_bytes()
            }

            #[inline]
            fn show_bytes(bytes: [u8; 16], pen: &mut Pen<'_, '_>) {
                <$int>::show(&(u128::from_le_bytes(bytes) as $int), pen);
            }
        }
    };
}

#[cfg(not(target_pointer_width = "64"))]
use narrow as native;
#[cfg(target_pointer_width = "64")]
use wide as native;

integers! {
    u8 u8 narrow "0", "255";
    u16 u16 narrow "0", "65535";
    u32 u32 narrow "0", "4294967295";
    u64 u64 wide "0", "18446744073709551615";
    u128 u128 widest "0", "340282366920938463463374607431768211455";
    usize usize native "0", by_width(["65535", "4294967295", "18446744073709551615"]);
    i8 u8 narrow "-128", "127";
    i16 u16 narrow "-32768", "32767";
    i32 u32 narrow "-2147483648", "2147483647";
    i64 u64 wide "-9223372036854775808", "9223372036854775807";
    i128 u128 widest
        "-170141183460469231731687303715884105728", "170141183460469231731687303715884105727";
    isize usize native
        by_width(["-32768", "-2147483648", "-9223372036854775808"]),
        by_width(["32767", "2147483647", "9223372036854775807"]);
}
