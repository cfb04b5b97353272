//! A C `argc` and `argv` as words.
#![expect(unsafe_code, reason = "an `argv` is raw pointers")]

use std::ffi::{c_char, c_int};
use std::ptr::null;

use argkey::{CWord, ErrorKind};

fn words(argc: c_int, argv: &[*const c_char]) -> &[CWord<'_>] {
    assert!(argc <= argv.len() as c_int);
    // SAFETY: there are `argc` pointers, and the tests give only null and C string literals.
    unsafe { CWord::arguments(argc, argv.as_ptr()) }
}

#[test]
fn the_words_are_those_after_the_name_and_before_argc_or_a_null() {
    let argv = [c"led".as_ptr(), c"a".as_ptr(), c"".as_ptr(), null(), c"b".as_ptr()];
    let shown = |argc| format!("{:?}", words(argc, &argv));
    assert_eq!([-1, 0, 1].map(shown), ["[]"; 3]);
    assert_eq!([2, 3, 5].map(shown), [r#"["a"]"#, r#"["a", ""]"#, r#"["a", ""]"#]);
    assert!(words(2, &[null(), c"a".as_ptr()]).is_empty());
}

#[test]
fn a_null_argv_has_no_words() {
    // SAFETY: null is allowed.
    assert!(unsafe { CWord::arguments(3, null()) }.is_empty());
}

#[test]
fn values_are_read_in_place_and_text_is_checked() {
    let cli =
        argkey::parser("led").named::<'t', (), str>("Text").positional::<'b', (), [u8]>("Bytes");
    let argv = [c"led".as_ptr(), c"caf\xe9".as_ptr(), c"-t\xe9".as_ptr()];

    let bytes = cli.parse(words(2, &argv)).unwrap().get::<'b'>().unwrap();
    assert_eq!((bytes, bytes.as_ptr()), (&b"caf\xe9"[..], argv[1].cast()));

    let error = cli.parse(words(3, &argv)).unwrap_err();
    assert_eq!((error.kind(), error.index()), (ErrorKind::InvalidUtf8, Some(1)));
}
