//! An error's index points at the word at fault.

use argkey::ErrorKind;

use super::generate::{check, seeds};
use super::laws::Case;
use super::valid::Valid;

#[test]
fn an_index_is_that_of_the_word_shown() {
    check(Case::an_index_is_that_of_the_word_shown);
}

/// A phrase whose last word is wrong.
fn mistake(valid: &mut Valid) -> (Vec<String>, ErrorKind) {
    let long = valid.spelling.long;
    match valid.rng.u8(..8) {
        0 => (vec![format!("{long}zebra")], ErrorKind::UnknownOption),
        1 => (vec![format!("{long}all=yes")], ErrorKind::UnexpectedValue),
        2 => (vec![format!("{long}span"), "1".into(), "far".into()], ErrorKind::InvalidValue),
        3 => (valid.phrase('n', "number", "12x".into()), ErrorKind::InvalidValue),
        4 => (valid.phrase('p', "port", "1024".into()), ErrorKind::OutOfRange),
        5 => (valid.phrase('d', "data", "1,x,3".into()), ErrorKind::InvalidValue),
        6 => (valid.phrase('k', "key", "a=256".into()), ErrorKind::OutOfRange),
        _ => (valid.phrase('m', "mode", "idle".into()), ErrorKind::InvalidChoice),
    }
}

#[test]
fn a_mistake_planted_in_a_right_line_is_found() {
    for mut valid in seeds().map(Valid::new) {
        let (phrase, kind) = mistake(&mut valid);
        let place = valid.rng.usize(..=valid.phrases.len());
        valid.phrases.insert(place, phrase);
        let index = valid.phrases[..=place].iter().flatten().count() - 1;

        let case = valid.case();
        let found = case.outcome().err().map(|refusal| (refusal.kind, refusal.index));
        assert_eq!(found, Some((kind, Some(index))), "{case}");
    }
}
