//! Which words name an argument file, and which file they name.

use argkey::expand_argument_files;

use super::folder::{Folder, reads};
use super::run::{command, fails, prints};

#[test]
fn a_files_words_take_the_place_of_its_name() {
    let folder = Folder::new().with("größe 1.txt", "b -n 1 c").with("value", "7");
    let run =
        |words: &[&str], line| prints(command("gathered").current_dir(&folder.0).args(words), line);
    run(&["a", "@größe 1.txt", "d"], "1|a|b|c|d");
    run(&["-n2", "@größe 1.txt"], "1|b|c");
    run(&["@größe 1.txt", "-n2", "@value", "@value"], "2|b|c|7|7");
    run(&["-n", "@value"], "7");
}

#[test]
fn other_words_with_an_at_sign_are_not_files() {
    prints(command("gathered").args(["@", "a@b", "@@c", "@@", "@@@d"]), "0|@|a@b|@c|@|@@d");
    reads("@ a@b @@c '@@d e'", &["@", "a@b", "@c", "@d e"]);
}

#[test]
fn nothing_changes_after_a_double_dash() {
    prints(command("gathered").args(["@@a", "--", "@b", "@@c"]), "0|@a|@b|@@c");
    let folder = Folder::new().with("a", "-- @b");
    prints(command("gathered").current_dir(&folder.0).args(["@a", "@c"]), "0|@b|@c");
}

#[test]
fn a_program_that_does_not_ask_for_files_gets_the_word() {
    prints(command("own_process").args(["@a", "@@b"]), "80 Default @a @@b");
}

#[test]
fn a_file_names_others_from_its_own_folder() {
    let folder = Folder::new()
        .with("a", "1 '@sub dir/b' 5")
        .with("sub dir/b", "2 @c @../c")
        .with("sub dir/c", "3")
        .with("c", "4");
    assert_eq!(folder.expand("a").unwrap(), ["1", "2", "3", "4", "5"]);

    let absolute = format!("\"@{}\"", folder.0.join("c").display());
    assert_eq!(folder.with("sub dir/d", absolute).expand("sub dir/d").unwrap(), ["4"]);
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    let missing = "no such file; for a word that starts with '@', write '@@'";
    let folder =
        Folder::new().with("a", "x\n@b").with("sub/c", "").with("d", "@e").with("e", "\n'");
    fails(
        command("gathered").current_dir(&folder.0).arg("@b"),
        &format!("argument file 'b': {missing}"),
    );
    assert_eq!(folder.expand("sub").unwrap_err(), "argument file 'sub': it is a folder");
    assert_eq!(
        folder.expand("a").unwrap_err(),
        format!("argument file 'b' (named in 'a', line 2): {missing}")
    );
    assert!(
        folder
            .expand("d")
            .unwrap_err()
            .starts_with("argument file 'e', line 2 (named in 'd', line 1): open quote")
    );
}

#[test]
fn an_odd_name_is_shown_safely() {
    let error = expand_argument_files(["a", "@no\x1b\nfile"]).unwrap_err();
    assert_eq!(error.index(), Some(1));
    assert!(error.to_string().starts_with(r"argument file 'no\x1b\nfile': "), "{error}");

    let error =
        expand_argument_files([format!("@{}end", "x".repeat(100_000))]).unwrap_err().to_string();
    assert!(error.len() < 400 && error.contains("'...xx") && error.contains("xend': "), "{error}");
}

#[test]
fn a_files_words_are_checked_like_any_others() {
    let folder = Folder::new().with("a", "--number=300");
    fails(
        command("gathered").current_dir(&folder.0).arg("@a"),
        "invalid value '300' for '--number': must be from 0 to 255",
    );
}

#[cfg(target_os = "linux")]
#[test]
fn names_and_other_words_need_not_be_utf8() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let (folder, name) = (Folder::new(), OsStr::from_bytes(b"caf\xe9"));
    std::fs::write(folder.0.join(name), "x").unwrap();
    let word = [OsStr::new("@"), folder.0.join(name).as_os_str()].join(OsStr::new(""));
    assert_eq!(expand_argument_files([&word, name]).unwrap(), [OsStr::new("x"), name]);
}

#[cfg(unix)]
#[test]
fn a_pipe_is_read_and_names_files_from_the_current_folder() {
    use std::io::Write;
    use std::process::Stdio;

    let folder = Folder::new().with("b", "-n3");
    let mut command = command("gathered");
    command.current_dir(&folder.0).arg("@/dev/stdin").stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"a @b").unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, b"3|a\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_behind_a_descriptor_names_files_from_the_current_folder() {
    let folder = Folder::new().with("sub/a", "a @b").with("b", "-n3");
    for name in ["@/dev/stdin", "@/dev/fd/0", "@/proc/self/fd/0"] {
        let input = std::fs::File::open(folder.0.join("sub/a")).unwrap();
        prints(command("gathered").current_dir(&folder.0).arg(name).stdin(input), "3|a");
    }
}
