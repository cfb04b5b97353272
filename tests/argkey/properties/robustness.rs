//! No words cause a panic, and whatever they give hangs together.

use super::generate::check;
use super::laws::Case;

#[test]
fn reports_are_clean_text() {
    check(Case::reports_are_clean_text);
}

#[test]
fn lists_agree_with_their_length_and_occurrences() {
    check(Case::lists_agree_with_their_length_and_occurrences);
}

#[test]
fn occurrences_are_in_order() {
    check(Case::occurrences_are_in_order);
}

#[test]
fn candidates_finish_the_last_word() {
    check(Case::candidates_finish_the_last_word);
}
