//! A proof that argkey cannot panic: this program links only if no path leads to its panic handler.
//!
//! It is never run. `.ci/firmware` links it, and names the callers if that fails. The parsers, their
//! input and the dialect all pass through `black_box`, so the proof holds for any words.

#![no_std]
#![no_main]

#[cfg(feature = "asynchronous")]
mod asynchronous;
mod calls;
mod console;
mod logger;
mod rules;
mod shapes;
mod values;

use core::hint::black_box;
use core::panic::PanicInfo;

use argkey::Dialect;

use calls::exercise;

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    loop {
        #[cfg(feature = "asynchronous")]
        asynchronous::run();
        if !cfg!(feature = "asynchronous") {
            parsers();
            rules::run();
            calls::split();
            console::run();
        }
        if cfg!(feature = "planted") {
            exercise!(&values::PLANTED, |_| {});
        }
    }
}

fn parsers() {
    // argkey compiles only what a parser uses, so a small parser is not part of a large one.
    exercise!(&const { common::argkey_parser!(u32) }, |args| {
        common::consume(common::argkey_values!(args), args.get::<'p'>());
    });
    exercise!(&shapes::CONSOLE, shapes::read_console);
    exercise!(&shapes::CLI, shapes::read);
    exercise!(&values::CLI, values::read);
    let dialects =
        [Dialect::DEFAULT, Dialect::GNU, Dialect::POSIX, Dialect::WINDOWS, Dialect::SINGLE_DASH];
    for dialect in black_box(dialects) {
        exercise!(&shapes::CLI.dialect(dialect), shapes::read);
    }
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    unsafe extern "C" {
        /// Defined nowhere.
        safe fn a_panic_is_reachable() -> !;
    }
    // Without their messages, the panics would all be merged into one function of one name.
    black_box(info);
    a_panic_is_reachable()
}
