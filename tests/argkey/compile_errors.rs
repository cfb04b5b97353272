//! The programs in `ui-tests/`, none of which may compile.
//!
//! Each `//~ text` comment is about the line of code above it. The compiler must give exactly one
//! error, on that line, and the text must be in what it prints. The texts are argkey's own words or
//! type names, so a compiler that words its notes differently still passes.
//!
//! A program whose chain is written in `main` is tried a second time, with the chain moved into
//! `declare!`. There a `//~ declared: text` comment takes the place of the others, since a constant
//! can find a mistake earlier and spell its key. And a third time in a large call of `declare!`, whose
//! items have types of their own; there a `//~ large: text` comment comes first.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::support::{Scratch, root};

const DECLARED: &str = "declared: ";
const LARGE: &str = "large: ";
const PADDING: &str = "#[allow(dead_code)] const PADDING = argkey::group(\"\")";
const MOVED: &str = "declare! { const MOVED =";
/// How long an error may be, with the compiler's notes.
const LONGEST: usize = 3_000;

fn sources(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    entries.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

/// The errors of each program, by its name.
fn errors(name: &str, subcommand: &str, sources: &[PathBuf]) -> BTreeMap<String, Vec<Value>> {
    let mut cargo = Scratch::new(name, sources).cargo(subcommand);
    let output = cargo.args(["--bins", "--keep-going", "--message-format=json"]).output().unwrap();
    let mut errors = BTreeMap::<_, Vec<_>>::new();
    for line in String::from_utf8(output.stdout).unwrap().lines() {
        let record: Value = serde_json::from_str(line).unwrap();
        let message = &record["message"];
        if message["level"] == "error"
            && message["spans"].as_array().is_some_and(|spans| !spans.is_empty())
        {
            let name = record["target"]["name"].as_str().unwrap().to_owned();
            errors.entry(name).or_default().push(message.clone());
        }
    }
    assert!(!errors.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    errors
}

/// The file and line that an error points at, outside any macro.
fn place(error: &Value) -> (PathBuf, u64) {
    let spans = error["spans"].as_array().unwrap();
    let mut span = spans.iter().find(|span| span["is_primary"] == true).unwrap();
    while !span["expansion"].is_null() {
        span = &span["expansion"]["span"];
    }
    (span["file_name"].as_str().unwrap().into(), span["line_start"].as_u64().unwrap())
}

/// What is wrong with a program's errors, if anything.
fn fault(source: &Path, errors: &[Value], at_users_line: bool) -> Option<String> {
    let text = fs::read_to_string(source).unwrap();
    let marks = text
        .lines()
        .zip(1_u64..)
        .scan(0, |code, (line, number)| {
            let mark = line.trim().strip_prefix("//~ ");
            *code = if mark.is_some() { *code } else { number };
            Some(mark.map(|text| (text, *code)))
        })
        .flatten();
    let marks: Vec<_> = marks.collect();
    let with = |prefix: &str| -> Vec<_> {
        marks.iter().filter_map(|(text, line)| Some((text.strip_prefix(prefix)?, *line))).collect()
    };
    let marks = match (with(LARGE), with(DECLARED)) {
        (own, _) if text.contains(PADDING) && !own.is_empty() => own,
        (_, own) if text.contains(MOVED) && !own.is_empty() => own,
        _ => with("")
            .into_iter()
            .filter(|(text, _)| !text.starts_with(LARGE) && !text.starts_with(DECLARED))
            .collect(),
    };
    let all: String = errors.iter().map(|error| error["rendered"].as_str().unwrap()).collect();
    // The compiler may quote the comment itself.
    let printed: String = all.lines().filter(|line| !line.contains("//~")).collect();
    let fault = match (errors, marks.first()) {
        (_, None) => "has no `//~` comment".into(),
        ([error], Some((_, line))) if at_users_line && place(error) != (source.into(), *line) => {
            format!("has its error at {:?}, not on line {line}", place(error))
        }
        ([_], _) if at_users_line && printed.len() > LONGEST => {
            format!("has an error of {} bytes", printed.len())
        }
        ([_], _) => {
            format!("lacks {:?}", marks.iter().find(|(text, _)| !printed.contains(text))?.0)
        }
        _ => format!("has {} errors", errors.len()),
    };
    Some(format!("{} {fault}:\n{all}", source.display()))
}

fn check(name: &str, sources: &[PathBuf], subcommand: &str) {
    let errors = errors(name, subcommand, sources);
    let faults = sources.iter().filter_map(|source| {
        let own = errors.get(source.file_stem().unwrap().to_str().unwrap());
        fault(source, own.map_or(&[], Vec::as_slice), subcommand == "check")
    });
    let faults: Vec<_> = faults.collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// A copy of a program with its chain inside `declare!`, and every line where it was.
fn declared(source: &Path, large: bool) -> Option<PathBuf> {
    let text = fs::read_to_string(source).unwrap();
    if text.contains("// Inside `declare!` this compiles.") {
        return None;
    }
    let (before, chain) = text.split_once("let args = argkey::")?;
    let (chain, after) = chain.split_once(".parse_or_exit();")?;
    let flags: String = ('A'..='Q').map(|key| format!(".flag::<'{key}', ()>(\"\")")).collect();
    let padded = format!(
        "macro_rules! padded_declare {{ ($($item:tt)*) => {{ argkey::declare! {{ $($item)* {PADDING}{flags}; }} }} }} "
    );
    let (form, first, path) =
        if large { ("large", &*padded, "padded_") } else { ("declared", "", "argkey::") };
    let moved = format!(
        "{first}{before}{path}{MOVED} argkey::{chain}; }} let args = MOVED.parse_or_exit();{after}"
    );
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui-declared");
    let copy = folder.join(format!("{form}_{}", source.file_name()?.to_str()?));
    fs::create_dir_all(folder).unwrap();
    fs::write(&copy, moved).unwrap();
    Some(copy)
}

#[test]
fn each_misuse_is_one_error_at_the_users_line() {
    check("ui-check", &sources("ui-tests"), "check");
}

#[test]
fn each_misuse_is_one_error_at_its_call_inside_declare_too() {
    let both = |source: &PathBuf| [declared(source, false), declared(source, true)];
    let copies: Vec<_> = sources("ui-tests").iter().flat_map(both).flatten().collect();
    assert!(copies.len() > 160, "{copies:?}");
    check("ui-declared", &copies, "check");
}

#[cfg(feature = "terminal")]
#[test]
fn so_is_each_misuse_of_colour() {
    let inline = sources("ui-tests/terminal");
    let copies = inline.iter().flat_map(|source| [declared(source, false), declared(source, true)]);
    check("ui-terminal", &[copies.flatten().collect(), inline.clone()].concat(), "check");
}

/// These are found when constants are evaluated, which `cargo check` leaves out.
#[test]
fn the_rest_stop_a_build() {
    check("ui-build", &sources("ui-tests/build"), "build");
}
