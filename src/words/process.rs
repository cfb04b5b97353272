//! The arguments and variables of this process.

use std::boxed::Box;
use std::ffi::OsString;

use super::source::{Source, word_of};
use crate::text::Word;

#[cfg(all(target_os = "linux", target_env = "gnu", not(miri)))]
#[expect(unsafe_code, reason = "`std` gives the arguments only as copies on the heap")]
mod platform {
    //! glibc passes `argc` and `argv` to each function in `.init_array`. The `argv` crate reads
    //! them there too, but through an iterator that can be neither cloned nor indexed, and a list
    //! has to go back to its words.

    use core::ffi::{c_char, c_int};
    use core::sync::atomic::{AtomicI32, AtomicPtr, Ordering::Relaxed};

    use super::super::argv::CWord;

    static ARGC: AtomicI32 = AtomicI32::new(0);
    static ARGV: AtomicPtr<*const c_char> = AtomicPtr::new(core::ptr::null_mut());

    extern "C" fn remember(argc: c_int, argv: *mut *const c_char) {
        ARGC.store(argc, Relaxed);
        ARGV.store(argv, Relaxed);
    }

    #[used]
    #[unsafe(link_section = ".init_array")]
    static REMEMBER: extern "C" fn(c_int, *mut *const c_char) = remember;

    pub fn all() -> &'static [CWord<'static>] {
        // SAFETY: the pair is the C runtime's, which lasts as long as the process.
        unsafe { CWord::all(ARGC.load(Relaxed), ARGV.load(Relaxed)) }
    }
}

#[cfg(not(all(target_os = "linux", target_env = "gnu", not(miri))))]
mod platform {
    use std::ffi::OsString;
    use std::sync::OnceLock;
    use std::vec::Vec;

    /// One copy, kept for the life of the process.
    pub fn all() -> &'static [OsString] {
        static ALL: OnceLock<Vec<OsString>> = OnceLock::new();
        ALL.get_or_init(|| std::env::args_os().collect())
    }
}

/// The words after the program's name.
pub fn arguments() -> Source<'static> {
    Source::slice(platform::all().get(1..).unwrap_or_default())
}

/// The name that the program was started by, without its folder, if it is printable text.
pub fn name() -> Option<&'static str> {
    let path = std::path::Path::new(word_of(platform::all().first()?).to_os_str()?);
    let name = if cfg!(windows) { path.file_stem() } else { path.file_name() }?.to_str()?;
    (!name.contains(char::is_control)).then_some(name)
}

/// A variable's value: a copy, kept for the life of the process because a result may borrow it.
pub fn variable(name: &str) -> Option<Word<'static>> {
    std::env::var_os(name).map(keep)
}

/// Keeps a word for the life of the process.
pub fn keep(word: OsString) -> Word<'static> {
    word_of::<OsString>(Box::leak(Box::new(word)))
}
