//! UTF-8, one character at a time. `core`'s validator would take several times the flash.

/// How many bytes the first character takes: its first byte and the continuation bytes after it.
#[inline]
pub fn char_len(bytes: &[u8]) -> usize {
    let mut len = usize::from(!bytes.is_empty());
    while matches!((bytes.first(), bytes.get(len)), (Some(0xc0..=0xff), Some(0x80..0xc0)))
        && len < 4
    {
        len += 1;
    }
    len
}

/// The character that `bytes` start with, if it is valid, and the bytes after it.
#[inline(never)]
pub fn first_char(bytes: &[u8]) -> Option<(char, &[u8])> {
    let (first, rest) = bytes.split_first()?;
    if first.is_ascii() {
        return Some((char::from(*first), rest));
    }
    let len = first.leading_ones() as usize;
    let (tail, rest) = rest.split_at_checked(len - 1)?;
    let mut code = u32::from(*first) & (0x7f >> len);
    for byte in tail {
        code = (code << 6) | u32::from(Some(byte ^ 0x80).filter(|bits| *bits < 0x40)?);
    }
    // The shortest form only, and no surrogate.
    char::from_u32(code).filter(|letter| len > 1 && letter.len_utf8() == len).zip(Some(rest))
}

pub fn is_utf8(mut bytes: &[u8]) -> bool {
    if cfg!(feature = "std") && !crate::table::SMALL {
        return core::str::from_utf8(bytes).is_ok();
    }
    while let Some((_, rest)) = first_char(bytes) {
        bytes = rest;
    }
    bytes.is_empty()
}

#[cfg(test)]
mod tests {
    use super::first_char;

    #[test]
    fn agrees_with_core_on_every_start_of_a_character() {
        let tails = [0x00, 0x7f, 0x80, 0xbf, 0xc0];
        for [first, second] in (0..=u16::MAX).map(u16::to_be_bytes) {
            for (third, fourth) in
                tails.into_iter().flat_map(|third| tails.map(|fourth| (third, fourth)))
            {
                let bytes = [first, second, third, fourth, 0x80, 0x80, 0x80, 0x80];
                let expected = bytes.utf8_chunks().next().unwrap().valid().chars().next();
                assert_eq!(first_char(&bytes).map(|(code, _)| code), expected, "{bytes:x?}");
            }
        }
    }
}
