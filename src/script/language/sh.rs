//! sh, bash, zsh and ksh.

use std::format;

use super::{Code, Emitter, Printed};
use crate::script::datum::Datum;

/// They differ only in their lists.
pub enum Bourne {
    /// It has no arrays, so a list is its words, quoted for `eval "set -- $list"`.
    Posix,
    Arrays,
    /// To it, `name=()` is a compound variable.
    Korn,
}

fn quote(code: &mut Code, word: &[u8]) {
    code.single_quoted(word, |byte| (byte == b'\'').then_some(r"\'"));
}

impl Emitter for Bourne {
    fn single(&self, code: &mut Code, variable: &str, value: &Datum<'_>) {
        quote(code.put(variable).put("="), value.bytes());
        code.put("\n");
    }

    fn list(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        match self {
            Self::Posix => {
                let mut words = Code::default();
                words.each(" ", values, quote);
                quote(code.put(variable).put("="), words.0.trim_ascii_start());
            }
            Self::Arrays => {
                code.put(variable).put("=(").each(" ", values, quote);
                code.put(" )");
            }
            Self::Korn => code.put("set -A ").put(variable).put(" --").each(" ", values, quote),
        }
        code.put("\n");
    }

    fn arguments(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        match self {
            // Under `set -u`, older shells refuse to expand an empty array.
            Self::Arrays | Self::Korn if !values.is_empty() => {
                code.put(format!("set -- \"${{{variable}[@]}}\""));
            }
            _ => code.put("set --").each(" ", values, quote),
        }
        code.put("\n");
    }

    fn print(&self, code: &mut Code, text: &Printed) {
        let print = |code: &mut Code, text: &str| quote(code.put("printf %s "), text.as_bytes());
        if let Some(on_terminal) = &text.on_terminal {
            print(code.put("if [ -t 1 ]; then "), on_terminal);
            print(code.put("; else "), &text.plain);
            code.put("; fi");
        } else {
            print(code, &text.plain);
        }
        code.put(" || exit 1\n");
    }

    fn exit(&self, code: &mut Code, status: u8) {
        code.put(format!("exit {status}\n"));
    }
}
