//! `--completions`, and the answers that installed scripts rely on.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::CommandExt;
use std::process::Command;

use argkey::{Shell, name};

use super::process::{command, out, run};
use crate::support::{Scratch, program, root};

fn completing(line: &str) -> Command {
    command(program("tests/programs/completing.rs"), line)
}

#[track_caller]
fn check(words: &str, answer: &str) {
    assert_eq!(out(&mut completing(&format!("--completions=candidates {words}"))), answer);
}

#[test]
fn the_script_is_printed_though_a_required_option_is_missing() {
    let cli = argkey::parser("completing").completions();
    for shell in [Shell::Bash, Shell::Zsh, Shell::Fish, Shell::Elvish, Shell::Nushell] {
        let script = cli.completion_script(shell).to_string();
        assert!(script.contains("--completions=candidates") && !script.contains("@@"));
        assert_eq!(out(&mut completing(&format!("--completions {shell}"))), script);
        assert_eq!(out(&mut completing(&format!("-m slow --completions={shell}"))), script);
    }
}

#[test]
fn the_option_is_read_by_the_grammar() {
    assert_eq!(out(&mut completing("-m slow --more --completions")), "real work\n");
    assert_eq!(out(&mut completing("-m slow show -- --completions=bash")), "real work\n");
    assert!(out(&mut completing("--help --completions bash")).starts_with("Usage:"));
    assert!(out(completing("--comp fish").env("STYLE", "gnu")).contains("for fish"));
    let mut after_a_word = completing("word --completions fish");
    assert_eq!(run(after_a_word.env("STYLE", "gnu").env("POSIXLY_CORRECT", "1")).status, 2);

    let printed = run(&mut completing("--completions csh"));
    let message =
        "error: invalid value 'csh' for '--completions': expected one of bash, zsh, fish,";
    assert!(printed.status == 2 && printed.error.starts_with(message), "{printed:?}");
}

#[test]
fn a_pure_parse_hands_the_shell_to_the_program() {
    let args = argkey::parser("demo").completions().parse(&["--completions=zsh"]).unwrap();
    assert_eq!(args.get_by::<name!("completions")>(), Some(Shell::Zsh));
}

#[test]
fn an_answer_has_a_kind_a_text_and_a_description_on_each_line() {
    check("pu", "word\tpush\tSend\n");
    check("-m sl", "word\tslow\tslow (safest) $HOME\n");
    check("-o ''", "word\tro\tRead only\npart\tlog=\tWhere to log\n");
    check("--more 'back '", "word\tback room\t\n");
    check("show ''", "path\t\t\n");
    check("-Ca", "folder\t\t\npath\t-C\t\n");
    check("--file=a", "path\t--file=\t\n");
    check("-o ro,log=", "path\tro,log=\t\n");
    check(
        "",
        "word\tpush\tSend\nword\tshow\tShow\nword\thelp\tPrint help, for a command if one is named\n",
    );
}

#[test]
fn an_argument_file_is_a_path_until_the_options_end() {
    check("@ar", "path\t@\t\n");
    check("--mode @", "path\t@\t\n");
    check("@@ar", "");
    check("push -- @ar", "");
    assert_eq!(out(completing("--completions=candidates @ar").env("STYLE", "lenient")), "");
}

#[test]
fn control_characters_never_break_a_line_up() {
    check("--mor", "word\t--more\tRun-time values\n");
    check("--more t", "");
}

#[test]
fn a_path_need_not_be_utf8() {
    let mut asking = completing("--completions=candidates");
    assert_eq!(out(asking.arg(OsStr::from_bytes(b"-fcaf\xe9"))), "path\t-f\t\n");
}

#[test]
fn a_question_never_runs_the_program_or_its_other_options() {
    check("-m slow --more nothing", "");
    check("--help --completions bash --wrong pu", "word\tpush\tSend\n");
    let unanswered = run(completing("--completions=candidates -m slow").env("STYLE", "result"));
    assert_eq!((unanswered.status, unanswered.out.as_str()), (2, ""));
}

#[test]
fn a_lenient_program_answers_too() {
    let answer = out(completing("--completions=candidates --he").env("STYLE", "lenient"));
    assert_eq!(answer, "word\t--help\tPrint help\n");
}

#[test]
fn the_question_is_an_option_of_the_dialect() {
    let windows = |line| out(completing(line).env("STYLE", "windows"));
    assert!(windows("/completions:bash").contains(" /completions=candidates "));
    assert_eq!(windows("/completions=candidates /fi"), "word\t/file\tA file\n");
}

#[test]
fn a_clash_with_the_option_does_not_compile() {
    let source = root().join("tests/programs/clashing.rs");
    let checked = run(&mut Scratch::new("clashing", &[source]).cargo("check"));
    assert_eq!(checked.error.matches("error[").count(), 1, "{}", checked.error);
    assert!(checked.error.contains("is declared twice"), "{}", checked.error);
}

#[test]
fn a_program_that_does_not_ask_holds_no_script() {
    let holds =
        |source| String::from_utf8_lossy(&fs::read(program(source)).unwrap()).contains("compdef");
    assert!(holds("tests/programs/completing.rs") && !holds("examples/greet.rs"));
}

#[test]
fn the_name_is_quoted() {
    let script = |shell| out(completing(shell).arg0("it's $x"));
    assert!(script("--completions bash").ends_with(" _argkey_it_27s_20_24x -- 'it'\\''s $x'\n"));
    assert!(script("--completions fish").contains("complete -c 'it\\'s $x' -f"));
    assert!(!script("--completions zsh").contains("#compdef"));
}
