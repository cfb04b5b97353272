//! Tab completion and a manual page, made without running the script.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;

use super::{ARGKEY, command, ended, folder};

const SCRIPT: &str = "#!/bin/sh
#: about \"Paints a wall\"
#: named -c --colour str \"Which colour\" choices=red,green
#: command prime \"Prime it first\"
#: end
touch \"$HOME/ran\"
";

/// A home with the script `paint` in `bin`.
fn home(name: &str) -> PathBuf {
    let home = folder(name);
    fs::create_dir(home.join("bin")).unwrap();
    fs::write(home.join("bin/paint"), SCRIPT).unwrap();
    fs::set_permissions(home.join("bin/paint"), fs::Permissions::from_mode(0o755)).unwrap();
    home
}

/// What `shell` prints for `code`, in a home that must stay as it was.
fn completed(shell: &[&str], code: &str) -> String {
    let home = home(&format!("complete-{}", shell[0]));
    let mut sh = command("sh");
    sh.args(["-c", "PATH=$HOME/bin:$PATH exec \"$@\"", "sh"]).args(shell).args(["-c", code]);
    let run = ended(sh.env("HOME", &home).current_dir(&home));
    assert!(run.error.is_empty() && !home.join("ran").exists(), "{run:?}");
    run.out
}

#[test]
#[ignore = "needs bash"]
fn bash_completes() {
    let code = r#"source <(argkey completions bash bin/paint)
        for COMP_LINE in 'paint --col' 'bin/paint -c gr' 'paint pr'; do
            COMP_POINT=${#COMP_LINE}; _argkey_paint paint "${COMP_LINE##* }" x; echo "${COMPREPLY[@]}"
        done"#;
    assert_eq!(completed(&["bash", "--norc"], code), "--colour\ngreen\nprime\n");
}

#[test]
#[ignore = "needs zsh"]
fn zsh_completes() {
    let code = r#"compdef() { :; }; _describe() { print -l $whole; }
        source <(argkey completions zsh bin/paint)
        typeset -A compstate; words=(paint pr) CURRENT=2 PREFIX=pr; _argkey_paint"#;
    assert_eq!(completed(&["zsh", "-f"], code), "prime:Prime it first\n");
}

#[test]
#[ignore = "needs fish"]
fn fish_completes() {
    let code = "argkey completions fish bin/paint | source; complete -C 'paint --col'; complete -C 'paint -c r'";
    assert_eq!(completed(&["fish", "--no-config"], code), "--colour\tWhich colour\nred\n");
}

#[test]
fn the_manual_is_that_of_a_rust_program() {
    use argkey::name;
    let cli = argkey::parser("paint")
        .about("Paints a wall")
        .named::<'c', name!("colour"), str>("Which colour")
        .choices(&["red", "green"])
        .command(argkey::command::<name!("prime")>("Prime it first"));
    let home = home("manual");
    let manual = |options: &[&str]| {
        ended(
            command(ARGKEY)
                .arg("manual")
                .args(options)
                .arg(home.join("bin/paint"))
                .env("HOME", &home),
        )
        .out
    };
    let undated = |page: String| {
        page.lines().filter(|line| !line.starts_with(".TH")).collect::<Vec<_>>().join("\n")
    };
    assert_eq!(undated(manual(&[])), undated(cli.manual_page().to_string()));
    assert_eq!(manual(&["--markdown"]), cli.markdown_reference().to_string());
    assert!(!home.join("ran").exists());
}
