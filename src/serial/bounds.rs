//! Where characters and words start, in bytes that need not be UTF-8.

/// Whether `byte` goes on with the character before it.
pub fn continues(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}

/// Where the last character starts.
#[inline(never)]
pub fn last_char(bytes: &[u8]) -> usize {
    bytes.iter().rposition(|byte| !continues(*byte)).unwrap_or(0)
}

/// Where the last word starts, whatever blanks follow it.
pub fn last_word(mut bytes: &[u8]) -> usize {
    // A line holds no control byte but Tab.
    while let [rest @ .., 0..=b' '] = bytes {
        bytes = rest;
    }
    while let [rest @ .., b'!'..=u8::MAX] = bytes {
        bytes = rest;
    }
    bytes.len()
}
