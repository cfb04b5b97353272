//! JSON. It cannot end a script, so an object that says to stop has no `values` to go on with.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::{Assignment, Code, Language, Printed, cannot_hold, is_numeral};
use crate::script::datum::Datum;

fn quote(code: &mut Code, text: &str) {
    code.put("\"");
    for byte in text.bytes() {
        match byte {
            b'"' | b'\\' => code.put([b'\\', byte]),
            b'\n' => code.put("\\n"),
            ..b' ' | 0x7f => code.put(format!("\\u{byte:04x}")),
            _ => code.put([byte]),
        };
    }
    code.put("\"");
}

fn value(code: &mut Code, datum: &Datum<'_>) -> Result<(), String> {
    match datum {
        Datum::Absent => code.put("null"),
        Datum::Bool(_) => code.put(datum.bytes()),
        Datum::Number(number) if is_numeral(number) => code.put(number),
        Datum::Number(_) | Datum::Text(_) => {
            let text = core::str::from_utf8(datum.bytes());
            let refuse = |_| cannot_hold(Language::Json, datum.bytes(), "it is not UTF-8");
            quote(code, text.map_err(refuse)?);
            code
        }
        Datum::Several(items) => {
            code.put("[");
            for (at, item) in items.iter().enumerate() {
                value(code.put(if at == 0 { "" } else { "," }), item)?;
            }
            code.put("]")
        }
    };
    Ok(())
}

pub fn values(all: &[Assignment<'_>]) -> Result<Vec<u8>, String> {
    let mut code = Code::default();
    code.put("{\"values\":{");
    for (at, assignment) in all.iter().enumerate() {
        quote(code.put(if at == 0 { "" } else { "," }), &assignment.variable);
        value(code.put(":"), &assignment.datum)?;
    }
    code.put("}}\n");
    Ok(code.0)
}

pub fn stop(text: Option<&Printed>, status: u8) -> Vec<u8> {
    let mut code = Code::default();
    code.put(format!("{{\"exit\":{status},\"output\":"));
    quote(&mut code, text.map_or("", |text| &text.plain));
    code.put("}\n");
    code.0
}
