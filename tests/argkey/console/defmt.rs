//! Errors in a `defmt` log.
#![expect(unsafe_code, reason = "a logger is an unsafe trait")]

use std::cell::RefCell;

thread_local!(static LOGGED: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

#[defmt::global_logger]
struct Logger;

// SAFETY: each thread has a log of its own.
unsafe impl defmt::Logger for Logger {
    fn acquire() {}
    unsafe fn flush() {}
    unsafe fn release() {}
    unsafe fn write(bytes: &[u8]) {
        LOGGED.with_borrow_mut(|logged| logged.extend(bytes));
    }
}

defmt::timestamp!("");

fn logged(value: impl defmt::Format) -> String {
    defmt::println!("{}", value);
    String::from_utf8_lossy(&LOGGED.take()).into_owned()
}

#[test]
fn an_error_is_logged_as_its_message() {
    let error = argkey::parser("demo").parse(&["-x"]).unwrap_err();
    assert!(logged(error).contains("unknown option '-x'"));
    assert!(logged(error.into_owned()).contains("unknown option '-x'"));
    assert!(logged(error.kind()).contains("unknown option"));
}
