//! Integers, with a sign and a base.

use core::num::NonZero;

use super::{Preset, Ranged, Single, copied_literal, expected, owned_output};
use crate::error::{Detail, ErrorKind};
use crate::table::SMALL;
use crate::text::{Pen, Word};

/// A function that reads an integer within limits, and gives it in two's complement. There is one
/// for each width, so that a 32-bit processor does no 64-bit arithmetic for a `u8`.
///
/// `most` is the largest magnitude of a positive and of a negative value. The caller words the
/// refusal, so that a program which shows no errors keeps nothing of them.
macro_rules! readers {
    ($($name:ident: $wide:ty)*) => {$(
        #[inline(never)]
        fn $name(mut digits: &[u8], most: &[$wide; 2]) -> Result<$wide, ErrorKind> {
            let mut negative = false;
            if let [sign @ (b'-' | b'+'), rest @ ..] = digits {
                (negative, digits) = (*sign == b'-', rest);
            }
            let mut radix = 10;
            if let [b'0', mark @ b'B'..=0xff, rest @ ..] = digits {
                digits = rest;
                radix = match mark | 0x20 {
                    b'x' => 16,
                    b'o' => 8,
                    b'b' => 2,
                    _ => 0,
                };
            }
            let (mut magnitude, mut overflows, mut valid) = (0 as $wide, false, !digits.is_empty());
            for byte in digits {
                let digit = if *byte <= b'9' { byte.wrapping_sub(b'0') } else { ((byte | 0x20) ^ 0x60).wrapping_sub(1).saturating_add(10) };
                let (product, too_large) = magnitude.overflowing_mul(radix.into());
                let (sum, carries) = product.overflowing_add(digit.into());
                (magnitude, overflows, valid) = (sum, overflows | too_large | carries, valid & (digit < radix));
            }
            if !valid {
                return Err(ErrorKind::InvalidValue);
            }
            if overflows || magnitude > most[usize::from(negative)] {
                return Err(ErrorKind::OutOfRange);
            }
            Ok(if negative { magnitude.wrapping_neg() } else { magnitude })
        }
    )*};
}
readers!(narrow: u32 wide: u64 widest: u128);

/// The commonest integers, a few decimal digits, in line. Others go on to the full reader.
#[inline(always)]
fn plain(digits: &[u8]) -> Option<u32> {
    if SMALL || !matches!(digits.len(), 1..10) {
        return None;
    }
    digits.iter().try_fold(0, |value, byte| {
        let digit = u32::from(*byte).wrapping_sub(b'0'.into());
        (digit < 10).then(|| value * 10 + digit)
    })
}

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
    ($($int:ident $reader:ident $low:expr, $high:expr;)*) => {$(
        impl Single for $int {
            owned_output!($int);

            #[inline]
            fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<$int, ErrorKind> {
                if let Some(value) = plain(word.as_bytes()).and_then(|value| value.try_into().ok()) {
                    return Ok(value);
                }
                match $reader(word.as_bytes(), &const { [$int::MAX as _, $int::MIN.abs_diff(0) as _] }) {
                    Ok(value) => Ok(value as $int),
                    Err(ErrorKind::OutOfRange) => Err(out_of(&const { [$low, $high] }, why)),
                    Err(_) => Err(expected("an integer", why)),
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
                let read = $int::parse(word, why).map(Self::new);
                match read {
                    Ok(Some(value)) => Ok(value),
                    Ok(None) | Err(ErrorKind::OutOfRange) if $int::MIN == 0 => {
                        let limits = &const { ["1", $high] };
                        // The top of a wide type is no news to someone who typed 0.
                        let too_low = $int::BITS >= 32 && (read.is_ok() || word.as_bytes().starts_with(b"-"));
                        *why = if too_low { Detail::TooLow(limits) } else { Detail::Limits(limits) };
                        Err(ErrorKind::OutOfRange)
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
    u8 narrow "0", "255";
    u16 narrow "0", "65535";
    u32 narrow "0", "4294967295";
    u64 wide "0", "18446744073709551615";
    u128 widest "0", "340282366920938463463374607431768211455";
    usize native "0", by_width(["65535", "4294967295", "18446744073709551615"]);
    i8 narrow "-128", "127";
    i16 narrow "-32768", "32767";
    i32 narrow "-2147483648", "2147483647";
    i64 wide "-9223372036854775808", "9223372036854775807";
    i128 widest
        "-170141183460469231731687303715884105728", "170141183460469231731687303715884105727";
    isize native
        by_width(["-32768", "-2147483648", "-9223372036854775808"]),
        by_width(["32767", "2147483647", "9223372036854775807"]);
}
