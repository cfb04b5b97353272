//! A C `argc` and `argv` as a slice of words.
#![expect(unsafe_code, reason = "C hands over raw pointers")]

use core::ffi::{c_char, c_int};
use core::fmt;
use core::marker::PhantomData;

use super::source::{AsWord, Bytes};
use crate::text::{Encoding, Word};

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
    pub(crate) unsafe fn all(argc: c_int, argv: *const *const c_char) -> &'w [Self] {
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

impl fmt::Debug for CWord<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Word::raw(self.bytes()).fmt(out)
    }
}
