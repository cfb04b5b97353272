//! The command's own line, and where a declaration comes from.

use std::fs::{self, File};

use serde_json::json;

use super::{ARGKEY, command, ended, folder, values, values_of};

const WORDS: &str = "positional words str \"W\" many";

#[test]
fn a_variable_and_standard_input_hold_a_declaration_with_or_without_marks() {
    let file = folder("origins").join("input");
    for text in [WORDS.to_owned(), format!("#!/bin/sh\n#: {WORDS}\necho")] {
        fs::write(&file, &text).unwrap();
        for line in ["--variable TEXT json t a", "--stdin json t a", "json - a"] {
            let mut call = command(ARGKEY);
            call.args(line.split(' ')).env("TEXT", &text).stdin(File::open(&file).unwrap());
            assert_eq!(values_of(&mut call), json!({"words": ["a"]}), "{line}");
        }
    }
    let unset = ended(command(ARGKEY).args(["--variable", "TEXT", "sh", "t"]));
    assert_eq!(unset.error, "error: $TEXT: it is not in the environment\n  tip: export it\n");
}

#[test]
fn nothing_after_the_language_is_the_commands_own() {
    assert_eq!(values(WORDS, "-- --stdin -- check"), json!({"words": ["--stdin", "--", "check"]}));
    let folder = folder("names");
    for name in ["--help", "--string", "-V", "check", "help", "@x"] {
        fs::write(folder.join(name), format!("#: {WORDS}")).unwrap();
        let values = values_of(command(ARGKEY).args(["json", name, "a"]).current_dir(&folder));
        assert_eq!(values, json!({"words": ["a"]}), "{name}");
    }
}

#[test]
fn a_wrong_call_prints_no_code() {
    for (line, problem) in [
        ("", "name a language and a script"),
        ("sh", "name a language and a script"),
        ("bsah t", "did you mean 'bash'"),
        ("check", "name a file"),
        ("--marked sh t", "starts with ':'"),
        ("--stdin --string x sh t", "--stdin"),
        ("completions bash -", "script's file"),
    ] {
        let run = ended(command(ARGKEY).args(line.split_whitespace()));
        assert!(run.status == 2 && run.out.is_empty() && run.error.contains(problem), "{run:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_script_that_is_not_here_is_looked_for_on_the_path() {
    use std::os::unix::fs::PermissionsExt;

    let folder = folder("on-path");
    fs::write(folder.join("deploy"), format!("#: {WORDS}")).unwrap();
    fs::set_permissions(folder.join("deploy"), fs::Permissions::from_mode(0o755)).unwrap();
    let values = values_of(command(ARGKEY).args(["json", "deploy", "a"]).env("PATH", &folder));
    assert_eq!(values, json!({"words": ["a"]}));
}
