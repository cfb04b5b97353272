//! Tcl.

use std::format;

use super::{Code, Emitter, Printed};
use crate::script::datum::Datum;

pub struct Tcl;

/// Tcl's strings are characters. It decodes the bytes as it does those of `$argv`.
fn quote(code: &mut Code, word: &[u8]) {
    if word.is_ascii() {
        return code.octal_quoted(word);
    }
    code.put("[encoding convertfrom ").octal_quoted(word);
    code.put("]");
}

impl Emitter for Tcl {
    fn single(&self, code: &mut Code, variable: &str, value: &Datum<'_>) {
        quote(code.put("set ").put(variable).put(" "), value.bytes());
        code.put("\n");
    }

    fn list(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        code.put("set ").put(variable).put(" [list").each(" ", values, quote);
        code.put("]\n");
    }

    fn arguments(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        code.put(format!("set ::argv ${variable}\nset ::argc {}\n", values.len()));
    }

    fn print(&self, code: &mut Code, text: &Printed) {
        let print =
            |code: &mut Code, text: &str| quote(code.put("puts -nonewline "), text.as_bytes());
        if let Some(on_terminal) = &text.on_terminal {
            // Only a terminal has a mode.
            print(code.put("if {![catch {fconfigure stdout -mode}]} {"), on_terminal);
            print(code.put("} else {"), &text.plain);
            code.put("}");
        } else {
            print(code, &text.plain);
        }
        code.put("\n");
    }

    fn exit(&self, code: &mut Code, status: u8) {
        code.put(format!("exit {status}\n"));
    }
}
