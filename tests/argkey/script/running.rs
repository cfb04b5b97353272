//! Whole scripts in real interpreters: what they print, and that they stop.

use std::fs;
use std::path::Path;

use super::interpreters::{Interpreter, in_each_interpreter, traces};
use super::{ARGKEY, call, command, documented, ended, folder};
use crate::support::root;

const DECLARATION: &str = r#"
#: about "It's $(touch ran) `touch ran` [exec touch ran]   !! \\n 100%s @x \"größe\" {a,b} *"
#: version "1.0; touch ran"
#: named --one str "';touch ran;'" choices=a,b
#: positional list str "\";system(\"touch ran\");\"" many
"#;

in_each_interpreter!(help_and_errors_end_the_script);

fn help_and_errors_end_the_script(interpreter: &Interpreter, folder: &Path) {
    let name = "it's $(touch ran)`touch ran`; \"x\" [y] !z*";
    let run = |declaration: &str, word: &str| {
        ended(interpreter.script(folder, name, declaration).arg(word).env("LC_ALL", "C.UTF-8"))
    };
    for word in ["--help", "-V"] {
        let stopped = run(DECLARATION, word);
        let json = ended(command(ARGKEY).arg("json").arg(folder.join(name)).arg(word)).out;
        let json: serde_json::Value = serde_json::from_str(&json).unwrap();
        assert_eq!((stopped.status, stopped.error.as_str()), (0, ""));
        assert_eq!(stopped.out, json["output"]);
        assert!(stopped.out.contains(name) && stopped.out.contains("touch ran"), "{stopped:?}");
    }

    let refused = run(DECLARATION, "--one=$(touch ran)");
    assert_eq!((refused.status, refused.out.as_str()), (2, ""), "{refused:?}");
    assert!(refused.error.starts_with("error: invalid value '$(touch ran)'"), "{refused:?}");

    let faulty = run("#: flg -x \"X\"", "a");
    assert_eq!((faulty.status, faulty.out.as_str()), (3, ""), "{faulty:?}");
    assert!(faulty.error.ends_with(":1: unknown word 'flg'\n  tip: did you mean 'flag'?\n"));

    let without = ended(interpreter.script(folder, name, DECLARATION).env("PATH", "/usr/bin:/bin"));
    assert!(without.status != 0 && without.out.is_empty(), "{without:?}");
    assert_eq!(traces(folder), [""; 0]);
}

in_each_interpreter!(no_variable_is_inherited);

fn no_variable_is_inherited(interpreter: &Interpreter, folder: &Path) {
    let mut script = interpreter.script(folder, "script", DECLARATION);
    let run = ended(script.env("arg_one", "old").env("arg_list", "old"));
    assert_eq!((run.status, run.out.as_str(), run.error.as_str()), (0, ":\0", ""));
}

in_each_interpreter!(help_is_in_colour_on_a_terminal_only);

fn help_is_in_colour_on_a_terminal_only(interpreter: &Interpreter, folder: &Path) {
    let script = interpreter.script(folder, "script", DECLARATION);
    let words = [script.get_program()].into_iter().chain(script.get_args());
    let line = shlex::try_join(words.map(|word| word.to_str().unwrap())).unwrap();
    for (pipe, coloured) in [("", true), ("| cat", false)] {
        let mut terminal = command("script");
        terminal.args(["-qec", &format!("{line} --help {pipe}"), "/dev/null"]);
        let out = ended(terminal.env("TERM", "xterm").env("HOME", folder)).out;
        assert_eq!(out.matches("Usage:").count(), 1, "{out}");
        assert_eq!(out.contains("mUsage:"), coloured, "{out}");
    }
}

#[test]
#[ignore = "needs bsd-csh"]
fn a_csh_that_cannot_hold_a_line_break_says_so() {
    let csh = Interpreter { program: &["bsd-csh", "-f"], language: "csh" };
    let run = ended(csh.script(&folder("line-break"), "script", DECLARATION).arg("a\nb"));
    assert_eq!((run.status, run.out.as_str()), (2, ""));
    assert_eq!(run.error, "error: only tcsh can be handed a line break\n");
}

#[test]
#[ignore = "needs fish"]
fn fish_stops_when_the_code_is_piped_to_source_too() {
    let line = "argkey --string 'flag -x \"X\"' fish t -y | source; echo on";
    let run =
        ended(command("fish").args(["--no-config", "-c", line]).env("HOME", folder("source")));
    assert_eq!((run.status, run.out.as_str()), (2, ""));
}

#[test]
#[ignore = "needs awk"]
fn awk_compares_numbers_and_reads_the_files_that_are_its_arguments() {
    let declaration = "booleans 1 0\nflag -f \"F\"\nnamed -n u8 \"N\"\nnamed -b u64 \"B\"\n\
                       positional files path \"Files\" many as_arguments";
    let folder = folder("awk");
    fs::write(folder.join("a b"), "first\n").unwrap();
    fs::write(folder.join("x=1"), "second\n").unwrap();
    let code = ended(&mut call("awk", declaration, "-n9 -b18446744073709551615 'a b' ./x=1")).out;
    let program = code + "{ print } END { print (arg_n < 10), !arg_f, arg_b }";
    let run = ended(command("awk").arg(program).current_dir(folder));
    assert_eq!(run.out, "first\nsecond\n1 1 18446744073709551615\n");

    for (word, reason) in [("x=1", "as an assignment"), ("''", "an empty file name")] {
        let refused = ended(&mut call("awk", declaration, word));
        assert!(refused.status == 2 && refused.error.contains(reason), "{refused:?}");
    }
}

#[test]
fn the_first_script_of_the_page_runs() {
    let file = folder("greet").join("greet");
    fs::write(&file, documented("#!/bin/sh")).unwrap();
    let run = |words: &[&str]| ended(command("sh").arg(&file).args(words).env("arg_loud", "old"));
    assert_eq!(run(&[]).out, " 1 world\n");
    assert_eq!(run(&["-ln0x3", "Ada  L", "a.txt"]).out, "1 3 Ada  L\n");
    assert!(run(&["--help"]).out.starts_with("Greets somebody\n\nUsage: greet "));
    let refused = run(&["-n", "10"]);
    assert_eq!((refused.status, refused.out.as_str()), (2, ""));
    assert!(refused.error.starts_with("error: invalid value '10' for '--times'"), "{refused:?}");
}

#[test]
fn the_example_runs() {
    let run = |line| {
        ended(command(root().join("examples/backup.sh")).args(shlex::split(line).unwrap())).out
    };
    assert_eq!(
        run("save --fast 'my docs' -x '*.o' -v src"),
        "depot: backups\npack my docs at level 1\npack src at level 1\nleave out *.o\n"
    );
    assert_eq!(run("restore -d /mnt may"), "unpack /mnt/may and keep existing files\n");
}

#[test]
fn help_that_cannot_be_written_is_a_failure() {
    let line = "eval \"$(argkey --string 'flag -x \"X\"' sh t --help)\" >&-; echo on";
    let run = ended(command("sh").args(["-c", line]));
    assert_eq!((run.status, run.out.as_str()), (1, ""));
}

#[test]
#[ignore = "needs script"]
fn a_missing_value_is_asked_for_at_the_terminal() {
    let answers = folder("prompt").join("answers");
    fs::write(&answers, "many\n7\n").unwrap();
    let line = "eval \"$(argkey --string 'prompt_missing\nnamed -n u8 \"Times\" required source' sh t)\"; echo \"<$arg_n $arg_n_source>\"";
    let out = ended(
        command("script").args(["-qec", line, "/dev/null"]).stdin(fs::File::open(answers).unwrap()),
    )
    .out;
    assert!(out.contains("invalid value 'many'") && out.contains("<7 prompt>"), "{out}");
}
