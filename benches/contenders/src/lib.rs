//! What every contender's program is made of.
//!
//! A contender has a function for each way of getting its words, and each hands every value to
//! [`read`]. The features decide which one is compiled into the program, so that the optimiser
//! sees a single parse, as it does in a real program.

#[cfg(feature = "measure")]
mod measure;

#[cfg(not(feature = "measure"))]
pub use common::consume as read;
#[cfg(feature = "measure")]
pub use measure::{drive, read};

/// Runs the function that this build is for. A line is split at blanks and given as words.
pub fn main(from_words: impl Fn(&[&str]) + Copy, from_process: impl Fn()) {
    let from_line = |line: &mut [u8]| from_words(&words_of(line).collect::<Vec<_>>());
    main_with(from_words, from_words, from_line, from_process);
}

/// [`main`], for a library with a way of its own to take variables, or to read a line.
#[cfg(feature = "measure")]
pub fn main_with(
    from_words: impl Fn(&[&str]),
    with_variables: impl Fn(&[&str]),
    from_line: impl Fn(&mut [u8]),
    from_process: impl Fn(),
) {
    if cfg!(feature = "process") {
        measure::drive_process(&from_process);
    } else if cfg!(feature = "line") {
        measure::drive_lines(&from_line);
    } else if cfg!(feature = "variables") {
        drive(&with_variables);
    } else {
        drive(&from_words);
    }
}

/// [`main`], for a library with a way of its own to take variables, or to read a line.
#[cfg(not(feature = "measure"))]
pub fn main_with(
    _: impl Fn(&[&str]),
    _: impl Fn(&[&str]),
    _: impl Fn(&mut [u8]),
    from_process: impl Fn(),
) {
    from_process();
}

/// The words of a line, for a library that cannot split one. Quotes mean nothing here.
#[inline]
pub fn words_of(line: &[u8]) -> impl Iterator<Item = &str> {
    let Ok(text) = std::str::from_utf8(line) else { refuse() };
    text.split_ascii_whitespace()
}

/// Ends a measured program whose line was refused.
#[cold]
pub fn refuse() -> ! {
    std::process::exit(2)
}

/// The `main` of a program in argkey: each way of parsing with `$parser`, followed by `$read`.
#[macro_export]
macro_rules! argkey_main {
    ($parser:expr, |$args:ident| $read:expr) => {
        fn main() {
            $crate::main_with(
                |words| {
                    let Ok($args) = $parser.parse(words) else { $crate::refuse() };
                    $read
                },
                |words| {
                    let parsed = $parser.parse_with_env(words, |_| None);
                    let Ok($args) = parsed else { $crate::refuse() };
                    $read
                },
                |line| {
                    let Ok($args) = $parser.parse_line(line) else { $crate::refuse() };
                    $read
                },
                || {
                    let $args = $parser.parse_or_exit();
                    $read
                },
            );
        }
    };
}

/// The `main` of a program in getargs-derive: each way of parsing a `Cli`, followed by `$read`.
#[macro_export]
macro_rules! getargs_derive_main {
    (|$cli:ident| $read:expr) => {
        fn main() {
            let from_words = |words: &[&str]| {
                let Ok($cli) = Cli::from_args(words.iter().copied()) else { $crate::refuse() };
                $read
            };
            let from_line = |line: &mut [u8]| {
                let Ok($cli) = Cli::from_args($crate::words_of(line)) else { $crate::refuse() };
                $read
            };
            $crate::main_with(from_words, from_words, from_line, || match Cli::from_args_os() {
                Ok($cli) => $read,
                Err(error) if error.is_help() => println!("{error}"),
                Err(error) => {
                    eprintln!("error: {error}");
                    std::process::exit(2);
                }
            });
        }
    };
}

/// The `main` of a program in usage-rs: each way of parsing a `Cli`, followed by `$read`.
#[macro_export]
macro_rules! usage_main {
    (|$cli:ident| $read:expr) => {
        fn main() {
            let from_words = |words: &[&str]| {
                let words: Vec<_> = words.iter().map(std::ffi::OsStr::new).collect();
                let Ok($cli) = Cli::parse_from(&words) else { $crate::refuse() };
                $read
            };
            $crate::main(from_words, || {
                let $cli = Cli::parse();
                $read
            });
        }
    };
}
