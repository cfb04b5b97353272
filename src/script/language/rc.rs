//! rc.

use std::format;

use super::{Code, Emitter, Printed};
use crate::script::datum::Datum;

pub struct Rc;

/// `eval` takes the byte 0xFF for the end of its text, so that comes from a variable.
const LAST_BYTE: &str = "'^$argkey_last_byte^'";

fn quote(code: &mut Code, word: &[u8]) {
    code.put("'");
    for byte in word {
        match byte {
            b'\'' => code.put("''"),
            0xff => code.put(LAST_BYTE),
            _ => code.put([*byte]),
        };
    }
    code.put("'");
}

impl Emitter for Rc {
    fn single(&self, code: &mut Code, variable: &str, value: &Datum<'_>) {
        quote(code.put(variable).put("="), value.bytes());
        code.put("\n");
    }

    fn list(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        code.put(variable).put("=(").each(" ", values, quote);
        code.put(" )\n");
    }

    fn arguments(&self, code: &mut Code, variable: &str, _: &[&Datum<'_>]) {
        code.put("*=$").put(variable).put("\n");
    }

    fn print(&self, code: &mut Code, text: &Printed) {
        let print = |code: &mut Code, text: &str| code.put(r"printf '%s\n'").lines(text, quote);
        if let Some(on_terminal) = &text.on_terminal {
            print(code.put("test -t 1 && "), on_terminal);
            code.put("\ntest -t 1 || ");
        }
        print(code, &text.plain);
        code.put("\n");
    }

    fn exit(&self, code: &mut Code, status: u8) {
        code.put(format!("exit {status}\n"));
    }

    fn enclose(&self, assignments: Code) -> Code {
        if !assignments.has(LAST_BYTE) {
            return assignments;
        }
        let mut code = Code::default();
        code.put("argkey_last_byte=``(){printf '\\377'}\n");
        code.put(assignments.0).put("argkey_last_byte=()\n");
        code
    }
}
