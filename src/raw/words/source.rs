//! Words of any type behind one type, so that a result does not show what was parsed.

use core::ffi::{c_char, c_int};
use core::marker::PhantomData;
use core::ops::Range;

use super::word::{Encoding, Word};
use crate::table::SMALL;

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
/// `bytes` returns what `ENCODING` says, and `IS_SLICE` is true only of a type that is laid out as
/// the `&[u8]` that `bytes` returns.
pub unsafe trait Bytes: Sync {
    const ENCODING: &'static Encoding;
    const IS_SLICE: bool = false;
    fn bytes(&self) -> &[u8];
}

macro_rules! words {
    ($($(#[$cfg:meta])* $word:ty: $encoding:ident $($is_slice:ident)?, $bytes:expr;)*) => {$(
        $(#[$cfg])*
        impl AsWord for $word {}

        $(#[$cfg])*
        // SAFETY: each row below pairs a type with the encoding of its bytes. The language lays
        // `&str` out as `&[u8]`.
        unsafe impl Bytes for $word {
            const ENCODING: &'static Encoding = Encoding::$encoding;
            $(const $is_slice: bool = true;)?

            #[inline]
            fn bytes(&self) -> &[u8] {
                $bytes(self)
            }
        }
    )*};
}
words! {
    &str: UTF8 IS_SLICE, str::as_bytes;
    &[u8]: BYTES IS_SLICE, core::convert::identity::<&[u8]>;
    #[cfg(feature = "alloc")] alloc::string::String: UTF8, str::as_bytes;
    #[cfg(feature = "alloc")] alloc::vec::Vec<u8>: BYTES, core::convert::identity::<&[u8]>;
    #[cfg(feature = "std")] &std::ffi::OsStr: OS, std::ffi::OsStr::as_encoded_bytes;
    #[cfg(feature = "std")] std::ffi::OsString: OS, std::ffi::OsStr::as_encoded_bytes;
}

/// One string of a C `argv`, for `no_main` programs and RTOS shells.
///
/// ```
/// use argkey::CWord;
///
/// let argv = [c"led".as_ptr(), c"-n".as_ptr(), c"3".as_ptr()];
/// // SAFETY: three pointers to C strings, which outlive `words`.
/// let words = unsafe { CWord::arguments(3, argv.as_ptr()) };
///
/// let cli = argkey::parser("led").named::<'n', (), u8>("Which LED");
/// assert_eq!(cli.parse(words).unwrap().get::<'n'>(), Some(3));
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct CWord<'w>(*const c_char, PhantomData<&'w [u8]>);

// SAFETY: it is a shared reference to a C string.
unsafe impl Send for CWord<'_> {}
// SAFETY: as for `Send`.
unsafe impl Sync for CWord<'_> {}

impl<'w> CWord<'w> {
    /// The words after the program's name, `argv[1..argc]`, read in place.
    ///
    /// They end early at a null pointer. A null `argv`, or an `argc` below 2, gives no words.
    /// See [`CWord`] for an example.
    ///
    /// # Safety
    /// `argv` is null or points to `argc` pointers, each null or to a string that ends in NUL.
    /// Neither the pointers nor the strings change or go away during `'w`.
    #[must_use]
    pub unsafe fn arguments(argc: c_int, argv: *const *const c_char) -> &'w [Self] {
        // SAFETY: the caller's promise is the same.
        unsafe { Self::all(argc, argv) }.get(1..).unwrap_or_default()
    }

    /// # Safety
    /// As for [`arguments`](Self::arguments).
    pub(super) unsafe fn all(argc: c_int, argv: *const *const c_char) -> &'w [Self] {
        if argv.is_null() {
            return &[];
        }
        // SAFETY: `argv` holds `argc` pointers, and `CWord` is a transparent pointer.
        let all: &[Self] =
            unsafe { core::slice::from_raw_parts(argv.cast(), argc.max(0) as usize) };
        all.split(|word| word.0.is_null()).next().unwrap_or_default()
    }
}

impl AsWord for CWord<'_> {}

// SAFETY: `BYTES` promises nothing.
unsafe impl Bytes for CWord<'_> {
    const ENCODING: &'static Encoding = Encoding::BYTES;

    fn bytes(&self) -> &[u8] {
        // SAFETY: `all` left out null pointers, and its caller vouched for the strings.
        unsafe { core::ffi::CStr::from_ptr(self.0) }.to_bytes()
    }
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
    /// Where a source that is not read in line goes on: in a line of text, a byte offset.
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
    /// `None` for a slice of `&[u8]`, which is read in line.
    read: Option<ReadFn>,
    encoding: &'static Encoding,
}

/// Finds the words in a line of bytes.
pub trait Splitter {
    /// Where the word at `offset` is. `offset` moves past it.
    fn word(line: &[u8], offset: &mut usize) -> Option<Range<usize>>;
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

#[inline]
unsafe fn read_slice<W: AsWord>(
    data: *const (),
    len: usize,
    at: &mut usize,
) -> Option<&'static [u8]> {
    // SAFETY: `Source::slice` pairs this function with a slice of `W`.
    let word = unsafe { core::slice::from_raw_parts(data.cast::<W>(), len) }.get(*at)?;
    *at += 1;
    // SAFETY: `Source::word` shortens the lifetime to that of the slice.
    Some(unsafe { &*core::ptr::from_ref(word.bytes()) })
}

#[inline]
unsafe fn read_line<S: Splitter>(
    data: *const (),
    len: usize,
    at: &mut usize,
) -> Option<&'static [u8]> {
    // SAFETY: `Source::line` pairs this function with bytes; `Source::word` shortens the lifetime.
    let line = unsafe { core::slice::from_raw_parts(data.cast(), len) };
    line.get(S::word(line, at)?)
}

impl<'w> Source<'w> {
    #[inline(always)]
    fn new<T: Sync>(elements: &'w [T], reader: &'static Reader) -> Self {
        Self { data: elements.as_ptr().cast(), len: elements.len(), reader, words: PhantomData }
    }

    #[inline]
    pub fn slice<W: AsWord>(words: &'w [W]) -> Self {
        let reader = &const {
            let read = if W::IS_SLICE { None } else { Some(read_slice::<W> as ReadFn) };
            Reader { read, encoding: W::ENCODING }
        };
        Self::new(words, reader)
    }

    #[inline]
    pub fn line<S: Splitter>(line: &'w [u8]) -> Self {
        // Any part of ASCII is text, so one look at the line saves one at every word.
        if !SMALL && line.is_ascii() {
            return Self::new(
                line,
                &const { Reader { read: Some(read_line::<S>), encoding: Encoding::UTF8 } },
            );
        }
        Self::new(line, &const { Reader { read: Some(read_line::<S>), encoding: Encoding::BYTES } })
    }

    /// The words, if they are a slice of `&str` or `&[u8]`.
    #[inline(always)]
    fn as_slices(&self) -> Option<&'w [&'w [u8]]> {
        // SAFETY: only such a slice has no `read`, and it is borrowed for `'w`.
        let slices = || unsafe { core::slice::from_raw_parts(self.data.cast(), self.len) };
        self.reader.read.is_none().then(slices)
    }

    /// The word at `position`, which moves past it.
    #[inline(always)]
    pub fn word(&self, position: &mut Position) -> Option<Word<'w>> {
        let bytes = match self.reader.read {
            Some(read) => {
                // A copy, so that the caller's position can stay in registers.
                let mut offset = position.offset;
                // SAFETY: the constructors pair `read` with `data` and `len`.
                let bytes = unsafe { read(self.data, self.len, &mut offset) }?;
                position.offset = offset;
                bytes
            }
            None => self.as_slices()?.get(position.index)?,
        };
        position.index = position.index.wrapping_add(1);
        // SAFETY: the constructors pair the encoding with the words.
        Some(unsafe { Word::encoded(bytes, self.reader.encoding) })
    }

    /// The bytes of [`word`](Self::word).
    #[inline(always)]
    pub fn read(&self, position: &mut Position) -> Option<&'w [u8]> {
        self.word(position).map(Word::as_bytes)
    }

    /// Moves `position` past the words that pass `test`.
    #[inline(always)]
    pub fn skip(&self, position: &mut Position, test: impl Fn(&[u8]) -> bool) {
        if let Some(words) = self.as_slices() {
            while words.get(position.index).is_some_and(|word| test(word)) {
                position.index += 1;
            }
            return;
        }
        let mut next = *position;
        while self.read(&mut next).is_some_and(&test) {
            *position = next;
        }
    }

    /// The words, if they are a slice of `&str`.
    #[inline(always)]
    pub fn as_strs(&self) -> Option<&'w [&'w str]> {
        // SAFETY: as in `as_slices`, and the encoding vouches for the text.
        let strs = || unsafe { core::slice::from_raw_parts(self.data.cast(), self.len) };
        (self.reader.read.is_none() && self.is_utf8()).then(strs)
    }

    /// An empty word in this source's encoding.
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
