//! The words of a declaration that say how far a parameter reaches.

use std::fs;

use serde_json::json;

use super::{ARGKEY, call, command, ended, folder, values, values_of};

#[test]
fn a_list_ends_at_its_terminator_or_its_count() {
    let declaration = "named -x str '' many hyphen_values terminator=;\nflag -H ''
        named -p u8 '' many greedy count=2..=3\npositional rest str '' many";
    assert_eq!(
        values(declaration, "-x echo -n -- ';' -H -p 1 2 3 4"),
        json!({"x": ["echo", "-n", "--"], "H": true, "p": [1, 2, 3], "rest": ["4"]})
    );
    let short = ended(&mut call("json", declaration, "-p 1"));
    assert!(short.status == 2 && short.error.contains("from 2 to 3"), "{short:?}");
    assert_eq!(ended(&mut call("json", "named -n str '' hyphen_values=false", "-n -x")).status, 2);
}

#[test]
fn an_optional_value_follows_an_equals_sign_or_is_the_next_word() {
    let declaration =
        "named -k u8 '' implicit=1 require_equals\nflag -v ''\nnamed -j u8 '' implicit=1 next_word";
    assert_eq!(values(declaration, "-kv -j 4"), json!({"k": 1, "v": true, "j": 4}));
    assert_eq!(values(declaration, "-j -vk=2"), json!({"k": 2, "v": true, "j": 1}));
}

#[test]
fn words_are_passed_on() {
    let last = "positional own str '' many\npositional after str '' many last";
    assert_eq!(values(last, "a -- b"), json!({"own": ["a"], "after": ["b"]}));
    let verbatim = "argument_files\npositional tool str ''\npositional rest str '' many verbatim";
    assert_eq!(values(verbatim, "rm -- @x"), json!({"tool": "rm", "rest": ["--", "@x"]}));
    let external = "positional other str '' many external\ncommand own ''\nend";
    assert_eq!(values(external, "fmt -q"), json!({"command": null, "other": ["fmt", "-q"]}));
}

#[test]
fn a_subcommand_is_named_in_other_ways() {
    let declaration = "multicall\nhelp_when_empty\ndialect clap command_abbreviations
        named -t str '' many greedy\ncommand start '' ends_lists\nend";
    assert_eq!(values(declaration, "-t a start"), json!({"command": "start", "t": ["a"]}));
    assert_eq!(values(declaration, "sta")["command"], "start");
    let empty = ended(&mut call("json", declaration, ""));
    assert!(empty.status == 2 && empty.error.contains("Usage: t"), "{empty:?}");

    let file = folder("multicall").join("start");
    fs::write(&file, declaration.lines().map(|line| format!("#: {line}\n")).collect::<String>())
        .unwrap();
    assert_eq!(values_of(command(ARGKEY).arg("json").arg(file))["command"], "start");
}
