//! fish. `eval` joins the lines of a substitution with spaces, so each statement ends with `;` and
//! holds no line break.

use std::format;

use super::{Code, Emitter, Printed};
use crate::script::datum::Datum;

pub struct Fish;

/// In ASCII, so that no locale can read it in another way.
fn quote(code: &mut Code, word: &[u8]) {
    if word.is_empty() {
        code.put("''");
    }
    let is_plain = |byte: &u8| matches!(byte, b' '..=b'~') && !b"'\\".contains(byte);
    for run in word.chunk_by(|left, right| is_plain(left) && is_plain(right)) {
        match run {
            [byte] if !is_plain(byte) => code.put(format!("\\X{byte:02x}")),
            _ => code.put("'").put(run).put("'"),
        };
    }
}

/// Without `--unpath`, a variable whose name ends in `PATH` is split at colons.
fn set(code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
    code.put("set -gu --unpath ").put(variable).each(" ", values, quote);
    code.put(";\n");
}

impl Emitter for Fish {
    fn single(&self, code: &mut Code, variable: &str, value: &Datum<'_>) {
        set(code, variable, &[value]);
    }

    fn list(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        set(code, variable, values);
    }

    fn arguments(&self, code: &mut Code, variable: &str, _: &[&Datum<'_>]) {
        code.put("set argv $").put(variable).put(";\n");
    }

    fn print(&self, code: &mut Code, text: &Printed) {
        let print = |code: &mut Code, text: &str| quote(code.put("printf %s "), text.as_bytes());
        if let Some(on_terminal) = &text.on_terminal {
            print(code.put("if test -t 1; "), on_terminal);
            print(code.put("; else; "), &text.plain);
            code.put("; end");
        } else {
            print(code, &text.plain);
        }
        code.put(";\n");
    }

    fn exit(&self, code: &mut Code, status: u8) {
        // In code that is piped to `source`, `exit` would end only that.
        code.put(format!(
            "contains -- - (status filename); and exec /bin/sh -c 'exit {status}';\n"
        ));
        code.put(format!("exit {status};\n"));
    }
}
