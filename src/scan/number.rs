//! Telling a negative number from a cluster of short keys.

/// Whether `digits`, which follow a sign, are an integer in any base or a decimal number.
pub fn is_number(digits: &[u8]) -> bool {
    if let [b'0', b'x' | b'o' | b'b' | b'X' | b'O' | b'B', rest @ ..] = digits {
        return !rest.is_empty() && rest.iter().all(u8::is_ascii_hexdigit);
    }
    let (mut has_digit, mut point, mut exponent, mut last) = (false, false, false, 0);
    for byte in digits {
        match byte | 0x20 {
            _ if byte.is_ascii_digit() => has_digit = true,
            _ if *byte == b'.' && !point => point = true,
            b'e' if has_digit && !exponent => (has_digit, point, exponent) = (false, true, true),
            _ if matches!(byte, b'+' | b'-') && last == b'e' => {}
            _ => return false,
        }
        last = byte | 0x20;
    }
    has_digit
}
