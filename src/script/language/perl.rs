//! Perl. Strings are bytes, as those of `@ARGV` are.

use std::format;

use super::{Code, Emitter, Printed};
use crate::script::datum::Datum;

pub struct Perl;

impl Emitter for Perl {
    fn single(&self, code: &mut Code, variable: &str, value: &Datum<'_>) {
        code.put("$").put(variable).put(" = ");
        match value {
            Datum::Absent => drop(code.put("undef")),
            value => code.octal_quoted(value.bytes()),
        }
        code.put(";\n");
    }

    fn list(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        code.put("@").put(variable).put(" = (");
        for value in values {
            code.octal_quoted(value.bytes());
            code.put(", ");
        }
        code.put(");\n");
    }

    fn arguments(&self, code: &mut Code, variable: &str, _: &[&Datum<'_>]) {
        code.put("@ARGV = @").put(variable).put(";\n");
    }

    fn print(&self, code: &mut Code, text: &Printed) {
        code.put("binmode STDOUT;\nprint STDOUT (");
        if let Some(on_terminal) = &text.on_terminal {
            code.put("-t STDOUT ? ").octal_quoted(on_terminal.as_bytes());
            code.put(" : ");
        }
        code.octal_quoted(text.plain.as_bytes());
        code.put(");\n");
    }

    fn exit(&self, code: &mut Code, status: u8) {
        code.put(format!("exit {status};\n"));
    }

    /// The script may declare its variables with `my`, with `our` or not at all. The last value
    /// lets it tell this code from none.
    fn enclose(&self, assignments: Code) -> Code {
        let mut code = Code::default();
        code.put("no strict 'vars';\nno warnings 'once';\n").put(assignments.0).put("1;\n");
        code
    }
}
