//! Numbers of bytes: `64k`, `1.5GiB`.

use super::quantity::Quantity;
use super::{Preset, Ranged, Single, copied_literal, expected, owned_output};
use crate::error::{Detail, ErrorKind};
use crate::text::{Pen, Word};

/// The value type for a number of bytes, read as `u64`. Defaults and ranges are `u64` too, and help
/// shows them with a unit.
///
/// | Unit, in either case | Bytes |
/// |---|---|
/// | none, `B` | 1 |
/// | `K`, `M`, `G`, `T`, `P`, `E` | powers of 1024, as for `ls` and `dd` |
/// | `Ki` or `KiB`, `Mi` or `MiB`, … | powers of 1024 |
/// | `kB`, `MB`, … | powers of 1000 |
///
/// So only a lone letter differs from `fd`, where it is a power of 1000, and only `b` from `dd`,
/// where it is a block. A number with a larger unit than `B` may have a fraction, and is rounded up
/// to a whole byte.
///
/// ```
/// use argkey::ByteSize;
///
/// let cli = argkey::parser("split").named::<'b', (), ByteSize>("Size of a part").range(1..).default(1 << 20);
/// assert_eq!(cli.parse(&["-b", "64k"])?.get::<'b'>(), 65_536);
/// assert_eq!(cli.parse(&["-b", "64kB"])?.get::<'b'>(), 64_000);
/// assert_eq!(cli.parse(&["-b", "1.5GiB"])?.get::<'b'>(), 3 << 29);
/// # Ok::<(), argkey::Error>(())
/// ```
#[derive(Debug)]
pub struct ByteSize(());

/// The letter of each power, from the first.
const LETTERS: [u8; 6] = *b"KMGTPE";

fn bytes_in(unit: &[u8]) -> Option<u64> {
    let (letter, base) = match unit {
        [] | [b'b' | b'B'] => return Some(1),
        [letter] | [letter, b'i' | b'I'] | [letter, b'i' | b'I', b'b' | b'B'] => (letter, 1024_u64),
        [letter, b'b' | b'B'] => (letter, 1000),
        _ => return None,
    };
    let at = LETTERS.iter().position(|known| known.eq_ignore_ascii_case(letter))?;
    Some(base.wrapping_pow(at as u32 + 1))
}

impl Single for ByteSize {
    owned_output!(u64);

    #[inline]
    fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<u64, ErrorKind> {
        read(word.as_bytes(), why)
    }
}

fn read(mut text: &[u8], why: &mut Detail<'_>) -> Result<u64, ErrorKind> {
    let quantity = Quantity::take(&mut text).filter(|_| text.is_empty());
    let Some((factor, quantity)) = quantity.and_then(|found| Some((bytes_in(found.unit)?, found)))
    else {
        return Err(expected("a size, such as 512, 64k, 10MB or 1.5GiB", why));
    };
    let count = match quantity.times(factor) {
        Some(scaled) if factor == 1 && !scaled.exact => {
            return Err(expected("a whole number of bytes", why));
        }
        Some(scaled) => scaled.count.saturating_add((!scaled.exact).into()),
        None => u128::MAX,
    };
    u64::try_from(count).map_err(|_| {
        *why = Detail::Limits(&["0B", "18446744073709551615B"]);
        ErrorKind::OutOfRange
    })
}

/// Writes a size exactly, in the unit that takes the fewest digits, with one decimal at most.
fn show(size: u64, pen: &mut Pen<'_, '_>) {
    let (mut fewest, mut best) = (size, (size, 0, None, "B"));
    for (base, suffix) in [(1024, "iB"), (1000, "B")] {
        let mut unit = 1_u64;
        for letter in LETTERS {
            unit = unit.wrapping_mul(base);
            let Some(divisor) = core::num::NonZero::new(unit) else { break };
            let (whole, rest) = (size / divisor, (size % divisor).wrapping_mul(10));
            let tenths = rest / divisor;
            let digits = if tenths == 0 { whole } else { whole.saturating_mul(10) };
            if whole > 0 && rest % divisor == 0 && digits < fewest {
                let letter = if unit == 1000 { b'k' } else { letter };
                (fewest, best) = (digits, (whole, tenths, Some(letter), suffix));
            }
        }
    }
    let (whole, tenths, letter, suffix) = best;
    pen.long_number(&mut whole.to_be_bytes());
    if tenths > 0 {
        pen.put(".");
        pen.number(tenths as usize);
    }
    if let Some(letter) = letter {
        pen.byte(letter);
    }
    pen.put(suffix);
}

impl Preset for ByteSize {
    copied_literal!(u64, |value, pen| show(*value, pen));
}

impl Ranged for ByteSize {
    type Bound = u64;

    #[inline]
    fn bound(value: &u64) -> u64 {
        *value
    }

    #[inline]
    fn to_bytes(bound: u64) -> [u8; 16] {
        u128::from(bound).to_le_bytes()
    }

    #[inline]
    fn show_bytes(bytes: [u8; 16], pen: &mut Pen<'_, '_>) {
        show(u128::from_le_bytes(bytes) as u64, pen);
    }
}
