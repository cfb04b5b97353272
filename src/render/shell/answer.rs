//! What the program tells a completion script.

use std::string::{String, ToString};
use std::vec::Vec;

use super::question;
use crate::engine::describe::Description;
use crate::engine::scan::Line;
use crate::render::complete;
use crate::table::Everything;
use crate::text::without_escapes;
use crate::words::{Position, Source};

/// Whether `line` is a script's question.
pub fn asks_for_candidates(line: Line<'_>) -> bool {
    let [prefix, option] = question(line.dialect).map(str::as_bytes);
    let mut position = Position::START;
    line.source.read(&mut position).and_then(|word| word.strip_prefix(prefix)) == Some(option)
}

/// The answer to the question in `line`.
pub fn answer(description: Description<'_>, line: Line<'_>) -> String {
    let mut position = Position::START;
    let mut words: Vec<_> =
        core::iter::from_fn(|| line.source.read(&mut position)).skip(1).collect();
    // Only a path need not be UTF-8, and the shell completes that from its own copy.
    let typed = String::from_utf8_lossy(words.pop().unwrap_or_default());

    // Expansion knows no options, and ends at the first `--`.
    let expands = description.argument_files && !words.contains(&b"--".as_slice());
    if expands && typed.starts_with('@') && !typed.starts_with("@@") {
        return "path\t@\t\n".into();
    }

    let mut answer = String::new();
    let mut add = |kind: &str, text: &str, help: &str| {
        // A control character would break the line up, and cannot be shown in a menu.
        if !text.contains(char::is_control) {
            answer.extend([kind, "\t", text, "\t", &without_escapes(help), "\n"]);
        }
    };
    let finished = Line { source: Source::slice(&words), ..line };
    let path = complete::<Everything>(description, finished, typed.as_bytes(), &mut |candidate| {
        let text = candidate.to_string();
        let kind = if text.ends_with(['=', ':', '/', ',']) { "part" } else { "word" };
        add(kind, &text, candidate.help());
    });
    if let Some((before, path)) = path.and_then(|path| Some((typed.get(..path.start)?, path))) {
        if path.folder {
            add("folder", "", "");
        }
        add("path", before, "");
    }
    answer
}
