//! The programs in `ui-tests/`, none of which may compile.
//!
//! Each `//~ text` comment is about the line of code above it. The compiler must give exactly one
//! error, on that line, and the text must be in what it prints. The texts are argkey's own words or
//! type names, so a compiler that words its notes differently still passes.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::support::{Scratch, root};

fn sources(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    entries.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

/// The errors of each program, by its name.
fn errors(subcommand: &str, sources: &[PathBuf]) -> BTreeMap<String, Vec<Value>> {
    let mut cargo = Scratch::new(&format!("ui-{subcommand}"), sources).cargo(subcommand);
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
        .zip(0_u64..)
        .filter_map(|(line, above)| Some((line.trim().strip_prefix("//~ ")?, above)));
    let marks: Vec<_> = marks.collect();
    let all: String = errors.iter().map(|error| error["rendered"].as_str().unwrap()).collect();
    // The compiler may quote the comment itself.
    let printed: String = all.lines().filter(|line| !line.contains("//~")).collect();
    let fault = match (errors, marks.first()) {
        (_, None) => "has no `//~` comment".into(),
        ([error], Some((_, line))) if at_users_line && place(error) != (source.into(), *line) => {
            format!("has its error at {:?}, not on line {line}", place(error))
        }
        ([_], _) => {
            format!("lacks {:?}", marks.iter().find(|(text, _)| !printed.contains(text))?.0)
        }
        _ => format!("has {} errors", errors.len()),
    };
    Some(format!("{} {fault}:\n{all}", source.display()))
}

fn check(folder: &str, subcommand: &str) {
    let sources = sources(folder);
    let errors = errors(subcommand, &sources);
    let faults = sources.iter().filter_map(|source| {
        let own = errors.get(source.file_stem().unwrap().to_str().unwrap());
        fault(source, own.map_or(&[], Vec::as_slice), subcommand == "check")
    });
    let faults: Vec<_> = faults.collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_misuse_is_one_error_at_the_users_line() {
    check("ui-tests", "check");
}

/// These are found when constants are evaluated, which `cargo check` leaves out.
#[test]
fn the_rest_stop_a_build() {
    check("ui-tests/build", "build");
}
