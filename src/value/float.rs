//! Floating-point numbers.

use super::{Preset, Ranged, Single, copied_literal, expected, owned_output};
use crate::error::{Detail, ErrorKind};
use crate::text::{Pen, Word};

macro_rules! floats {
    ($($float:ident $bits:ident $most:literal;)*) => {$(
        impl Single for $float {
            owned_output!($float);

            #[inline]
            fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<$float, ErrorKind> {
                let Some(value) = word.to_str().and_then(|text| text.parse::<$float>().ok()) else {
                    return Err(expected("a number", why));
                };
                // `FromStr` turns an overflow into infinity. Only the word `inf` may mean that.
                if value.is_infinite() && word.as_bytes().iter().any(u8::is_ascii_digit) {
                    *why = Detail::Limits(&[concat!("-", $most), $most]);
                    return Err(ErrorKind::OutOfRange);
                }
                Ok(value)
            }
        }

        impl Preset for $float {
            copied_literal!($float);
        }

        impl Ranged for $float {
            type Bound = $float;

            #[inline]
            fn bound(value: &$float) -> $float {
                *value
            }

            #[inline]
            fn to_bytes(bound: $float) -> [u8; 16] {
                u128::from(bound.to_bits()).to_le_bytes()
            }

            #[inline]
            fn show_bytes(bytes: [u8; 16], pen: &mut Pen<'_, '_>) {
                pen.display(&$float::from_bits(u128::from_le_bytes(bytes) as $bits));
            }
        }
    )*};
}
floats! {
    f32 u32 "3.4e38";
    f64 u64 "1.79e308";
}
