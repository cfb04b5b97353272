//! The number of a list's values, with a delimiter and from each source.

use argkey::{Configured, Short};

use super::messages;
use crate::grammar::check::checker;

argkey::declare! {
    const CLI = argkey::parser("")
        .named::<'c', (), u8>("")
        .many()
        .greedy()
        .delimiter('·')
        .count(2..=3)
        .env("C")
        .configured("c")
        .flag::<'r', ()>("")
        .env("RESET")
        .clears::<Short<'c'>>()
        .positional::<'p', (), str>("");
}
checker!(check, CLI, 'c' 'p');
messages!(says, CLI);

#[test]
fn a_greedy_list_ends_at_its_most_items_however_many_words_hold_them() {
    check("-c 1·2·3 x", "c=[1, 2, 3] p=x");
    check("-c1·2 3 4", "c=[1, 2, 3] p=4");
    check("-c 1 2·3 4", "c=[1, 2, 3] p=4");
    says("-c 1·2 3·4", "wrong number of values for '-c': must be from 2 to 3");
}

#[test]
fn an_error_names_the_source() {
    says("$C=1", "wrong number of values for '-c' in the variable C: must be from 2 to 3");
    let error = CLI
        .parse_configured::<&str>(&[], |_| None, |_| Some(Configured::word("1", "a file")))
        .unwrap_err();
    assert_eq!(error.to_string(), "wrong number of values for '-c' in a file: must be from 2 to 3");
}

#[test]
fn a_list_that_a_variable_clears_is_not_given() {
    check("$RESET=1", "");
}
