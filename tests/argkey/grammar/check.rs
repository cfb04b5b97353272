//! A parse as one line of text, so that a test is a line of input and its output.

use std::fmt::Debug;

use argkey::Error;

/// Defines `fn $check(line, expected)` for a parser.
///
/// `line` has a shell's quoting, and may start with variables: `$PORT=80 -v`. `expected` is what
/// [`shown!`] or `$show` gives, or else what [`fault`] gives. The line is parsed as `&str` and
/// as bytes, by `parse` and by `parse_with_env`.
macro_rules! checker {
    ($check:ident, $parser:expr, |$args:ident| $show:expr) => {
        #[track_caller]
        fn $check(line: &str, expected: &str) {
            let parser = $parser;
            let line = $crate::grammar::check::Line::new(line);
            let variable = |name: &str| line.variable(name);
            let (texts, bytes) = (line.texts(), line.bytes());
            let mut results = vec![
                ("text, with variables", parser.parse_with_env(&texts, variable)),
                ("bytes, with variables", parser.parse_with_env(&bytes, variable)),
            ];
            if !line.has_variables() {
                results.extend([("text", parser.parse(&texts)), ("bytes", parser.parse(&bytes))]);
            }
            for (form, result) in results {
                let found = match result {
                    Ok($args) => $show,
                    Err(error) => $crate::grammar::check::fault(&error),
                };
                assert_eq!(found, expected, "for {texts:?} as {form}");
            }
        }
    };
    ($check:ident, $parser:expr, $($key:literal)+) => {
        checker!($check, $parser, |args| $crate::grammar::check::shown!(args, $($key)+));
    };
}
pub(crate) use checker;

/// The values of these short keys, as in `v n=3 f=[a, b]`. What is absent, off or empty is left out.
macro_rules! shown {
    ($args:expr, $($key:literal)+) => {
        $crate::grammar::check::fields(&[$(($key, &$args.get::<$key>())),+])
    };
}
pub(crate) use shown;

pub fn fields(values: &[(char, &dyn Debug)]) -> String {
    let field = |(key, value): &(char, &dyn Debug)| match format!("{value:?}").as_str() {
        "None" | "false" | "0" | "[]" => None,
        "true" => Some(key.to_string()),
        text => {
            let inner = text.strip_prefix("Some(").and_then(|text| text.strip_suffix(')'));
            Some(format!("{key}={}", inner.unwrap_or(text).replace('"', "")))
        }
    };
    values.iter().filter_map(field).collect::<Vec<_>>().join(" ")
}

/// An error's kind, index, text at fault, parameters and variable: `OutOfRange@1 '300' --number`.
pub fn fault(error: &Error<'_>) -> String {
    let parts = [
        Some(format!("{:?}", error.kind())),
        error.index().map(|index| format!("@{index}")),
        error.value().map(|value| format!(" '{}'", String::from_utf8_lossy(value.as_bytes()))),
        error.parameter().map(|parameter| format!(" {parameter}")),
        error.other_parameter().map(|parameter| format!(" {parameter}")),
        error.variable().map(|variable| format!(" ${variable}")),
    ];
    parts.into_iter().flatten().collect()
}

/// The variables and words of a test's input.
pub struct Line {
    variables: Vec<String>,
    words: Vec<String>,
}

impl Line {
    pub fn new(line: &str) -> Self {
        let mut variables = shlex::split(line).unwrap();
        let count = variables.iter().take_while(|word| word.starts_with('$')).count();
        Self { words: variables.split_off(count), variables }
    }

    pub fn has_variables(&self) -> bool {
        !self.variables.is_empty()
    }

    pub fn variable(&self, name: &str) -> Option<&str> {
        self.variables.iter().find_map(|pair| pair.strip_prefix(&format!("${name}=")))
    }

    pub fn texts(&self) -> Vec<&str> {
        self.words.iter().map(String::as_str).collect()
    }

    pub fn bytes(&self) -> Vec<&[u8]> {
        self.words.iter().map(String::as_bytes).collect()
    }
}
