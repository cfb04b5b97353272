//! A real Tab in real shells.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use super::screen::Screen;
use crate::support::program;

/// What is typed before Tab, and the last words after Tab and `Z`. A `Z` by itself shows that the
/// shell added a space.
const TABS: &[(&str, &str)] = &[
    ("--mod", "[--mode][Z]"),
    ("pu", "[push][Z]"),
    ("push --f", "[push][--force][Z]"),
    ("--mode sl", "[--mode][slow][Z]"),
    ("--mode=sl", "[--mode=slow][Z]"),
    ("-msl", "[-mslow][Z]"),
    ("'--mode' \"sl", "[--mode][slow][Z]"),
    ("--more 'a b' --more=c:d pu", "[push][Z]"),
    ("--mode no", "[--mode][noZ]"),
    ("--more ba", "[back room][Z]"),
    ("--more back\\ r", "[back room][Z]"),
    ("--more 'back r", "[back room][Z]"),
    ("--more=\"back r", "[--more=back room][Z]"),
    ("--more ho", "[host:80][Z]"),
    ("--more host:", "[host:80][Z]"),
    ("--more=key=v", "[--more=key=value][Z]"),
    ("--more it", "[it's][Z]"),
    ("--more 'it", "[it's][Z]"),
    ("--more sa", "[say \"hi\"!][Z]"),
    ("--more \"sa", "[say \"hi\"!][Z]"),
    ("--more a", "[a$(touch ran)*&][Z]"),
    ("--more \"a", "[a$(touch ran)*&][Z]"),
    ("--more c", "[c\\d][Z]"),
    ("--more 'c\\\\' --more gr", "[größe][Z]"),
    ("--more größe --more grö", "[größe][Z]"),
    ("--more un", "[under/Z]"),
    ("-o ro,l", "[ro,log=Z]"),
    ("--file no", "[notes.txt][Z]"),
    ("--file=no", "[--file=notes.txt][Z]"),
    ("-fno", "[-fnotes.txt][Z]"),
    ("-fmy", "[-fmy folder/Z]"),
    ("-o ro,log=no", "[ro,log=notes.txt][Z]"),
    ("show notes.txt my", "[my folder/Z]"),
    ("show my\\ folder/i", "[my folder/inner.txt][Z]"),
    ("show ~/no", "/notes.txt][Z]"),
    ("-C no", "[-C][noZ]"),
    ("-Cno", "[-CnoZ]"),
    ("-C my", "[my folder/Z]"),
    ("-Cfu", "[-Cfunctions/Z]"),
    ("@no", "[@notes.txt][Z]"),
    ("--more ~/w", "-home/wiki][Z]"),
    ("show $HOME/no", "-home/notes.txt][Z]"),
    ("-f$HOME/my", "-home/my folder/Z]"),
    ("--file=$HOME/my\\ folder/i", "-home/my folder/inner.txt][Z]"),
    ("--mode 2>/dev/null sl", "[--mode][slow][Z]"),
    ("--mode < notes.txt 2>>log sl", "[--mode][slow][Z]"),
    ("--more '>' pu", "[--more][>][push][Z]"),
];

/// A home with the program in `bin`, a few files, and `words`, which prints its arguments.
fn home(name: &str) -> PathBuf {
    let home = Path::new(env!("CARGO_TARGET_TMPDIR")).join("shells").join(format!("{name}-home"));
    let _ = fs::remove_dir_all(&home);
    // fish reads every manual page in the background unless this folder is there.
    for folder in
        ["bin", "functions", "subfolder", "my folder", ".local/share/fish/generated_completions"]
    {
        fs::create_dir_all(home.join(folder)).unwrap();
    }
    fs::write(home.join("notes.txt"), "").unwrap();
    fs::write(home.join("summary"), "").unwrap();
    fs::write(home.join("my folder/inner.txt"), "").unwrap();
    fs::write(home.join("words"), "printf 'from''here'; printf '[%s]' \"$@\"; echo to''here")
        .unwrap();
    symlink(program("tests/programs/completing.rs"), home.join("bin/completing")).unwrap();
    home
}

/// Starts a shell and types the line that installs the script.
fn start(home: &Path, shell: &str, install: &str) -> Screen {
    let mut screen = Screen::open(200, home, &format!("PATH=$HOME/bin:$PATH; exec {shell}"));
    screen.press(&format!("{install}; sh words\r"));
    screen.until("tohere");
    screen
}

/// The words on the line after these keys.
fn line_after(screen: &mut Screen, keys: &str) -> String {
    screen.press(&format!("{keys}\x01sh words \r"));
    screen.until("fromhere");
    screen.until("tohere")
}

fn check_tabs(screen: &mut Screen, home: &Path) {
    let mut wrong = Vec::new();
    for (typed, expected) in TABS {
        let line = line_after(screen, &format!("completing {typed}\tZ"));
        if !line.ends_with(expected) {
            wrong.push(format!("{typed} gave {line}, not {expected}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(line_after(screen, "~/bin/completing pu\t").ends_with("[push]"));
    assert!(line_after(screen, "$HOME/bin/completing pu\t").ends_with("[push]"));
    assert!(!home.join("ran").exists());
}

/// Checks that the list for `typed` shows these texts, in this order.
fn check_list(screen: &mut Screen, typed: &str, texts: &[&str]) {
    screen.press(&format!("completing {typed}\t"));
    texts.iter().for_each(|text| drop(screen.until(text)));
    line_after(screen, "Z");
}

fn check_bash(name: &str, setup: &str) {
    let home = home(name);
    let install = format!("{setup}; source <(completing --completions bash)");
    let mut screen = start(&home, "bash --norc", &install);
    check_tabs(&mut screen, &home);
    check_list(&mut screen, "--mode s\t", &["slow", "steady"]);
    line_after(&mut screen, "completing --mode slow 2> no\t");
    assert!(!home.join("no").exists(), "a redirection takes a path");

    screen.press("alias c='completing --mode'; complete -F _argkey_completing c; sh words\r");
    screen.until("tohere");
    for (typed, expected) in [
        ("c sl", "[c][slow]"),
        ("completing --file $HOM", "-home/]"),
        ("completing --more $HOM", "-home/]"),
        ("completing --file ~roo", "[/root/]"),
        ("completing --more '~/w", "[~/wiki]"),
        ("completing --more $(echo a b) pu", "[push]"),
    ] {
        let line = line_after(&mut screen, &format!("{typed}\t"));
        assert!(line.ends_with(expected), "{typed} gave {line}");
    }
}

#[test]
#[ignore = "needs bash and script"]
fn bash() {
    check_bash("bash", "true");
}

#[test]
#[ignore = "needs bash-completion and script"]
fn bash_with_bash_completion() {
    check_bash("bash-completion", "source /usr/share/bash-completion/bash_completion || exit");
}

#[test]
#[ignore = "needs zsh and script"]
fn zsh() {
    let home = home("zsh");
    let install = "completing --completions zsh > functions/_completing; \
                   fpath+=(~/functions); bindkey -e; autoload compinit; compinit -u";
    let mut screen = start(&home, "zsh -f", install);
    check_tabs(&mut screen, &home);
    check_list(&mut screen, "--mode s", &["slow (safest) $HOME", "[a]: it's `id` \\n 100%d"]);
    check_list(&mut screen, "--mo", &["How [fast], it's up to you", "Run-time values"]);
}

#[test]
#[ignore = "needs zsh and script"]
fn zsh_with_the_script_sourced() {
    let install =
        "bindkey -e; autoload compinit; compinit -u; source <(completing --completions zsh)";
    let mut screen = start(&home("sourced"), "zsh -f", install);
    assert_eq!(line_after(&mut screen, "completing pu\t"), "[completing][push]");
}

#[test]
#[ignore = "needs fish and script"]
fn fish() {
    let home = home("fish");
    let mut screen = start(&home, "fish", "completing --completions fish | source");
    check_tabs(&mut screen, &home);
    screen.press("complete -C 'completing --mode s'\r");
    screen.until("slow\tslow (safest) $HOME\r\nsteady\t[a]: it's `id` \\n 100%d\r\n");
}

/// Checks what Tab does in a shell that reads keys only once its prompt, `ready>`, is there.
fn check_at_prompt(name: &str, shell: &str, tabs: &[(&str, &str)]) {
    let home = home(name);
    let save = format!("PATH=$HOME/bin:$PATH; completing --completions {name} > script");
    let mut screen = Screen::open(200, &home, &format!("{save}; exec {shell}"));
    let common = [
        ("--mod\tZ", "[--mode][Z]"),
        ("push --f\tZ", "[push][--force][Z]"),
        ("-msl\tZ", "[-mslow][Z]"),
        ("'--mode' \"sl\tZ", "[--mode][slow][Z]"),
        ("--more 'back r\tZ", "[back room][Z]"),
        ("--more grö\tZ", "[größe][Z]"),
        ("--more un\tZ", "[under/Z]"),
        ("--file no\t", "[notes.txt]"),
        ("-fno\tZ", "[-fnotes.txt][Z]"),
        ("@no\tZ", "[@notes.txt][Z]"),
    ];
    for (keys, expected) in common.iter().chain(tabs) {
        screen.until("ready>");
        let line = line_after(&mut screen, &format!("completing {keys}"));
        assert!(line.ends_with(expected), "{keys} gave {line}");
    }
    assert!(!home.join("ran").exists());
    screen.until("ready>");
    screen.press("exit\r");
}

#[test]
#[ignore = "needs elvish and script"]
fn elvish() {
    let settings = "eval (slurp < script); set edit:prompt = { put 'ready>' }; \
                    set edit:insert:binding[Ctrl-A] = $edit:move-dot-sol~";
    let shell = format!(
        "sh -c 'echo \"$0\" > rc; exec elvish -rc rc' \"{}\"",
        settings.replace('$', "\\$")
    );
    // A word that needs quotes is shown in a menu first, and Enter takes it.
    let tabs = [
        ("--mode=sl\t\rZ", "[--mode=slow][Z]"),
        ("--more it\t\rZ", "[it's][Z]"),
        ("--more a\t\rZ", "[a$(touch ran)*&][Z]"),
        ("-o ro,l\t\rZ", "[ro,log=Z]"),
        ("-C su\tZ", "[subfolder/Z]"),
        ("-fmy\t\rZ", "[-fmy folder/Z]"),
    ];
    check_at_prompt("elvish", &shell, &tabs);
}

#[test]
#[ignore = "needs nu and script"]
fn nushell() {
    let shell = "nu --no-config-file --no-history --execute \
                 'source script; $env.PROMPT_COMMAND = \"ready>\"'";
    let tabs = [
        ("--mode=sl\tZ", "[--mode=slow][Z]"),
        ("--more=\"back r\tZ", "[--more=back room][Z]"),
        ("--more it\tZ", "[it's][Z]"),
        ("--more sa\tZ", "[say \"hi\"!][Z]"),
        ("--more a\tZ", "[a$(touch ran)*&][Z]"),
        ("--more ~/w\tZ", "-home/wiki][Z]"),
        ("-o ro,l\tZ", "[ro,log=Z]"),
        ("-C su\tZ", "[subfolder/Z]"),
        ("-fmy\t", "[-fmy folder/]"),
    ];
    check_at_prompt("nushell", shell, &tabs);
}
