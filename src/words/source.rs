//! Words of any type behind one type, so that a result does not show what was parsed.
#![expect(unsafe_code, reason = "a slice cannot be a trait object, so its type is erased by hand")]

use core::marker::PhantomData;

use crate::text::{Encoding, Word};

/// A type whose slices can be parsed: `&str`, `&[u8]`, `String`, `Vec<u8>`, `&OsStr`, `OsString`
/// or [`CWord`](crate::CWord). Sealed.
///
/// ```
/// let cli = argkey::parser("demo").flag::<'a', ()>("All");
/// assert!(cli.parse(&["-a"])?.get::<'a'>());
/// assert!(cli.parse(&[&b"-a"[..]]).unwrap().get::<'a'>());
/// assert!(cli.parse(&[String::from("-a")]).unwrap().get::<'a'>());
/// # Ok::<(), argkey::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a word",
    note = "pass a slice of `&str`, `&[u8]`, `String`, `&OsStr` or `OsString`"
)]
pub trait AsWord: Bytes {}

/// What are this word's bytes?
///
/// # Safety
/// `bytes` returns what `ENCODING` says, and `IS_STR` is true of `&str` alone.
pub unsafe trait Bytes: Sync {
    const ENCODING: &'static Encoding;
    const IS_STR: bool = false;
    fn bytes(&self) -> &[u8];
}

macro_rules! words {
    ($($(#[$cfg:meta])* $word:ty: $encoding:ident $($is_str:ident)?, $bytes:expr;)*) => {$(
        $(#[$cfg])*
        impl AsWord for $word {}

        $(#[$cfg])*
        // SAFETY: each row below pairs a type with the encoding of its bytes.
        unsafe impl Bytes for $word {
            const ENCODING: &'static Encoding = Encoding::$encoding;
            $(const $is_str: bool = true;)?

            #[inline]
            fn bytes(&self) -> &[u8] {
                $bytes(self)
            }
        }
    )*};
}
words! {
    &str: UTF8 IS_STR, str::as_bytes;
    &[u8]: BYTES, core::convert::identity::<&[u8]>;
    #[cfg(feature = "alloc")] alloc::string::String: UTF8, str::as_bytes;
    #[cfg(feature = "alloc")] alloc::vec::Vec<u8>: BYTES, core::convert::identity::<&[u8]>;
    #[cfg(feature = "std")] &std::ffi::OsStr: OS, std::ffi::OsStr::as_encoded_bytes;
    #[cfg(feature = "std")] std::ffi::OsString: OS, std::ffi::OsStr::as_encoded_bytes;
}

/// A word of any accepted type, as a [`Word`].
#[inline(always)]
pub fn word_of<W: AsWord>(word: &W) -> Word<'_> {
    // SAFETY: `Bytes` promises the encoding.
    unsafe { Word::encoded(word.bytes(), W::ENCODING) }
}

/// A place between two words.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    /// Where the source goes on reading: an index in a slice, a byte offset in a line.
    pub offset: usize,
    /// The index of the next word.
    pub index: usize,
}

impl Position {
    pub const START: Self = Self { offset: 0, index: 0 };
}

/// Reads the word at `offset` from `len` elements at `data`, and moves `offset` past it.
type ReadFn = unsafe fn(data: *const (), len: usize, offset: &mut usize) -> Option<&'static [u8]>;

#[derive(Debug)]
struct Reader {
    /// `None` for a slice of `&str`, which is read in line.
    read: Option<ReadFn>,
    encoding: &'static Encoding,
}

/// Finds the words in a line of bytes.
pub trait Splitter {
    /// The word at `offset`, which moves past it.
    fn word<'l>(line: &'l [u8], offset: &mut usize) -> Option<&'l [u8]>;
}

/// A borrowed sequence of words.
#[derive(Clone, Copy, Debug)]
pub struct Source<'w> {
    data: *const (),
    len: usize,
    reader: &'static Reader,
    words: PhantomData<&'w [u8]>,
}

// SAFETY: a source is a shared slice of `Sync` elements.
unsafe impl Send for Source<'_> {}
// SAFETY: as for `Send`.
unsafe impl Sync for Source<'_> {}

unsafe fn read_slice<W: AsWord>(
    data: *const (),
    len: usize,
    at: &mut usize,
) -> Option<&'static [u8]> {
    // SAFETY: `Source::slice` pairs this function with a slice of `W`.
    let word = unsafe { core::slice::from_raw_parts(data.cast::<W>(), len) }.get(*at)?;
    *at += 1;
    // SAFETY: `Source::read` shortens the lifetime to that of the slice.
    Some(unsafe { &*core::ptr::from_ref(word.bytes()) })
}

unsafe fn read_line<S: Splitter>(
    data: *const (),
    len: usize,
    at: &mut usize,
) -> Option<&'static [u8]> {
    // SAFETY: `Source::line` pairs this function with bytes; `Source::read` shortens the lifetime.
    S::word(unsafe { core::slice::from_raw_parts(data.cast(), len) }, at)
}

impl<'w> Source<'w> {
    #[inline]
    pub fn slice<W: AsWord>(words: &'w [W]) -> Self {
        let reader = &const {
            let read = if W::IS_STR { None } else { Some(read_slice::<W> as ReadFn) };
            Reader { read, encoding: W::ENCODING }
        };
        Self { data: words.as_ptr().cast(), len: words.len(), reader, words: PhantomData }
    }

    #[inline]
    pub fn line<S: Splitter>(line: &'w [u8]) -> Self {
        let reader = &const { Reader { read: Some(read_line::<S>), encoding: Encoding::BYTES } };
        Self { data: line.as_ptr().cast(), len: line.len(), reader, words: PhantomData }
    }

    /// The words, if they are a slice of `&str`.
    #[inline(always)]
    pub fn as_strs(&self) -> Option<&'w [&'w str]> {
        // SAFETY: only a slice of `&str` has no `read`, and it is borrowed for `'w`.
        let strs = || unsafe { core::slice::from_raw_parts(self.data.cast(), self.len) };
        self.reader.read.is_none().then(strs)
    }

    /// The word at `position`, which moves past it.
    #[inline(always)]
    pub fn read(&self, position: &mut Position) -> Option<&'w [u8]> {
        let word = match self.reader.read {
            // SAFETY: the constructors pair `read` with `data` and `len`.
            Some(read) => unsafe { read(self.data, self.len, &mut position.offset) }?,
            None => {
                let word = self.as_strs()?.get(position.offset)?;
                position.offset += 1;
                word.as_bytes()
            }
        };
        position.index += 1;
        Some(word)
    }

    /// An empty word in this source's encoding, whose [`Word::part`] makes the others.
    #[inline]
    pub fn blank(&self) -> Word<'w> {
        // SAFETY: no bytes are valid in every encoding.
        unsafe { Word::encoded(&[], self.reader.encoding) }
    }

    #[inline]
    pub fn is_utf8(&self) -> bool {
        self.reader.encoding.is_utf8()
    }
}
