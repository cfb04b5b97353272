//! The scripts. All they hold of a declaration is the program's name and its prefix for options.

use std::format;
use std::string::String;

use super::{Shell, question};
use crate::engine::describe::Description;
use crate::text::Pen;

pub fn script(description: Description<'_>, shell: Shell, pen: &mut Pen<'_, '_>) {
    script_via(description, shell, "", pen);
}

/// A script that asks by running the plain words of `via`, each with a space after it, and then the
/// program's name.
pub fn script_via(description: Description<'_>, shell: Shell, via: &str, pen: &mut Pen<'_, '_>) {
    let name = description.name;
    let template = match shell {
        Shell::Bash => include_str!("script.bash"),
        Shell::Zsh => include_str!("script.zsh"),
        Shell::Fish => include_str!("script.fish"),
        Shell::Elvish => include_str!("script.elv"),
        Shell::Nushell => include_str!("script.nu"),
    };
    // This line is read without quoting, so it cannot name every program.
    if shell == Shell::Zsh && is_plain(name) {
        pen.put(&format!("#compdef {name}\n"));
    }
    for piece in template.split("@@") {
        match piece {
            "NAME" => pen.put(&quoted(name, shell)),
            "VIA" => pen.put(via),
            "ID" => pen.put(&identifier(name)),
            "QUESTION" => pen.put(&question(description.identity.dialect).concat()),
            text => pen.put(text),
        }
    }
}

/// Whether every shell reads `word` as it stands.
fn is_plain(word: &str) -> bool {
    !word.is_empty()
        && word.chars().all(|letter| letter.is_alphanumeric() || "-_.+".contains(letter))
}

fn quoted(word: &str, shell: Shell) -> String {
    match shell {
        // Nushell would read a plain word as a command, or as a number.
        Shell::Nushell => format!("\"{}\"", word.replace('\\', r"\\").replace('"', "\\\"")),
        _ if is_plain(word) => word.into(),
        Shell::Bash | Shell::Zsh => format!("'{}'", word.replace('\'', r"'\''")),
        Shell::Elvish => format!("'{}'", word.replace('\'', "''")),
        Shell::Fish => format!("'{}'", word.replace('\\', r"\\").replace('\'', r"\'")),
    }
}

/// A part of a function's name, different for each program.
fn identifier(name: &str) -> String {
    let spell = |byte: u8| {
        if byte.is_ascii_alphanumeric() { char::from(byte).into() } else { format!("_{byte:02x}") }
    };
    name.bytes().map(spell).collect()
}
