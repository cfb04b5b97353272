//! The process's arguments, in a program whose C code has its own plans for them.

use std::process::Command;

use crate::support::program;

fn paths(when: &str, words: &[&str]) -> String {
    let mut command = Command::new(program("tests/programs/foreign_code.rs"));
    let output = command.env_clear().env("WHEN", when).args(words).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap().trim_end().into()
}

#[test]
fn a_result_outlives_what_c_does_to_argv() {
    assert_eq!(paths("permuted", &["a", "b", "-v"]), "a b");
    assert_eq!(paths("overwritten", &["a", "", "-v", "é"]), "a  é");
}

#[test]
fn so_does_one_of_a_line_too_long_for_the_static_copy() {
    for words in [vec!["a-long-word"; 20_000], vec!["a"; 70_000]] {
        assert!(paths("overwritten", &words) == words.join(" "));
    }
}

#[test]
fn the_words_end_where_c_has_ended_them() {
    assert_eq!(paths("shortened", &["a", "b", "c"]), "a");
}

#[test]
fn a_constructor_has_the_words() {
    assert_eq!(paths("constructor", &["a", "-v", "b"]), "a b");
}

#[test]
fn threads_that_parse_at_once_get_the_same_words() {
    assert_eq!(paths("threads", &["a", "-v", "b"]), "a b");
}
