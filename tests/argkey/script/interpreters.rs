//! A script for each real interpreter, which calls `argkey` as the docs say.

use std::ffi::OsStr;
use std::fs;
use std::path::Path;
use std::process::Command;

use super::{command, documented};

pub struct Interpreter {
    /// The program, and its options.
    pub program: &'static [&'static str],
    pub language: &'static str,
}

/// Declares a test for each interpreter, which calls `$check` with it.
macro_rules! in_each_interpreter {
    ($check:ident) => {
        mod $check {
            super::in_each_interpreter! { $check:
                dash "sh" ["dash"], bash_as_sh "sh" ["bash", "--posix"], bash "bash" ["bash", "-eu"],
                zsh "zsh" ["zsh", "-f"], ksh "ksh" ["ksh"], fish "fish" ["fish", "--no-config"],
                tcsh "csh" ["tcsh", "-f"], bsd_csh "csh" ["bsd-csh", "-f"], rc "rc" ["rc"],
                perl "perl" ["perl", "-w"], tclsh "tcl" ["tclsh"], gawk "awk" ["gawk"], mawk "awk" ["mawk"]
            }
        }
    };
    ($check:ident: $($name:ident $language:literal $program:tt),*) => {$(
        #[test]
        #[ignore = "needs the interpreter"]
        fn $name() {
            let interpreter = super::Interpreter { program: &$program, language: $language };
            let name = concat!(stringify!($check), "-", stringify!($name));
            super::$check(&interpreter, &super::super::folder(name));
        }
    )*};
}
pub(super) use in_each_interpreter;

impl Interpreter {
    pub fn is(&self, program: &str) -> bool {
        self.program[0] == program
    }

    /// The documented lines that call `argkey`, and then code that prints `arg_one`, `arg_list` and
    /// the script's own arguments, each word with a `:` before it and a NUL after it.
    fn body(&self) -> String {
        let bourne = documented("argkey sh").lines().find(|line| line.starts_with("eval")).unwrap();
        let (call, print) = match self.language {
            "sh" => (
                bourne.to_owned() + "\n",
                r#"list() { eval "set -- $arg_list"; for w; do printf ':%s\0' "$w"; done; }
                printf ':%s\0' "$arg_one"; list; for w; do printf ':%s\0' "$w"; done"#,
            ),
            "bash" | "zsh" | "ksh" => (
                bourne.replace("argkey sh", &format!("argkey {}", self.language)) + "\n",
                r#"printf ':%s\0' "$arg_one" "${arg_list[@]}" "$@""#,
            ),
            "fish" => {
                (documented("argkey fish").into(), r"printf ':%s\0' $arg_one $arg_list $argv")
            }
            "csh" => (
                documented("--marked csh").into(),
                "printf '%s\\0' :$arg_one:q\n\
                 while ($#arg_list)\nprintf '%s\\0' :$arg_list[1]:q\nshift arg_list\nend\n\
                 while ($#argv)\nprintf '%s\\0' :$argv[1]:q\nshift\nend",
            ),
            "rc" => (documented("argkey rc").into(), r"printf ':%s\0' $arg_one $arg_list $*"),
            "perl" => (
                format!(
                    "use strict; use utf8;\nmy $arg_one; our @arg_list;\n{}",
                    documented("'perl'")
                ),
                r#"print ":$_\0" for $arg_one // '', @arg_list, @ARGV;"#,
            ),
            "tcl" => (
                documented("--marked tcl").into(),
                r#"foreach w [list $arg_one {*}$arg_list {*}$argv] {puts -nonewline ":$w\0"}"#,
            ),
            _ => (
                documented("argkey awk")
                    .split("BEGIN")
                    .next()
                    .unwrap()
                    .replace("exec awk", &format!("exec {}", self.program[0])),
                r#"END { printf ":%s%c", arg_one, 0
                for (i = 1; i <= length(arg_list); i++) printf ":%s%c", arg_list[i], 0 }'"#,
            ),
        };
        format!("{call}{print}\n")
    }

    /// Saves a script with this declaration in `folder`, and gives the command that runs it there.
    pub fn script(&self, folder: &Path, name: impl AsRef<OsStr>, declaration: &str) -> Command {
        let file = folder.join(name.as_ref());
        fs::write(&file, format!("{declaration}\n{}", self.body())).unwrap();
        let program = if self.language == "awk" { &["sh"] } else { self.program };
        let mut command = command(program[0]);
        command.args(&program[1..]).arg(file).current_dir(folder).env("HOME", folder);
        command
    }
}

/// The files that a word has made by being run.
pub fn traces(folder: &Path) -> Vec<String> {
    let names = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name());
    names
        .map(|name| name.to_string_lossy().into())
        .filter(|name: &String| name.starts_with("ran"))
        .collect()
}
