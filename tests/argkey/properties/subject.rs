//! The parsers behind one type, so that a property is written once.

use std::ffi::{OsStr, OsString};

use argkey::{CWord, Dialect, Prefix, Quoting, SeparateValue};

use super::parsers::{self, VOCABULARY, console, flat, ruled, tree};
use super::reading::{Outcome, Reading, Refusal};

/// A way to hand words to a parser.
pub enum Input<'a> {
    Strs(&'a [&'a str]),
    Strings(&'a [String]),
    Bytes(&'a [&'a [u8]]),
    Vectors(&'a [Vec<u8>]),
    OsStrs(&'a [&'a OsStr]),
    OsStrings(&'a [OsString]),
    C(&'a [CWord<'a>]),
    Line(&'a mut [u8]),
    /// With this value for every variable.
    Variables(&'a [Vec<u8>], &'a str),
    /// With a place for the errors that are passed over.
    Lenient(&'a [Vec<u8>], &'a mut Vec<Refusal>),
}

/// Where the word being completed starts, and the candidates for it.
pub type Completion = (usize, Vec<Vec<u8>>);

/// A parser. A dialect of `None` is the parser that never calls `dialect`, which is other code.
pub struct Subject {
    pub name: &'static str,
    pub vocabulary: &'static str,
    pub parse: fn(Option<Dialect>, Input<'_>) -> Outcome,
    /// Whether some word is at fault. Much quicker than `parse`, which reads and reports.
    pub blames: fn(Dialect, &[Vec<u8>]) -> bool,
    pub complete: fn(Option<Dialect>, &[u8]) -> Completion,
}

macro_rules! parse {
    ($cli:expr, $read:path, $input:ident) => {{
        let cli = $cli;
        let refusal = |error| Refusal::new(&error, cli.report(&error).to_string());
        let args = match $input {
            Input::Strs(words) => cli.parse(words),
            Input::Strings(words) => cli.parse(words),
            Input::Bytes(words) => cli.parse(words),
            Input::Vectors(words) => cli.parse(words),
            Input::OsStrs(words) => cli.parse(words),
            Input::OsStrings(words) => cli.parse(words),
            Input::C(words) => cli.parse(words),
            Input::Line(line) => cli.parse_line(line),
            Input::Variables(words, value) => cli.parse_with_env(words, |_| Some(value)),
            Input::Lenient(words, passed) => {
                cli.parse_lenient(words, |error| passed.push(refusal(error)))
            }
        };
        args.map_err(refusal).map(|args| {
            let mut reading = Reading::default();
            $read(&args, &mut reading);
            cli.warnings(&args, |warning| reading.notes.push(warning.to_string()));
            reading
        })
    }};
}

macro_rules! subject {
    ($cli:ident, $read:path, $vocabulary:expr) => {
        Subject {
            name: stringify!($cli),
            vocabulary: $vocabulary,
            parse: |dialect, input| match dialect {
                Some(dialect) => parse!($cli().dialect(dialect), $read, input),
                None => parse!($cli(), $read, input),
            },
            blames: |dialect, words| {
                $cli().dialect(dialect).parse(words).is_err_and(|error| error.index().is_some())
            },
            complete: |dialect, line| {
                let mut found = Vec::new();
                let offer = |word: argkey::Candidate<'_>| found.push(word.bytes().collect());
                let start = match dialect {
                    Some(dialect) => $cli().dialect(dialect).complete(line, offer),
                    None => $cli().complete(line, offer),
                };
                (start, found)
            },
        }
    };
}

pub static SUBJECTS: [Subject; 4] = [
    subject!(flat, parsers::read_flat, VOCABULARY[0]),
    subject!(ruled, parsers::read_ruled, VOCABULARY[1]),
    subject!(tree, parsers::read_tree, VOCABULARY[2]),
    subject!(console, parsers::read_console, VOCABULARY[3]),
];

/// No dialect, a named one, or any mix of settings, as these bits say.
pub fn dialect(bits: u32) -> Option<Dialect> {
    use Prefix::{Dash, DoubleDash, Plus, Slash};
    use SeparateValue::{Any, Never, NotOptionLike, Warn};

    let on = |bit: usize| bits >> bit & 1 == 1;
    let prefixes = |first: usize| -> Vec<Prefix> {
        let all = [DoubleDash, Dash, Slash, Plus, Prefix::None].into_iter().enumerate();
        all.filter(|(bit, _)| on(first + bit)).map(|(_, prefix)| prefix).collect()
    };
    Some(match bits % 8 {
        0 | 1 => return None,
        2 => [Dialect::GNU, Dialect::POSIX][usize::from(on(3))],
        3 => [Dialect::WINDOWS, Dialect::SINGLE_DASH][usize::from(on(3))],
        mixed => {
            let base = match mixed {
                4 | 5 => Dialect::DEFAULT,
                _ => Dialect::DEFAULT.long_prefixes(&prefixes(3)).short_prefixes(&prefixes(8)),
            };
            base.clusters(on(13))
                .abbreviations(on(14))
                .ignore_case(on(15))
                .options_first(on(16))
                .first_wins(on(17))
                .negative_numbers(on(18))
                .short_equals(on(19))
                .colon(on(20))
                .posixly_correct(on(21))
                .quoting(if on(22) { Quoting::Windows } else { Quoting::Posix })
                .separate_values([Any, Warn, NotOptionLike, Never][(bits >> 23) as usize % 4])
        }
    })
}
