//! The C library's own `getopt_long`, with the options of [`CLI`](super::CLI).
#![expect(unsafe_code, reason = "the reference is a C function")]

use std::ffi::{CStr, CString, c_char, c_int};
use std::ptr;
use std::sync::Mutex;

use super::Reading;

#[repr(C)]
struct LongOption {
    name: *const c_char,
    has_arg: c_int,
    flag: *mut c_int,
    val: c_int,
}

unsafe extern "C" {
    static mut optarg: *const c_char;
    static mut optind: c_int;
    static mut opterr: c_int;

    fn getopt_long(
        argc: c_int,
        argv: *mut *const c_char,
        shorts: *const c_char,
        longs: *const LongOption,
        index: *mut c_int,
    ) -> c_int;
}

const NO_VALUE: c_int = 0;
const REQUIRED: c_int = 1;
const OPTIONAL: c_int = 2;

const SHORTS: &str = "ab1o:n:d::hV";

/// Capitals other than `V` stand for the options that have no short key.
const LONGS: [(&CStr, c_int, u8); 11] = [
    (c"all", NO_VALUE, b'a'),
    (c"output", REQUIRED, b'o'),
    (c"debug", OPTIONAL, b'd'),
    (c"log", REQUIRED, b'L'),
    (c"login", NO_VALUE, b'I'),
    (c"color", OPTIONAL, b'C'),
    (c"colour", OPTIONAL, b'C'),
    (c"host", REQUIRED, b'H'),
    (c"verbose", NO_VALUE, b'E'),
    (c"help", NO_VALUE, b'h'),
    (c"version", NO_VALUE, b'V'),
];

/// What a C program makes of `words`, if its string of short options starts with `mode`.
pub fn read(mode: &str, words: &[&[u8]]) -> Reading {
    static GLOBALS: Mutex<()> = Mutex::new(());

    let shorts = CString::new(format!("{mode}{SHORTS}")).unwrap();
    let long = |name, has_arg, val| LongOption { name, has_arg, flag: ptr::null_mut(), val };
    let named =
        LONGS.iter().map(|(name, has_arg, key)| long(name.as_ptr(), *has_arg, (*key).into()));
    let longs: Vec<_> = named.chain([long(ptr::null(), 0, 0)]).collect();

    let words: Vec<_> = words.iter().map(|word| CString::new(*word).unwrap()).collect();
    let mut argv = vec![c"demo".as_ptr()];
    argv.extend(words.iter().map(|word| word.as_ptr()).chain([ptr::null()]));
    let argc = words.len() + 1;

    let _guard = GLOBALS.lock().unwrap();
    // SAFETY: the lock is held. An `optind` of zero makes glibc start afresh.
    unsafe { (optind, opterr) = (0, 0) };
    let mut options = Vec::new();
    loop {
        // SAFETY: the lock is held, both arrays end as C expects, and their strings outlive the scan.
        let (key, value) = unsafe {
            let (argv, shorts) = (argv.as_mut_ptr(), shorts.as_ptr());
            (getopt_long(argc as c_int, argv, shorts, longs.as_ptr(), ptr::null_mut()), optarg)
        };
        match u8::try_from(key).map(char::from) {
            Err(_) => break,
            Ok('?') => return Reading::Refused,
            Ok('h') => return Reading::Help,
            Ok('V') => return Reading::Version,
            Ok(key) => options.push((key, (!value.is_null()).then(|| text(value)))),
        }
    }
    // SAFETY: the lock is held.
    let first = unsafe { optind } as usize;
    Reading::Accepted {
        options,
        operands: argv[first..argc].iter().map(|word| text(*word)).collect(),
    }
}

fn text(pointer: *const c_char) -> Vec<u8> {
    // SAFETY: `read` passes only pointers into its words, which are still alive.
    unsafe { CStr::from_ptr(pointer) }.to_bytes().to_vec()
}
