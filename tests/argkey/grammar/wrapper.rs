//! A program's own name as its subcommand, and argument files beside a verbatim list.

use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::Command;

use crate::support::program;

fn printed(name: &str, words: &[&str]) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("wrapper-{}", words.join("")));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("file"), "from file").unwrap();
    let mut command = Command::new(program("tests/programs/wrapper.rs"));
    let output = command.arg0(name).args(words).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap().trim_end().into()
}

#[test]
fn the_programs_name_chooses_a_subcommand() {
    assert_eq!(printed("/bin/echo", &["run", "a"]), "run a");
    assert_eq!(printed("other", &["echo", "a"]), "a");
}

#[test]
fn a_verbatim_list_names_no_argument_file() {
    assert_eq!(printed("wrapper", &["echo", "@file"]), "from file");
    assert_eq!(printed("wrapper", &["run", "@file", "@@x"]), "@file @@x");
    assert_eq!(printed("run", &["--", "@file"]), "-- @file");
}
