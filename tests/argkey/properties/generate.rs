//! Seeded command lines, of which some are right and most are nearly right.

use std::panic::{self, AssertUnwindSafe};
use std::sync::LazyLock;

use fastrand::Rng;

use super::laws::Case;
use super::parsers::AWKWARD;
use super::subject::{SUBJECTS, Subject, dialect};

/// The seeds to try. `ARGKEY_CASES` sets how many, for a longer search.
pub fn seeds() -> impl Iterator<Item = Rng> {
    let count = std::env::var("ARGKEY_CASES").map_or(2000, |count| count.parse().unwrap());
    (0..count).map(Rng::with_seed)
}

/// Checks a law on generated cases. A failure is cut down to the words that it needs.
pub fn check(law: fn(&Case)) {
    let holds = |case: &Case| panic::catch_unwind(AssertUnwindSafe(|| law(case))).is_ok();
    let Some(mut case) = cases().find(|case| !holds(case)) else { return };
    for index in (0..case.words.len()).rev() {
        let word = case.words.remove(index);
        if holds(&case) {
            case.words.insert(index, word);
        }
    }
    assert!(holds(&case), "the failure above is for {case}");
}

fn cases() -> impl Iterator<Item = Case> {
    static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| seeds().map(case).collect());
    CASES.iter().cloned()
}

fn case(mut rng: Rng) -> Case {
    let subject = rng.choice(&SUBJECTS).unwrap();
    let mut case = Case { subject, dialect: dialect(rng.u32(..)), words: Vec::new() };
    // A long line of random words is nearly always refused, so most words are taken only if
    // no word is at fault with them.
    for _ in 0..rng.usize(..20) {
        let len = case.words.len();
        case.words
            .extend((0..*rng.choice(&[1, 1, 2, 3]).unwrap()).map(|_| word(&mut rng, subject)));
        let wrong = (subject.blames)(case.dialect.unwrap_or_default(), &case.words);
        if wrong && rng.u8(..24) > 0 {
            case.words.truncate(len);
        }
    }
    case
}

fn word(rng: &mut Rng, subject: &Subject) -> Vec<u8> {
    let source = if rng.u8(..3) == 0 { AWKWARD } else { subject.vocabulary };
    let mut word = rng.choice(source.split(' ').collect::<Vec<_>>()).unwrap().as_bytes().to_vec();
    match rng.u8(..24) {
        0 => word.truncate(rng.usize(..=word.len())),
        1 => word.insert(rng.usize(..=word.len()), rng.u8(1..)),
        2 => word.insert(rng.usize(..=word.len()), *rng.choice(b"-=,:'\"\\ \n").unwrap()),
        3 => word.extend(self::word(rng, subject).iter().skip_while(|byte| **byte == b'-')),
        4 => word.make_ascii_uppercase(),
        5 | 6 => {
            let dashes = word.iter().take_while(|byte| **byte == b'-').count();
            word.splice(..dashes, rng.choice(["", "-", "--", "/", "+"]).unwrap().bytes());
        }
        _ => {}
    }
    word
}

#[test]
fn each_parser_accepts_many_of_the_lines_and_refuses_many() {
    let mut counts = std::collections::BTreeMap::<_, usize>::new();
    for case in cases().filter(|case| case.words.len() > 1) {
        *counts.entry((case.subject.name, case.outcome().is_ok())).or_default() += 1;
    }
    assert_eq!(counts.len(), 2 * SUBJECTS.len(), "{counts:?}");
    assert!(counts.values().all(|count| count * 100 > seeds().count()), "{counts:?}");
}
