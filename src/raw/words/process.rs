//! What the system hands a process: its arguments and its standard streams.

pub use platform::arguments;

#[cfg(all(target_os = "linux", target_env = "gnu", not(miri)))]
mod platform {
    //! `std` gives the arguments only as copies on the heap, but glibc passes `argc` and `argv` to
    //! each function in `.init_array`. They cannot be borrowed where they are: C code may reorder or
    //! overwrite them at any later time, as `getopt` and `setproctitle` do.

    use core::cell::UnsafeCell;
    use core::ffi::{c_char, c_int};
    use core::mem::MaybeUninit;
    use core::sync::atomic::{AtomicI32, AtomicPtr, Ordering::Relaxed};
    use std::boxed::Box;
    use std::sync::OnceLock;

    use super::super::{CWord, Source, word_of};

    static ARGC: AtomicI32 = AtomicI32::new(0);
    static ARGV: AtomicPtr<*const c_char> = AtomicPtr::new(core::ptr::null_mut());

    extern "C" fn remember(argc: c_int, argv: *mut *const c_char) {
        ARGC.store(argc, Relaxed);
        ARGV.store(argv, Relaxed);
    }

    /// With the priority of `std`'s own entry, so that it runs before a program's constructors.
    #[used]
    #[unsafe(link_section = ".init_array.00099")]
    static REMEMBER: extern "C" fn(c_int, *mut *const c_char) = remember;

    /// Static memory, of which only the pages that are written ever exist.
    struct Reserve<T, const ROOM: usize>(UnsafeCell<[MaybeUninit<T>; ROOM]>);

    // SAFETY: it is reached only through `take`, which is called once.
    unsafe impl<T: Send, const ROOM: usize> Sync for Reserve<T, ROOM> {}

    impl<T, const ROOM: usize> Reserve<T, ROOM> {
        const fn new() -> Self {
            Self(UnsafeCell::new([const { MaybeUninit::uninit() }; ROOM]))
        }

        /// Room for `len` elements, from the heap if they are too many.
        ///
        /// # Safety
        /// Nothing that an earlier call gave is still in use.
        #[allow(clippy::mut_from_ref, reason = "the cell is what makes it mutable")]
        unsafe fn take(&'static self, len: usize) -> &'static mut [MaybeUninit<T>] {
            // SAFETY: the caller's promise.
            let all = unsafe { &mut *self.0.get() };
            all.get_mut(..len).unwrap_or_else(|| Box::leak(Box::new_uninit_slice(len)))
        }
    }

    /// The program's name and its arguments, as they were at the first call.
    #[inline]
    pub fn arguments() -> (Option<&'static std::ffi::OsStr>, Source<'static>) {
        static COPY: OnceLock<(&[&[u8]], bool)> = OnceLock::new();
        // SAFETY: the lock lets one call finish, and no two run at once.
        let (all, is_text) = *COPY.get_or_init(|| unsafe { copy() });
        let name = all.first().and_then(|name| word_of(name).to_os_str());
        let words = all.get(1..).unwrap_or_default();
        // SAFETY: the language lays `&str` out as `&[u8]`, and `copy` has validated these.
        let texts = || unsafe { &*(core::ptr::from_ref(words) as *const [&str]) };
        (name, if is_text { Source::slice(texts()) } else { Source::slice(words) })
    }

    /// Copies `argv`, and says whether all of it is UTF-8.
    ///
    /// # Safety
    /// Nothing that an earlier call gave is still in use.
    unsafe fn copy() -> (&'static [&'static [u8]], bool) {
        // Enough for 64 KB of even empty words, beside the program's name.
        static WORDS: Reserve<&[u8], { (64 << 10) + 1 }> = Reserve::new();
        static BYTES: Reserve<u8, { 128 << 10 }> = Reserve::new();

        // SAFETY: the pair is the C runtime's, and nothing borrows from it after this call. Like
        // `std`, this counts on no other thread writing to it meanwhile.
        let originals = unsafe { CWord::all(ARGC.load(Relaxed), ARGV.load(Relaxed)) };
        // SAFETY: the caller's promise.
        let words = unsafe { WORDS.take(originals.len()) };
        let mut total = 0_usize;
        for (word, original) in words.iter_mut().zip(originals) {
            total = total.saturating_add(word.write(word_of(original).as_bytes()).len() + 1);
        }
        // `is_ascii` takes whole blocks at once, and what is left a byte at a time.
        const BLOCK: usize = 64;
        // SAFETY: every element of `words` has just been written. `bytes` has room for each word
        // and a NUL and then a block, and all of it is written. The rest is the caller's promise.
        unsafe {
            let words = &mut *(core::ptr::from_mut(words) as *mut [&'static [u8]]);
            let bytes = BYTES.take(total.saturating_add(BLOCK)).as_mut_ptr().cast::<u8>();
            let mut next = bytes;
            for word in &mut *words {
                next.copy_from_nonoverlapping(word.as_ptr(), word.len());
                *word = core::slice::from_raw_parts(next, word.len());
                // It keeps the halves of a character in two words from passing as one.
                next.add(word.len()).write(0);
                next = next.add(word.len() + 1);
            }
            next.write_bytes(0, BLOCK);
            let all = core::slice::from_raw_parts(bytes, total.next_multiple_of(BLOCK));
            (words, all.is_ascii() || core::str::from_utf8(all).is_ok())
        }
    }
}

#[cfg(not(all(target_os = "linux", target_env = "gnu", not(miri))))]
mod platform {
    use std::ffi::{OsStr, OsString};
    use std::sync::OnceLock;
    use std::vec::Vec;

    use super::super::Source;

    /// The program's name and its arguments, as they were at the first call.
    pub fn arguments() -> (Option<&'static OsStr>, Source<'static>) {
        static COPY: OnceLock<Vec<OsString>> = OnceLock::new();
        let all = COPY.get_or_init(|| std::env::args_os().collect());
        (all.first().map(OsString::as_os_str), Source::slice(all.get(1..).unwrap_or_default()))
    }
}

/// Writes to standard error or standard output without the buffer that `io::stdout` allocates.
#[cfg(all(unix, not(feature = "terminal")))]
pub fn write_standard(error: bool, bytes: &[u8]) -> std::io::Result<()> {
    use std::io::Write;
    use std::os::fd::FromRawFd;
    // SAFETY: `std` keeps descriptors 1 and 2 open, and this never closes them.
    let file = unsafe { std::fs::File::from_raw_fd(if error { 2 } else { 1 }) };
    core::mem::ManuallyDrop::new(file).write_all(bytes)
}
