//! The whole command line of `fd` 8.6: `cargo run --example fd -- -tf -x echo {} \; -H`.
//!
//! It searches nothing. It prints, a word to a line, the plainest command line that means the same.

mod fd {
    pub mod cli;
    pub mod values;
}

use std::ffi::OsStr;
use std::fmt::Display;
use std::path::Path;

use argkey::{List, name};

use fd::cli::CLI;

fn main() {
    let args = CLI.parse_or_exit();

    macro_rules! flags {
        ($($name:literal)*) => {$(
            flag(concat!("--", $name), args.get_by::<name!($name)>());
        )*};
    }
    macro_rules! options {
        ($($name:literal)*) => {$(
            option($name, args.get_by::<name!($name)>());
        )*};
    }

    flag("--hidden", args.get::<'H'>() || args.get::<'u'>() > 0);
    flag("--no-ignore", args.get::<'I'>() || args.get::<'u'>() > 0);
    flags!("no-ignore-vcs" "no-ignore-parent" "no-global-ignore-file" "case-sensitive" "ignore-case");
    flags!("glob" "fixed-strings" "full-path" "prune" "follow" "one-file-system" "absolute-path");
    flags!("print0" "list-details" "strip-cwd-prefix" "quiet" "show-errors");
    flag("-1", args.get::<'1'>());

    options!("exclude" "and" "type" "extension" "size" "changed-within" "changed-before");
    options!("max-depth" "min-depth" "exact-depth" "threads" "path-separator" "max-results");
    options!("max-buffer-time" "batch-size");
    #[cfg(unix)]
    options!("owner");
    option("color", args.was_provided::<'c'>().then(|| args.get::<'c'>()));
    option("ignore-file", args.get_by::<name!("ignore-file")>().map(Path::display));
    option("base-directory", args.get_by::<name!("base-directory")>().map(Path::display));
    option("search-path", args.get_by::<name!("search-path")>().map(Path::display));
    commands("--exec", args.get::<'x'>());
    commands("--exec-batch", args.get::<'X'>());

    if let Some(pattern) = args.get_by::<name!("pattern")>() {
        println!("--\n{pattern}");
        args.get_by::<name!("path")>().for_each(|path| println!("{}", path.display()));
    }
}

fn flag(spelling: &str, on: bool) {
    if on {
        println!("{spelling}");
    }
}

fn option(name: &str, values: impl IntoIterator<Item: Display>) {
    values.into_iter().for_each(|value| println!("--{name}={value}"));
}

fn commands(option: &str, words: List<'_, OsStr>) {
    for command in words.by_occurrence() {
        println!("{option}");
        command.for_each(|word| println!("{}", word.to_string_lossy()));
        println!(";");
    }
}
