//! Parsing, reading, errors and help stay off the heap.

use std::ffi::{OsStr, OsString};
use std::hint::black_box;
use std::io::Write;
use std::path::Path;

use argkey::{AsWord, ErrorKind, KeyValue, Short, command, name};

use super::counting::allocations;

argkey::declare! {
    const fn cli() {
        argkey::parser("demo")
            .about("Shows what can be done without a heap")
            .version("1.0")
            .counter::<'v', name!("verbose")>("Say more")
            .global()
            .flag::<'q', name!("quiet")>("Say less")
            .conflicts_with::<Short<'v'>>()
            .named::<'r', name!("ratio"), f64>("Scale")
            .range(0.0..=1.0)
            .default(0.5)
            .env("RATIO")
            .named::<'m', name!("mode"), str>("How")
            .choices(&["fast", "slow"])
            .named::<'D', name!("define"), KeyValue<str, u8>>("Constants")
            .many()
            .delimiter(',')
            .suboptions(argkey::suboptions::<'o', ()>("Tuning").named::<'s', name!("size"), u8>("Size"))
            .command(command::<name!("add")>("Add files").positional::<'f', (), Path>("Files").many())
    }
}

#[track_caller]
fn without_allocating<T>(work: impl FnOnce() -> T) -> T {
    allocations();
    let result = work();
    assert_eq!(allocations(), 0);
    result
}

/// Parses and reads everything, and gives the number of files.
#[track_caller]
fn files<W: AsWord>(words: &[W]) -> usize {
    without_allocating(|| {
        let args = cli().parse_with_env(words, |_| Some("0.25")).unwrap();
        let size = args.get::<'o'>().and_then(|options| options.get::<'s'>());
        black_box((args.get::<'v'>(), args.get::<'r'>(), args.get::<'m'>(), size));
        black_box((args.get::<'D'>().count(), args.occurrences().count(), args.double_dash()));
        args.dispatch().on::<name!("add")>(|add| add.get::<'f'>().count()).otherwise(|| 0)
    })
}

#[test]
fn the_counter_sees_an_owned_value() {
    let cli = argkey::parser("demo").named::<'t', (), String>("");
    allocations();
    black_box(cli.parse(&["-t", "title"]).unwrap().take::<Short<'t'>>());
    assert_eq!(allocations(), 1);
}

#[test]
fn no_slice_type_allocates() {
    let words = ["-vv", "--mode=fast", "-Da=1,b=2", "-o", "size=3", "add", "a", "-v", "--", "b"];
    assert_eq!(files(&words), 2);
    assert_eq!(files(&words.map(str::as_bytes)), 2);
    assert_eq!(files(&words.map(Vec::<u8>::from)), 2);
    assert_eq!(files(&words.map(String::from)), 2);
    assert_eq!(files(&words.map(OsStr::new)), 2);
    assert_eq!(files(&words.map(OsString::from)), 2);
}

#[test]
fn a_console_line_does_not_allocate() {
    let mut line = *b"-v add 'a b' c\r\n";
    let name = without_allocating(|| cli().parse_line(&mut line).unwrap().command_name());
    assert_eq!(name, Some("add"));
}

#[test]
fn a_hundred_thousand_items_do_not_allocate() {
    assert_eq!(files(&[vec!["add"], ["a"].repeat(100_000)].concat()), 100_000);
    assert_eq!(files(&[vec!["add"], ["a", "-v"].repeat(100_000)].concat()), 100_000);
    assert_eq!(files(&["-Da=1"].repeat(100_000)), 0);
}

#[test]
fn errors_and_help_do_not_allocate() {
    let cases: [(&[&str], _); 11] = [
        (&["--help"], ErrorKind::Help),
        (&["help", "add"], ErrorKind::Help),
        (&["-V"], ErrorKind::Version),
        (&["--verbos"], ErrorKind::UnknownOption),
        (&["ad"], ErrorKind::UnknownCommand),
        (&["-o", "sise=1"], ErrorKind::UnknownSuboption),
        (&["-r"], ErrorKind::MissingValue),
        (&["-r", "1.5"], ErrorKind::OutOfRange),
        (&["-m", "fats"], ErrorKind::InvalidChoice),
        (&["-D", "\x1b"], ErrorKind::InvalidValue),
        (&["-qv"], ErrorKind::Conflict),
    ];
    for (words, kind) in cases {
        let mut page = std::io::Cursor::new([0; 4096]);
        let found = without_allocating(|| {
            let (cli, error) = (cli(), cli().parse(words).unwrap_err());
            write!(page, "{error}{error:?}{}{}", cli.report(&error), cli.help()).unwrap();
            error.kind()
        });
        assert_eq!(found, kind);
        assert!(page.position() > 0);
    }
}

/// Elsewhere the arguments are copied to the heap.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod process {
    use std::process::Command;

    use crate::support::program;

    #[track_caller]
    fn check(words: &[&str], status: i32, last_line: &str) {
        let program = program("tests/programs/count-allocations.rs");
        let output = Command::new(program).args(words).output().unwrap();
        let errors = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), errors.lines().last()), (Some(status), Some(last_line)));
    }

    #[test]
    fn the_arguments_are_copied_without_the_heap() {
        check(&["-n3", "a", "-v", "b"], 0, "2 files, 0 allocations");
        check(&["file"; 20_000], 0, "20000 files, 0 allocations");
    }

    /// With `terminal`, the text goes through the buffered streams of `std`.
    #[cfg(not(feature = "terminal"))]
    #[test]
    fn exiting_with_an_error_or_help_does_not_allocate() {
        check(&["--numbr=3"], 2, "0 files, 0 allocations");
        check(&["--help"], 0, "0 files, 0 allocations");
    }
}
