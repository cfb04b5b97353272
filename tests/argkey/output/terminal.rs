//! Colour, the terminal's width, and display widths.

use argkey::name;

use super::process::{command, run};
use super::screen::Screen;
use crate::support::{program, root};

/// What a line of `sh` shows on a terminal, where `serve` is the example.
fn shown(columns: u16, line: &str) -> String {
    let serve = program("examples/serve.rs");
    let serve = shlex::try_quote(serve.to_str().unwrap()).unwrap();
    let line = format!("{}; echo THE''END", line.replace("serve", &serve));
    Screen::open(columns, root(), &line).until("THEEND")
}

fn without_colour(text: &str) -> String {
    let mut pieces = text.split('\x1b');
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |plain, piece| plain + piece.split_once('m').unwrap().1)
}

#[test]
fn colour_can_be_forced_into_a_pipe_and_changes_no_text() {
    let text = |line, variables: &[(&str, &str)]| {
        let printed =
            run(command(program("examples/serve.rs"), line).envs(variables.iter().copied()));
        printed.out + &printed.error
    };
    for line in ["start -h", "strat", "start . --gzip"] {
        let (plain, forced) = (text(line, &[]), text(line, &[("CLICOLOR_FORCE", "1")]));
        assert_ne!(forced, plain);
        assert_eq!(without_colour(&forced), plain);
        assert_eq!(text(line, &[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]), plain);
    }
}

#[test]
fn an_option_chooses_the_programs_own_colours() {
    for (line, variable, coloured) in [
        ("-h", ("WHEN", ""), false),
        ("-h --color", ("NO_COLOR", "1"), true),
        ("--wrong -calways", ("WHEN", "never"), true),
        ("-h", ("WHEN", "always"), true),
        ("--color=auto -h", ("WHEN", "always"), false),
        ("--color=auto -h", ("CLICOLOR_FORCE", "1"), true),
        ("--color --wrong --color=never", ("CLICOLOR_FORCE", "1"), false),
        ("--no-color -h", ("CLICOLOR_FORCE", "1"), false),
    ] {
        let printed = run(command(program("tests/programs/coloured.rs"), line).envs([variable]));
        let text = printed.out + &printed.error;
        assert_eq!(text.contains("\x1b[34mUsage:"), coloured, "{line} {variable:?}: {text:?}");
        assert_eq!(text.contains('\x1b'), coloured, "{line} {variable:?}: {text:?}");
    }
}

#[test]
#[ignore = "needs script"]
fn a_terminal_gets_colour_unless_told_otherwise() {
    let has_colour = |line| shown(80, line).contains('\x1b');
    assert!(has_colour("serve strat") && has_colour("serve -h"));
    assert!(has_colour("serve strat >/dev/null") && has_colour("NO_COLOR= serve strat"));
    assert!(!has_colour("NO_COLOR=1 serve strat"));
    assert!(!has_colour("TERM=dumb serve strat"));
    assert!(!has_colour("serve -h | cat"));
    assert!(!has_colour("serve strat 2>&1 | cat"));
}

#[test]
#[ignore = "needs script"]
fn help_fits_the_terminal() {
    let unwrapped = |text: &str| text.split_whitespace().collect::<String>();
    let wide = without_colour(&shown(200, "serve start -h"));
    assert!(wide.lines().any(|line| line.len() > 80));
    for (columns, widest) in [(200, 100), (60, 60), (45, 45), (36, 36), (1, 36), (0, 80)] {
        let help = without_colour(&shown(columns, "serve start -h"));
        assert!(help.lines().all(|line| line.len() <= widest), "at {columns}:\n{help}");
        assert_eq!(unwrapped(&help), unwrapped(&wide));
    }
}

#[test]
#[ignore = "needs script"]
fn help_in_a_pipe_fits_the_terminal_too() {
    assert_eq!(shown(50, "serve start -h | cat"), without_colour(&shown(50, "serve start -h")));
    assert_eq!(shown(90, "COLUMNS=50 serve start -h"), shown(50, "serve start -h"));
    for columns in ["0", "wide", ""] {
        assert_eq!(shown(50, &format!("COLUMNS={columns} serve -h")), shown(50, "serve -h"));
    }
}

#[test]
fn no_line_of_help_is_wider_than_the_page_unless_one_word_is() {
    let pieces = ["a", "of", "word", "--dry-run", "日本語の説明。", "größe", "\x1b[1mbold\x1b[0m"];
    let rare = ["\n", "\n  - ", "\n      ", "  ", "/a/path/of/twenty-six/bytes "];
    let (mut random, wordy) = (fastrand::Rng::with_seed(5), program("tests/programs/wordy.rs"));
    let width = |line: &str| line.chars().map(|it| 1 + usize::from(it > '\u{3000}')).sum::<usize>();
    for _ in 0..150 {
        let mut text = |most| -> String {
            let mut piece = |_| match random.u8(..10) {
                0 if most > 9 => rare[random.usize(..rare.len())].to_owned(),
                _ => format!("{} ", pieces[random.usize(..pieces.len())]),
            };
            (0..most).map(&mut piece).collect()
        };
        let texts = [("A", text(40)), ("B", text(12)), ("C", text(25)), ("D", text(6))];
        let texts = texts.map(|(name, text)| match name {
            "D" => (name, without_colour(&text)),
            _ => (name, text),
        });
        let help = |columns: usize| {
            let mut command = command(&wordy, "--help");
            without_colour(
                &run(command.envs(texts.clone()).env("COLUMNS", columns.to_string())).out,
            )
        };
        let columns = random.usize(30..100);
        let (narrow, wide) = (help(columns), help(100));
        assert!(narrow.lines().all(|line| width(line) <= columns), "at {columns}:\n{narrow}");
        assert!(
            narrow.contains("Usage:")
                && narrow
                    .split_whitespace()
                    .flat_map(str::chars)
                    .eq(wide.split_whitespace().flat_map(str::chars))
        );
    }
}

#[test]
fn columns_line_up_and_wrap_by_display_width() {
    let cli = argkey::parser("demo")
        .no_help()
        .flag::<'_', name!("größe")>("Accents")
        .named::<'_', name!("a"), str>(
            "日本語の説明 日本語の説明 日本語の説明 日本語の説明 日本語の説明 日本語",
        )
        .value_name("名前")
        .named::<'_', name!("b"), str>("Emoji")
        .value_name("🦀");
    let expected = "\
Usage: demo [OPTIONS]

Options:
  --größe     Accents
  --a <名前>  日本語の説明 日本語の説明 日本語の説明 日本語の説明 日本語の説明
              日本語
  --b <🦀>    Emoji
";
    assert_eq!(cli.help().to_string(), expected);
}
