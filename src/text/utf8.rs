//! UTF-8, one character at a time.

pub use crate::raw::words::first_char;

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
