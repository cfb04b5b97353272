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
    let (first, mut rest) = bytes.split_first()?;
    let mut code = u32::from(*first);
    if code >= 0x80 {
        // Each further 1 at the top of the first byte stands for another byte.
        let (mut mark, mut least) = (0x40, 0x80);
        while code & mark != 0 && mark < 1 << 21 {
            let [byte @ 0x80..0xc0, later @ ..] = rest else { return None };
            (code, rest) = ((code << 6) | u32::from(byte & 0x3f), later);
            least = least.max(mark);
            mark <<= 5;
        }
        // Only the shortest form counts, which also rules out a byte that starts nothing.
        code = Some(code & (mark * 2 - 1)).filter(|code| *code >= least)?;
    }
    Some((char::from_u32(code)?, rest))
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
