//! csh and tcsh. Backticks turn line breaks into spaces, so each statement ends with `;`, and a
//! line break in a word comes from a variable.

use std::format;

use super::{Code, Emitter, Printed};
use crate::script::datum::Datum;

pub struct Csh;

const LINE_BREAK: &str = "${argkey_line_break:q}";

fn quote(code: &mut Code, word: &[u8]) {
    code.single_quoted(word, |byte| match byte {
        b'\'' => Some(r"\'"),
        // History substitution looks inside quotes, and `backslash_quote` changes a backslash there.
        b'!' => Some(r"\!"),
        b'\\' => Some(r"\\"),
        // So that no word looks like a line break's variable.
        b'$' => Some(r"\$"),
        b'\n' => Some(LINE_BREAK),
        _ => None,
    });
}

impl Emitter for Csh {
    fn single(&self, code: &mut Code, variable: &str, value: &Datum<'_>) {
        quote(code.put("set ").put(variable).put(" = "), value.bytes());
        code.put(";\n");
    }

    fn list(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]) {
        code.put("set ").put(variable).put(" = (").each(" ", values, quote);
        code.put(" );\n");
    }

    fn arguments(&self, code: &mut Code, _: &str, values: &[&Datum<'_>]) {
        self.list(code, "argv", values);
    }

    fn print(&self, code: &mut Code, text: &Printed) {
        if let Some(on_terminal) = &text.on_terminal {
            code.put(r"if ({ test -t 1 }) printf '%s\n'").lines(on_terminal, quote);
            code.put(";\nif (! { test -t 1 }) ");
        }
        code.put(r"printf '%s\n'").lines(&text.plain, quote);
        code.put(";\n");
    }

    fn exit(&self, code: &mut Code, status: u8) {
        // The rest of a line still runs after `exit`, so a caller's own `exit` is made a comment.
        code.put(format!("exit {status} #\n"));
    }

    fn enclose(&self, assignments: Code) -> Code {
        if !assignments.has(LINE_BREAK) {
            return assignments;
        }
        // Only tcsh has `$'\n'`, and only the script knows which of the two it runs in.
        let mut code = Code::default();
        code.put("set argkey_line_break;\n");
        code.put(r"if ($?tcsh) eval 'set argkey_line_break = $'\'\\n\';").put("\n");
        code.put(assignments.0).put("unset argkey_line_break;\n");
        code.put(
            "if (! $?tcsh) /bin/sh -c 'echo error: only tcsh can be handed a line break >&2';\n",
        );
        code.put("if (! $?tcsh) exit 2;\n");
        code
    }
}
