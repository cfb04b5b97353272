//! Telling a negative number from a cluster of short keys.

/// Whether `digits`, which follow a sign, are an integer in any base or a decimal number.
pub fn is_number(digits: &[u8]) -> bool {
    let (mut whole, mut point, mut exponent, mut based, mut last) = (false, false, false, false, 0);
    for (at, byte) in digits.iter().enumerate() {
        let letter = byte | 0x20;
        if byte.is_ascii_digit() || (based && matches!(letter, b'a'..=b'f')) {
            whole = true;
        } else if at == 1 && last == b'0' && matches!(letter, b'x' | b'o' | b'b') {
            (whole, point, exponent, based) = (false, true, true, true);
        } else if *byte == b'.' && !point {
            point = true;
        } else if letter == b'e' && whole && !exponent {
            (whole, point, exponent) = (false, true, true);
        } else if whole || last != b'e' || !matches!(byte, b'+' | b'-') {
            return false;
        }
        last = letter;
    }
    whole
}
