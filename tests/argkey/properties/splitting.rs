//! The plain start of a line is split apart from the rest, and must give what the rules would.

use argkey::{Quoting, split};

#[test]
fn a_leading_blank_changes_no_word_and_moves_an_error_by_one() {
    let pieces = [
        "a",
        "-é",
        "long-enough-for-a-block",
        " ",
        " ",
        " ",
        "\t",
        "'",
        "\"",
        "\\",
        "#",
        "\r",
        "\n",
        "\0",
    ];
    let outcome = |mut text: Vec<u8>, quoting, shift| match split(&mut text, quoting) {
        Ok(words) => Ok(words.map(<[u8]>::to_vec).collect::<Vec<_>>()),
        Err(error) => Err((error.kind(), error.index(), error.position().unwrap() + shift)),
    };
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..20_000 {
        let kinds = random.usize(4..=pieces.len());
        let mut text: String =
            (0..random.usize(..12)).map(|_| pieces[random.usize(..kinds)]).collect();
        text += random.choice(["", "", "\n", "\r", "\r\n"]).unwrap();
        for quoting in [Quoting::Posix, Quoting::Windows] {
            // After a leading blank, every byte goes through the rules.
            let by_rules = outcome(format!(" {text}").into(), quoting, 0);
            assert_eq!(outcome(text.clone().into(), quoting, 1), by_rules, "{text:?}");
        }
    }
}
