//! Where characters and words start, in bytes that need not be UTF-8.

/// Whether `byte` goes on with the character before it.
pub fn continues(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}

/// How many bytes a character that starts with `byte` has.
pub fn announced_len(byte: u8) -> usize {
    match byte.leading_ones() {
        len @ 2..=4 => len as usize,
        _ => 1,
    }
}

/// Where the last character starts. A byte that no character has room for is one of its own.
#[inline(never)]
pub fn last_char(bytes: &[u8]) -> usize {
    match bytes.iter().enumerate().rfind(|(_, byte)| !continues(**byte)) {
        Some((start, lead)) if bytes.len() - start <= announced_len(*lead) => start,
        _ => bytes.len().saturating_sub(1),
    }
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
