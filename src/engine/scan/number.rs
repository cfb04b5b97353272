//! Telling a negative number from a cluster of short keys.

// What may come next in a number, beside a digit.
const HEX: u8 = 2;
const POINT: u8 = 4;
const EXPONENT: u8 = 8;
const SIGN: u8 = 16;
const BASE: u8 = 32;
const END: u8 = 64;
/// Not yet an exponent, but one after a digit.
const LATER: u8 = 128;

/// Whether `digits`, which follow a sign, are an integer in any base or a decimal number.
#[inline(never)]
pub fn is_number(digits: &[u8]) -> bool {
    let mut allowed = POINT | LATER;
    let mut zero = BASE;
    for byte in digits {
        let letter = byte | 0x20;
        allowed = if byte.is_ascii_digit() || (allowed & HEX != 0 && matches!(letter, b'a'..=b'f'))
        {
            let base = if *byte == b'0' { zero } else { 0 };
            (allowed & !(SIGN | BASE)) | END | base | ((allowed & LATER) / LATER * EXPONENT)
        } else if *byte == b'.' && allowed & POINT != 0 {
            allowed & !(POINT | BASE)
        } else if letter == b'e' && allowed & EXPONENT != 0 {
            SIGN
        } else if matches!(byte, b'+' | b'-') && allowed & SIGN != 0 {
            0
        } else if matches!(letter, b'x' | b'o' | b'b') && allowed & BASE != 0 {
            HEX
        } else {
            return false;
        };
        zero = 0;
    }
    allowed & END != 0
}
