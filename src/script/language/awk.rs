//! awk. It has no `eval`, so the code is a `BEGIN` rule to put in front of the program.

use std::format;

use super::{Code, Emitter, Printed, is_numeral};
use crate::script::datum::Datum;

pub struct Awk;

/// In pieces, since mawk limits the length of a literal.
fn quote(code: &mut Code, word: &[u8]) {
    if word.is_empty() {
        code.octal_quoted(b"");
    }
    let mut rest = word;
    while !rest.is_empty() {
        let mut end = rest.len().min(500);
        // A character stays whole, if it is one.
        end += rest[end..].iter().take(3).take_while(|byte| matches!(byte, 0x80..0xc0)).count();
        code.octal_quoted(&rest[..end]);
        rest = &rest[end..];
        code.put(if rest.is_empty() { "" } else { " \\\n" });
    }
}

/// A number is written as one, so that it compares as one, unless a `double` would change it.
fn value(code: &mut Code, value: &Datum<'_>) {
    let is_exact = |number: &str| {
        number.contains('.')
            || number.parse::<i64>().is_ok_and(|whole| whole.unsigned_abs() <= 1 << 53)
    };
    match value {
        Datum::Number(number) if is_numeral(number) && is_exact(number) => drop(code.put(number)),
        other => quote(code, other.bytes()),
    }
    code.put("\n");
}

impl Emitter for Awk {
    fn single(&self, code: &mut Code, variable: &str, single: &Datum<'_>) {
        value(code.put(variable).put(" = "), single);
    }

    fn list(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        code.put(format!("split(\"\", {variable})\n"));
        for (number, item) in (1..).zip(values) {
            value(code.put(format!("{variable}[{number}] = ")), item);
        }
    }

    fn arguments(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        let each = format!("ARGV[ARGC] = {variable}[ARGC] \"\"");
        code.put(format!("for (ARGC = 1; ARGC <= {}; ARGC++) {each}\n", values.len()));
    }

    fn refusal(&self, word: &[u8], is_argument: bool) -> Option<&'static str> {
        let in_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"_:".contains(byte);
        match word.iter().position(|byte| !in_name(byte)) {
            _ if !is_argument => None,
            _ if word.is_empty() => Some("it would pass over an empty file name"),
            Some(end @ 1..) if word[end] == b'=' && !word[0].is_ascii_digit() => {
                Some("it would take that as an assignment; for a file, put ./ before it")
            }
            _ => None,
        }
    }

    fn print(&self, code: &mut Code, text: &Printed) {
        code.put("BEGIN { printf \"%s\", ");
        if let Some(on_terminal) = &text.on_terminal {
            quote(code.put("(system(\"test -t 1\") == 0 ? "), on_terminal.as_bytes());
            quote(code.put(" : "), text.plain.as_bytes());
            code.put(")");
        } else {
            quote(code, text.plain.as_bytes());
        }
        code.put(" }\n");
    }

    /// An `exit` in `BEGIN` still runs the `END` rules, so the first of those is ours.
    fn exit(&self, code: &mut Code, status: u8) {
        code.put(format!("BEGIN {{ exit {status} }}\nEND {{ exit {status} }}\n"));
    }

    fn enclose(&self, assignments: Code) -> Code {
        let mut code = Code::default();
        code.put("BEGIN {\n").put(assignments.0).put("}\n");
        code
    }
}
