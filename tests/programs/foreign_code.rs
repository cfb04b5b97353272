//! Parses in a constructor and in threads, and does to `argv` what linked C code may.

use std::ffi::{c_char, c_int};
use std::path::Path;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

argkey::declare! {
    const CLI = argkey::parser("foreign").flag::<'v', ()>("").positional::<'p', (), Path>("").many();
}

unsafe extern "C" {
    fn getopt(argc: c_int, argv: *mut *mut c_char, keys: *const c_char) -> c_int;
    fn strlen(text: *const c_char) -> usize;
}

static ARGV: AtomicPtr<*mut c_char> = AtomicPtr::new(std::ptr::null_mut());
static EARLY: OnceLock<String> = OnceLock::new();

#[used]
#[unsafe(link_section = ".init_array.00200")]
static CONSTRUCTOR: extern "C" fn(c_int, *mut *mut c_char) = {
    extern "C" fn construct(_: c_int, argv: *mut *mut c_char) {
        ARGV.store(argv, Relaxed);
        if std::env::var_os("WHEN").is_some_and(|when| when == "constructor") {
            EARLY.get_or_init(parsed);
        }
    }
    construct
};

fn shown(args: &argkey::ArgsOf<'_, CLI>) -> String {
    args.get::<'p'>().map(|path| path.to_string_lossy()).collect::<Vec<_>>().join(" ")
}

fn parsed() -> String {
    shown(&CLI.parse_process().unwrap())
}

fn main() {
    let (argc, argv) = (std::env::args_os().count(), ARGV.load(Relaxed));
    let line = match std::env::var("WHEN").unwrap().as_str() {
        "constructor" => EARLY.get().unwrap().clone(),
        "permuted" => {
            let args = CLI.parse_or_exit();
            while unsafe { getopt(argc as c_int, argv, c"v".as_ptr()) } != -1 {}
            shown(&args)
        }
        "overwritten" => {
            let args = CLI.parse_or_exit();
            for at in 0..argc {
                unsafe {
                    let word = argv.add(at).replace(std::ptr::null_mut());
                    word.write_bytes(0xff, strlen(word));
                }
            }
            assert_eq!(parsed(), shown(&args));
            shown(&args)
        }
        "shortened" => {
            unsafe { argv.add(2).write(std::ptr::null_mut()) };
            parsed()
        }
        _ => {
            let threads = [(); 8].map(|()| std::thread::spawn(parsed));
            let lines = threads.map(|thread| thread.join().unwrap());
            assert!(lines.iter().all(|line| *line == lines[0]));
            lines[0].clone()
        }
    };
    println!("{line}");
}
