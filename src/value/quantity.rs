//! A decimal number and its unit, as in `1.5s` and `64k`. Integers do all the arithmetic, so
//! `0.1s` is exactly 100 ms.

/// A number and the unit after it, as they were typed.
pub struct Quantity<'w> {
    whole: &'w [u8],
    fraction: &'w [u8],
    /// Perhaps empty.
    pub unit: &'w [u8],
}

/// A quantity in the smallest unit, rounded down.
pub struct Scaled {
    pub count: u128,
    /// Whether rounding took nothing away.
    pub exact: bool,
}

/// Takes the bytes that fit off the front of `text`.
fn take<'w>(text: &mut &'w [u8], fits: fn(&u8) -> bool) -> &'w [u8] {
    let len = text.iter().take_while(|byte| fits(byte)).count();
    let (taken, rest) = text.split_at_checked(len).unwrap_or_default();
    *text = rest;
    taken
}

impl<'w> Quantity<'w> {
    /// Takes a quantity off the front of `text`, with the spaces after its number and its unit.
    pub fn take(text: &mut &'w [u8]) -> Option<Self> {
        let (whole, mut fraction) = (take(text, u8::is_ascii_digit), &[][..]);
        if let [b'.', rest @ ..] = *text {
            *text = rest;
            fraction = take(text, u8::is_ascii_digit);
        }
        take(text, |byte| *byte == b' ');
        let unit = take(text, |byte| byte.is_ascii_alphabetic() || !byte.is_ascii());
        take(text, |byte| *byte == b' ');
        (!whole.is_empty() || !fraction.is_empty()).then_some(Self { whole, fraction, unit })
    }

    /// The number times `factor`, which is at most 2^60. `None` on overflow.
    pub fn times(&self, factor: u64) -> Option<Scaled> {
        // From the last digit up, so that any number of digits fits: `part` stays below `factor`.
        let (mut part, mut exact) = (0, true);
        for digit in self.fraction.iter().rev() {
            let tenfold = factor.checked_mul((digit & 15).into())?.checked_add(part)?;
            (part, exact) = (tenfold / 10, exact && tenfold % 10 == 0);
        }
        let mut whole = 0_u128;
        for digit in self.whole {
            whole = whole.checked_mul(10)?.checked_add((digit & 15).into())?;
        }
        Some(Scaled { count: whole.checked_mul(factor.into())?.checked_add(part.into())?, exact })
    }
}
