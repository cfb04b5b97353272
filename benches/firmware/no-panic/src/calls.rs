//! Every call that works on any parser, on input that the optimiser knows nothing about.

use core::fmt::{self, Display, Write};
use core::hint::black_box;
use core::ops::Bound;

use argkey::{CWord, Candidate, Error, LineBuffer, Parameter, Quoting, Warning, Word};

/// Parses from every source of words, gives the result to `$read`, and shows every text.
macro_rules! exercise {
    ($cli:expr, $read:expr) => {{
        use $crate::calls::*;
        let cli = $cli;
        let cli = core::hint::black_box(cli);
        let mut buffer = unknown(argkey::LineBuffer::<64>::new());
        let result = match unknown(0) {
            0 => cli.parse::<&str>(unknown(&[])),
            1 => cli.parse::<&[u8]>(unknown(&[])),
            2 => cli.parse(argv()),
            3 => cli.parse_with_env::<&str>(unknown(&[]), variable),
            4 => cli.parse_lenient::<&str>(unknown(&[]), |error| inspect(&error)),
            5 => cli.parse_lenient(argv(), |error| inspect(&error)),
            6 => line(&mut buffer).and_then(|line| cli.parse_line(line)),
            _ => line(&mut buffer).and_then(|line| cli.parse_line_with_env(line, variable)),
        };
        match &result {
            Ok(args) => {
                with(args, $read);
                keep((args.double_dash(), args.command_name()));
                args.unknown().for_each(word);
                for occurrence in args.occurrences() {
                    keep(occurrence.index());
                    parameter(occurrence.parameter());
                }
                cli.warnings(args, warning);
            }
            Err(error) => {
                inspect(error);
                show(&cli.report(unknown(error)));
            }
        }
        show(&cli.help());
        keep(cli.complete(unknown(&[]), candidate));
    }};
}
pub(crate) use exercise;

pub fn unknown<T>(value: T) -> T {
    black_box(value)
}

pub fn keep<T>(value: T) {
    black_box(value);
}

pub fn with<T>(args: &T, read: impl FnOnce(&T)) {
    read(args);
}

/// Reads a list in every way.
pub fn walk(list: impl ExactSizeIterator + Clone) {
    keep(list.len());
    keep(list.clone().nth(unknown(0)));
    list.for_each(keep);
}

/// A port that may fail at any write.
struct Port;

impl Write for Port {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        keep(text);
        unknown(Ok(()))
    }
}

pub fn show(text: &dyn Display) {
    keep(write!(Port, "{text}"));
}

pub fn argv() -> &'static [CWord<'static>] {
    // SAFETY: `argv` may be null.
    unsafe { CWord::arguments(unknown(0), unknown(core::ptr::null())) }
}

pub fn line(buffer: &mut LineBuffer<64>) -> Result<&mut [u8], Error<'_>> {
    keep(buffer.typed());
    buffer.push(unknown(0)).unwrap_or(Err(Error::custom(unknown(""))))
}

pub fn variable<'w>(name: &str) -> Option<&'w str> {
    keep(name);
    unknown(None)
}

pub fn split() {
    match argkey::split(unknown(&mut []), unknown(Quoting::Posix)) {
        Ok(words) => words.for_each(keep),
        Err(error) => inspect(&error),
    }
}

pub fn inspect(error: &Error<'_>) {
    let error = unknown(error);
    show(error);
    show(&error.kind());
    defmt::println!("{} {}", error, error.kind());
    keep((error.exit_code(), error.index(), error.position(), error.variable(), error.choices()));
    [error.word(), error.value()].into_iter().flatten().for_each(word);
    [error.parameter(), error.other_parameter()].into_iter().flatten().for_each(parameter);
    error.reason().inspect(|reason| show(reason));
    let (low, high) = error.bounds();
    bound(low);
    bound(high);
}

fn bound(bound: Bound<impl Display>) {
    if let Bound::Included(limit) | Bound::Excluded(limit) = bound {
        show(&limit);
    }
}

pub fn word(word: Word<'_>) {
    keep((word.as_bytes(), word.to_str()));
    show(&word);
}

pub fn parameter(parameter: Parameter) {
    keep((parameter.short(), parameter.long()));
    show(&parameter);
}

pub fn warning(warning: Warning<'_>) {
    keep((warning.parameter(), warning.deprecation()));
    show(&warning);
}

pub fn candidate(candidate: Candidate<'_>) {
    keep(candidate.help());
    candidate.bytes().for_each(keep);
    show(&candidate);
}
