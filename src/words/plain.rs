//! The start of a line that holds nothing for the quoting rules to do, found many bytes at a time.

/// Whether `byte`, after `before`, is more than a word's own byte or the one space that ends it.
#[inline(always)]
fn is_special(before: u8, byte: u8) -> bool {
    let is_mark = (byte == b'"') | (byte == b'#') | (byte == b'\'') | (byte == b'\\');
    is_mark | (byte < b' ') | ((before == b' ') & (byte == b' '))
}

/// How many bytes at the start are whole words with one space after each. The last word of a line
/// needs none.
#[inline]
pub fn plain_len(text: &[u8]) -> usize {
    let line = match text {
        [line @ .., b'\r', b'\n'] | [line @ .., b'\r' | b'\n'] | line => line,
    };
    let [first, later @ ..] = line else { return 0 };
    if is_special(b' ', *first) {
        return 0;
    }
    let marks = || line.iter().zip(later).map(|(before, byte)| is_special(*before, *byte));
    // No early exit, so that the compiler tests many bytes with each instruction.
    if marks().fold(0, |any, is_mark| any | u8::from(is_mark)) == 0 {
        return line.len();
    }
    let plain = line.iter().take(1 + marks().take_while(|is_mark| !is_mark).count());
    plain.enumerate().rfind(|(_, byte)| **byte == b' ').map_or(0, |(space, _)| space + 1)
}

/// How many bytes come before the first NUL, or the end.
#[inline(always)]
pub fn word_len(text: &[u8]) -> usize {
    const ONES: u64 = u64::MAX / 0xff;
    let mut rest = text;
    while let Some((block, later)) = rest.split_first_chunk() {
        let block = u64::from_le_bytes(*block);
        // The lowest bit that this sets is in the first zero byte.
        let zeros = block.wrapping_sub(ONES) & !block & (ONES << 7);
        if zeros != 0 {
            return text.len() - rest.len() + zeros.trailing_zeros() as usize / 8;
        }
        rest = later;
    }
    text.len() - rest.len() + rest.iter().take_while(|byte| **byte != 0).count()
}
