//! Lengths of time: `250ms`, `1.5s`, `1m30s`.

use core::time::Duration;

use super::quantity::Quantity;
use super::{Preset, Ranged, Single, copied_literal, expected, owned_output};
use crate::error::{Detail, ErrorKind};
use crate::text::{Pen, Word};

const SECOND: u64 = 1_000_000_000;

/// Each unit's nanoseconds and spellings. Months and years have no fixed length, and case matters
/// because `1M` is a month to some tools.
const UNITS: [(u64, &str); 8] = [
    (1, "ns nsec nanosecond nanoseconds"),
    (1_000, "us \u{b5}s \u{3bc}s usec microsecond microseconds"),
    (1_000_000, "ms msec millisecond milliseconds"),
    (SECOND, "s sec secs second seconds"),
    (60 * SECOND, "m min mins minute minutes"),
    (3_600 * SECOND, "h hr hrs hour hours"),
    (86_400 * SECOND, "d day days"),
    (604_800 * SECOND, "w week weeks"),
];

fn nanoseconds_in(unit: &[u8]) -> Option<u64> {
    let spelled =
        |names: &str| names.as_bytes().split(|byte| *byte == b' ').any(|name| name == unit);
    UNITS.iter().find(|(_, names)| spelled(names)).map(|(nanoseconds, _)| *nanoseconds)
}

fn from_nanoseconds(count: u128) -> Option<Duration> {
    let seconds = u64::try_from(count / u128::from(SECOND)).ok()?;
    let rest = (count as u64).wrapping_sub(seconds.wrapping_mul(SECOND)) as u32;
    // The test is always true. It shows the optimiser that `new` cannot panic.
    (rest < SECOND as u32).then(|| Duration::new(seconds, rest))
}

fn too_long(why: &mut Detail<'_>) -> ErrorKind {
    *why = Detail::Limits(&["0s", "213503982334601d7h15.999999999s"]);
    ErrorKind::OutOfRange
}

impl Single for Duration {
    owned_output!(Self);

    #[inline]
    fn parse(word: &mut Word<'_>, why: &mut Detail<'_>) -> Result<Self, ErrorKind> {
        read(word.as_bytes(), why)
    }
}

fn read(mut text: &[u8], why: &mut Detail<'_>) -> Result<Duration, ErrorKind> {
    // Zero is the same in every unit. Any other bare number is seconds to one user and
    // milliseconds to the next.
    if text == b"0" {
        return Ok(Duration::ZERO);
    }
    let mut total = 0_u128;
    loop {
        let Some(part) = Quantity::take(&mut text) else {
            return Err(expected("a duration, such as 250ms, 1.5s or 1h30m", why));
        };
        let Some(factor) = nanoseconds_in(part.unit) else {
            return Err(expected("one of ns, us, ms, s, m, h, d or w after each number", why));
        };
        let scaled = part.times(factor).ok_or_else(|| too_long(why))?;
        if !scaled.exact {
            return Err(expected("a whole number of nanoseconds", why));
        }
        total = total.saturating_add(scaled.count);
        if text.is_empty() {
            return from_nanoseconds(total).ok_or_else(|| too_long(why));
        }
    }
}

/// Writes a duration as it would be typed.
fn show(duration: Duration, pen: &mut Pen<'_, '_>) {
    let (seconds, nanoseconds) = (duration.as_secs(), duration.subsec_nanos());
    let parts = [(seconds / 86_400, "d"), (seconds / 3_600 % 24, "h"), (seconds / 60 % 60, "m")];
    for (count, unit) in parts {
        if count > 0 {
            pen.long_number(&mut count.to_be_bytes());
            pen.put(unit);
        }
    }
    // The fraction is in billionths of the unit.
    let (whole, mut fraction, unit) = match ((seconds % 60) as u32, nanoseconds) {
        (0, 0) if seconds > 0 => return,
        (0, 1..1_000) => (nanoseconds, 0, "ns"),
        (0, 1_000..1_000_000) => (nanoseconds / 1_000, nanoseconds % 1_000 * 1_000_000, "us"),
        (0, 1_000_000..) => (nanoseconds / 1_000_000, nanoseconds % 1_000_000 * 1_000, "ms"),
        (whole, _) => (whole, nanoseconds, "s"),
    };
    pen.number(whole as usize);
    pen.put(if fraction > 0 { "." } else { "" });
    while fraction > 0 {
        pen.number((fraction / 100_000_000) as usize);
        fraction = fraction % 100_000_000 * 10;
    }
    pen.put(unit);
}

impl Preset for Duration {
    copied_literal!(Self, |value, pen| show(*value, pen));
}

impl Ranged for Duration {
    type Bound = Self;

    #[inline]
    fn bound(value: &Self) -> Self {
        *value
    }

    #[inline]
    fn to_bytes(bound: Self) -> [u8; 16] {
        bound.as_nanos().to_le_bytes()
    }

    #[inline]
    fn show_bytes(bytes: [u8; 16], pen: &mut Pen<'_, '_>) {
        show(from_nanoseconds(u128::from_le_bytes(bytes)).unwrap_or(Self::MAX), pen);
    }
}
