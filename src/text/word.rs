//! A word of the command line: bytes, and what is known about their encoding.
#![expect(unsafe_code, reason = "text that came as `str` or `OsStr` is not validated again")]

use core::fmt;

use super::pen::{Look, Pen};
use super::utf8::is_utf8;

/// What a source of words guarantees about their bytes.
#[derive(Debug)]
pub struct Encoding {
    /// `None` for bytes known to be UTF-8. A pointer, so that a program whose words are all `&str`
    /// links no validator.
    validate: Option<fn(&[u8]) -> bool>,
    /// Whether the bytes are those of an `OsStr`.
    #[cfg_attr(not(feature = "std"), expect(dead_code))]
    os: bool,
}

impl Encoding {
    pub const UTF8: &Self = &Self { validate: None, os: true };
    #[cfg(feature = "std")]
    pub const OS: &Self = &Self { validate: Some(is_utf8), os: true };
    pub const BYTES: &Self = &Self { validate: Some(is_utf8), os: cfg!(unix) };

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
    pub(crate) const unsafe fn encoded(bytes: &'w [u8], encoding: &'static Encoding) -> Self {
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

    /// `part` in this word's encoding.
    ///
    /// `part` must lie in a word of the same source, and be cut from it only next to an ASCII byte
    /// or a whole UTF-8 character. Both encodings allow such cuts, and the crate makes no others.
    #[inline]
    pub(crate) fn part(self, part: &'w [u8]) -> Self {
        debug_assert!(!self.encoding.is_utf8() || is_utf8(part));
        Self { bytes: part, encoding: self.encoding }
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
        // SAFETY: the bytes were validated just now, or cut from a `str` as `part` demands.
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
            // SAFETY: on Unix any bytes will do. Elsewhere they were cut from an `OsStr` or a
            // `str` as `part` demands.
            Some(unsafe { std::ffi::OsStr::from_encoded_bytes_unchecked(self.bytes) })
        } else {
            self.to_str().map(std::ffi::OsStr::new)
        }
    }
}

impl PartialEq for Word<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.bytes == other.bytes
    }
}

impl Eq for Word<'_> {}

impl AsRef<[u8]> for Word<'_> {
    fn as_ref(&self) -> &[u8] {
        self.bytes
    }
}

impl fmt::Display for Word<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Pen::draw(out, Look::PLAIN, |pen| pen.word(self.bytes))
    }
}

impl fmt::Debug for Word<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "\"{self}\"")
    }
}

/// What comes before the first byte that `is_mark` takes, and what comes after it, if there is one.
#[inline]
pub fn cut(bytes: &[u8], is_mark: impl Fn(u8) -> bool) -> (&[u8], Option<&[u8]>) {
    let at = bytes.iter().position(|byte| is_mark(*byte));
    match at.and_then(|at| bytes.split_at_checked(at)) {
        Some((before, [_, after @ ..])) => (before, Some(after)),
        _ => (bytes, None),
    }
}
