//! Each `console` block of the README and the docs, against what the examples print.

use std::fs;

use super::process::run;
use crate::support::{program, root};

/// Each `$` line of the `console` blocks in `page`, with the text under it.
fn transcripts(page: &str) -> Vec<(&str, String)> {
    let (mut found, mut lines) = (Vec::new(), page.lines());
    while lines.any(|line| line == "```console") {
        let mut block: Vec<(_, String)> = Vec::new();
        for line in lines.by_ref().take_while(|line| *line != "```") {
            match line.strip_prefix("$ ") {
                Some(typed) => block.push((typed, String::new())),
                None => {
                    block.last_mut().expect("a transcript starts with `$`").1.extend([line, "\n"])
                }
            }
        }
        found.extend(block);
    }
    found
}

/// Standard output, then standard error, of `VARIABLE=value... NAME ARGS...`. `NAME` is an example,
/// which may also be written `cargo run --example NAME --`.
fn printed(typed: &str) -> String {
    let words = shlex::split(typed).unwrap();
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    let variables: Vec<_> = words.iter().map_while(|word| word.split_once('=')).collect();
    let (name, arguments) = match &words[variables.len()..] {
        ["cargo", "run", "--example", name, "--", arguments @ ..]
        | ["cargo", "run", "-q", "--example", name, "--", arguments @ ..]
        | [name, arguments @ ..] => (name, arguments),
        [] => panic!("no program in `{typed}`"),
    };
    let source = format!("examples/{name}.rs");
    assert!(
        root().join(&source).exists(),
        "`{typed}` runs no example; mark its block `sh` or `text`"
    );
    let mut command = std::process::Command::new(program(&source));
    let printed = run(command.args(arguments).env_clear().envs(variables).current_dir(root()));
    printed.out + &printed.error
}

#[test]
fn transcripts_show_what_the_examples_print() {
    let (mut checked, mut wrong) = (0, Vec::new());
    let listing = |folder| fs::read_dir(root().join(folder)).unwrap();
    let paths = listing(".").chain(listing("docs")).map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension() == Some("md".as_ref())) {
        for (typed, shown) in transcripts(&fs::read_to_string(&path).unwrap()) {
            let printed = printed(typed);
            // A blank line may part one command from the next.
            if printed.trim_end() != shown.trim_end() {
                wrong.push(format!(
                    "{}: `{typed}` prints\n{printed}but the page has\n{shown}",
                    path.display()
                ));
            }
            checked += 1;
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(checked > 0);
}
