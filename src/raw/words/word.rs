//! A word of the command line: bytes, and what is known about their encoding.

use crate::table::SMALL;

/// What is known of a word's bytes.
#[derive(Debug)]
pub struct Encoding {
    /// `None` for bytes known to be UTF-8. A pointer, so that a program whose words are all `&str`
    /// links no validator.
    validate: Option<fn(&[u8]) -> bool>,
    /// Whether the bytes are those of an `OsStr`.
    os: bool,
}

impl Encoding {
    pub const UTF8: &Self = &Self { validate: None, os: true };
    #[cfg(feature = "std")]
    pub const OS: &Self = &Self { validate: Some(is_utf8), os: true };
    pub const BYTES: &Self = &Self { validate: Some(is_utf8), os: cfg!(unix) };
    const OPAQUE: &Self = &Self { validate: Some(|_| false), os: cfg!(unix) };

    #[inline]
    pub fn is_utf8(&self) -> bool {
        self.validate.is_none()
    }
}

/// A word of the command line, or a part of one. It need not be UTF-8.
///
/// `Display` shows it safely: control characters and invalid UTF-8 escaped, a long word shortened.
///
/// ```
/// let cli = argkey::parser("demo");
/// let error = cli.parse(&["ring\x07"]).unwrap_err();
/// let word = error.word().unwrap();
/// assert_eq!(word.as_bytes(), b"ring\x07");
/// assert_eq!(word.to_str(), Some("ring\x07"));
/// assert_eq!(word.to_string(), r"ring\x07");
/// ```
#[derive(Clone, Copy)]
pub struct Word<'w> {
    bytes: &'w [u8],
    encoding: &'static Encoding,
}

impl<'w> Word<'w> {
    /// # Safety
    /// `bytes` are what `encoding` says.
    #[inline]
    pub(super) const unsafe fn encoded(bytes: &'w [u8], encoding: &'static Encoding) -> Self {
        Self { bytes, encoding }
    }

    #[inline]
    pub(crate) const fn text(text: &'w str) -> Self {
        Self { bytes: text.as_bytes(), encoding: Encoding::UTF8 }
    }

    #[inline]
    pub(crate) const fn raw(bytes: &'w [u8]) -> Self {
        Self { bytes, encoding: Encoding::BYTES }
    }

    /// Bytes that are only to be pointed at: they never count as text, and link no validator.
    #[inline]
    pub(crate) const fn opaque(bytes: &'w [u8]) -> Self {
        Self { bytes, encoding: Encoding::OPAQUE }
    }

    /// `part`, which keeps this word's encoding if it is cut from it between characters.
    #[inline]
    pub(crate) fn part(self, part: &'w [u8]) -> Self {
        let start = part.as_ptr().addr().wrapping_sub(self.bytes.as_ptr().addr());
        if part.is_empty() || (self.cuts_at(start) && self.cuts_at(start.wrapping_add(part.len())))
        {
            Self { bytes: part, ..self }
        } else {
            // Firmware whose words are all `&str` is not to link a validator for this.
            if SMALL { Self::opaque(part) } else { Self::raw(part) }
        }
    }

    /// The last `len` bytes if an ASCII byte comes before them, and otherwise none.
    #[inline(always)]
    pub(crate) fn tail(mut self, len: usize) -> Self {
        match self.bytes.get(self.bytes.len().wrapping_sub(len).wrapping_sub(1)..) {
            Some([0..0x80, bytes @ ..]) => self.bytes = bytes,
            _ => self.bytes = &[],
        }
        self
    }

    /// Whether both sides of this offset are still in the word's encoding.
    #[inline]
    fn cuts_at(self, at: usize) -> bool {
        let Some((before, after)) = self.bytes.split_at_checked(at) else { return false };
        if self.encoding.is_utf8() {
            return !matches!(after, [0x80..0xc0, ..]);
        }
        // An `OsStr` may be cut next to any valid character.
        let follows_one = |len| before.get(at.wrapping_sub(len)..).is_some_and(is_utf8);
        cfg!(any(unix, not(feature = "std")))
            || !self.encoding.os
            || before.is_empty()
            || after.is_empty()
            || first_char(after).is_some()
            || (1..5).any(follows_one)
    }

    /// The bytes, exactly as they came. See [`Word`] for an example.
    #[inline]
    #[must_use]
    pub const fn as_bytes(self) -> &'w [u8] {
        self.bytes
    }

    /// The word as text, if it is UTF-8. See [`Word`] for an example.
    #[inline]
    #[must_use]
    pub fn to_str(self) -> Option<&'w str> {
        let valid = self.encoding.validate.is_none_or(|validate| validate(self.bytes));
        // SAFETY: the bytes were validated just now, or are whole characters of a `str`.
        valid.then(|| unsafe { core::str::from_utf8_unchecked(self.bytes) })
    }

    /// The word as an `OsStr`. `None` only off Unix, for raw bytes that are not UTF-8.
    ///
    /// ```
    /// let cli = argkey::parser("wrapper");
    /// let args = cli.parse_lenient(&["--theirs"], |_| {})?;
    /// let mut child = std::process::Command::new("tool");
    /// child.args(args.unknown().filter_map(argkey::Word::to_os_str));
    /// assert!(child.get_args().eq(["--theirs"]));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[cfg(feature = "std")]
    #[inline]
    #[must_use]
    pub fn to_os_str(self) -> Option<&'w std::ffi::OsStr> {
        if cfg!(unix) || self.encoding.os {
            // SAFETY: on Unix any bytes will do. Elsewhere they are an `OsStr` or a `str`, or
            // were cut from one next to a valid character.
            Some(unsafe { std::ffi::OsStr::from_encoded_bytes_unchecked(self.bytes) })
        } else {
            self.to_str().map(std::ffi::OsStr::new)
        }
    }
}

/// The character that `bytes` start with, if it is valid, and the bytes after it. `core`'s
/// validator would take several times the flash.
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

fn is_utf8(mut bytes: &[u8]) -> bool {
    if cfg!(feature = "std") && !SMALL {
        return core::str::from_utf8(bytes).is_ok();
    }
    while let Some((_, rest)) = first_char(bytes) {
        bytes = rest;
    }
    bytes.is_empty()
}

#[cfg(test)]
mod tests {
    use super::{Word, first_char};

    #[test]
    fn a_cut_through_a_character_is_not_text() {
        let word = Word::text("aé=b");
        let bytes = word.as_bytes();
        for start in 0..=bytes.len() {
            for end in start..=bytes.len() {
                let part = &bytes[start..end];
                assert_eq!(word.part(part).to_str(), core::str::from_utf8(part).ok(), "{part:x?}");
            }
        }
        assert_eq!(word.part(b"\xff").to_str(), None);
        let tails = [0, 1, 2, 3, 4, 5, 6].map(|len| word.tail(len).to_str().unwrap());
        assert_eq!(tails, ["", "b", "", "", "é=b", "", ""]);
    }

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
