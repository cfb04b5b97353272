//! Parses its arguments both ways. However it ends, it says last how often it allocated.

#[path = "../argkey/grammar/counting.rs"]
mod counting;

use std::ffi::c_int;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};

use argkey::name;

static FILES: AtomicUsize = AtomicUsize::new(0);

unsafe extern "C" {
    safe fn atexit(handler: extern "C" fn()) -> c_int;
}

extern "C" fn report() {
    let allocations = counting::allocations();
    eprintln!("{} files, {allocations} allocations", FILES.load(Ordering::Relaxed));
}

fn main() {
    assert_eq!(atexit(report), 0);
    // What the runtime allocated before `main` is not the parser's.
    counting::allocations();

    let cli = argkey::parser("count-allocations")
        .flag::<'v', name!("verbose")>("Say more")
        .named::<'n', name!("number"), u32>("A number")
        .positional::<'f', name!("files"), Path>("Files to count")
        .many();
    let returned = cli.parse_process();
    let files = cli.parse_or_exit().get::<'f'>();
    assert!(returned.unwrap().get::<'f'>().eq(files.clone()));
    FILES.store(files.count(), Ordering::Relaxed);
}
