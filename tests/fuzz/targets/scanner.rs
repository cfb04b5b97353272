//! Any words, in any dialect, against the laws that the seeded properties check.
//!
//! An input is a byte for the parser, four for the dialect, and words parted by NULs. A word of one
//! byte from 0x80 up stands for one of the parser's vocabulary, to get past the keys quickly.
#![no_main]

#[path = "../../argkey/properties/laws.rs"]
mod laws;
#[path = "../../argkey/properties/parsers.rs"]
mod parsers;
#[path = "../../argkey/properties/reading.rs"]
mod reading;
#[path = "../../argkey/properties/subject.rs"]
#[expect(dead_code, reason = "a part is only for generating lines")]
mod subject;

use laws::Case;

const LAWS: [fn(&Case); 8] = [
    Case::reports_are_clean_text,
    Case::an_index_is_that_of_the_word_shown,
    Case::lists_agree_with_their_length_and_occurrences,
    Case::occurrences_are_in_order,
    Case::leniency_changes_only_what_is_refused,
    Case::candidates_finish_the_last_word,
    Case::the_default_dialect_is_no_dialect,
    Case::every_source_gives_the_same,
];

fn case(input: &[u8]) -> Option<(Case, fn(&Case))> {
    let (&[choice, dialect @ ..], words) = input.split_first_chunk::<5>()?;
    let (choice, subjects) = (usize::from(choice), &subject::SUBJECTS);
    let subject = &subjects[choice % subjects.len()];
    let vocabulary = subject.vocabulary.split(' ').chain(parsers::AWKWARD.split(' '));
    let words = words.split(|byte| *byte == 0).map(|word| match word {
        [byte @ 0x80..=0xff] => {
            vocabulary.clone().nth(usize::from(byte - 0x80)).map_or(word, str::as_bytes)
        }
        _ => word,
    });
    let dialect = subject::dialect(u32::from_le_bytes(dialect));
    let case = Case { subject, dialect, words: words.map(Vec::from).collect() };
    Some((case, LAWS[choice / subjects.len() % LAWS.len()]))
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((case, law)) = case(input) else { return };
    // For running a find again, to see what its bytes mean.
    if std::env::var_os("ARGKEY_SHOW_CASE").is_some() {
        eprintln!("{case}");
    }
    law(&case);
});
