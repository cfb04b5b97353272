//! The manual page and the Markdown reference.

use std::fs;
use std::path::Path;
use std::process::Command;

use argkey::{Dialect, command as subcommand, name};

use super::process::{command, out, run};
use super::tool::{pack, tag, vc};
use crate::support::program;

fn documented(line: &str) -> Command {
    let mut command = command(program("tests/programs/documented.rs"), line);
    command.env("SOURCE_DATE_EPOCH", "0");
    command
}

#[test]
fn the_page() {
    assert_eq!(out(&mut documented("--manual")), include_str!("documented.1"));
    assert_eq!(out(&mut documented("-q --manual=roff")), include_str!("documented.1"));
}

#[test]
fn the_reference() {
    assert_eq!(out(&mut documented("--manual=markdown")), include_str!("documented.md"));
}

#[test]
fn another_format_is_refused() {
    let printed = run(&mut documented("--manual=pdf"));
    let message = "error: invalid value 'pdf' for '--manual': expected one of roff, markdown\n";
    assert!(printed.status == 2 && printed.error.starts_with(message), "{printed:?}");
}

#[test]
fn the_date() {
    let date = |seconds| {
        let page = out(documented("--manual").env("SOURCE_DATE_EPOCH", seconds));
        page.split('"').nth(3).unwrap().to_owned()
    };
    assert_eq!(date("951868799"), "2000-02-29");
    assert_eq!(date("1735689599"), "2024-12-31");
    assert_eq!(date("4107542400"), "2100-03-01");
    for wrong in ["soon", "-1", "18446744073709551615"] {
        let printed = run(documented("--manual").env("SOURCE_DATE_EPOCH", wrong));
        let message = format!("error: invalid value '{wrong}' in the variable SOURCE_DATE_EPOCH");
        assert_eq!((printed.status, printed.out.as_str()), (2, ""));
        assert!(printed.error.starts_with(&message), "{printed:?}");
    }
    assert!(date("").as_str() > "2025");
}

#[test]
fn options_are_spelled_by_the_dialect_and_replaced_help_changes_nothing() {
    let windows = tag().dialect(Dialect::WINDOWS).markdown_reference().to_string();
    assert!(windows.contains("- `/p, /print:<PRINT>`: Field\n"), "{windows}");
    assert_eq!(
        tag().help_text("Mine").markdown_reference().to_string(),
        tag().markdown_reference().to_string()
    );
}

#[test]
fn a_program_that_does_not_ask_holds_no_manual() {
    let holds = |source| {
        String::from_utf8_lossy(&fs::read(program(source)).unwrap()).contains("SOURCE_DATE_EPOCH")
    };
    assert!(holds("tests/programs/documented.rs") && !holds("examples/greet.rs"));
}

fn mandoc(name: &str, page: &str, arguments: &[&str]) -> String {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name).with_extension("1");
    fs::write(&path, page).unwrap();
    let printed = run(Command::new("mandoc").args(arguments).arg(path).env("LC_ALL", "C.UTF-8"));
    printed.out + &printed.error
}

#[test]
#[ignore = "needs mandoc"]
fn pages_pass_the_lint() {
    let bare = argkey::parser("bare").no_help().command(subcommand::<name!("x")>(""));
    for page in [
        out(&mut documented("--manual")),
        pack().manual_page().to_string(),
        vc().manual_page().to_string(),
        bare.manual_page().to_string(),
        tag().about("Café").manual_page().to_string(),
    ] {
        assert_eq!(mandoc("linted", &page, &["-Tlint"]), "", "{page}");
    }
}

#[test]
#[ignore = "needs mandoc"]
fn text_is_shown_as_it_was_written() {
    let shown = mandoc("shown", &out(&mut documented("--manual")), &["-Tutf8", "-Owidth=200"]);
    // Bold and underlined letters are struck twice, with a backspace between.
    let shown = shown.chars().fold(String::new(), |mut plain, letter| {
        if letter == '\x08' {
            plain.pop();
        } else {
            plain.push(letter);
        }
        plain
    });
    for text in [
        "documented - .config is read first",
        "'Quoted' C:\\new \\fB ~^`\"",
        "  1. größe 日本",
        "at a dot: .hidden",
        "\"ODD\" ONES",
        "'Safe', and *slow*",
        "documented 2.0-\"rc\"",
    ] {
        assert!(shown.contains(text), "no {text:?} in\n{shown}");
    }
}

#[test]
#[ignore = "needs man-db"]
fn whatis_gets_the_description_as_it_was_written() {
    for (about, indexed) in
        [("Café's 日本 \"a-b\"", "Café's 日本 \"a-b\""), ("", "manual page for tag")]
    {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("indexed.1");
        fs::write(&path, tag().about(about).manual_page().to_string()).unwrap();
        let entry = out(Command::new("lexgrog").arg(path).env("LC_ALL", "C.UTF-8"));
        assert!(entry.ends_with(&format!(": \"tag - {indexed}\"\n")), "{entry}");
    }
}
