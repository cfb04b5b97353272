//! Splitting text as Microsoft's C runtime does.

use argkey::{Quoting, split};

#[track_caller]
fn check(text: &str, expected: &[&str]) {
    let mut bytes = text.as_bytes().to_vec();
    let words = split(&mut bytes, Quoting::Windows).unwrap();
    assert_eq!(
        words.map(|word| std::str::from_utf8(word).unwrap()).collect::<Vec<_>>(),
        expected,
        "{text}"
    );
}

#[test]
fn only_double_quotes_hold_a_word_together() {
    check("\"Back Room\"\tx\" \"y \"\"", &["Back Room", "x y", ""]);
    check("'a b' #c ^d %E%", &["'a", "b'", "#c", "^d", "%E%"]);
}

#[test]
fn backslashes_are_plain_unless_a_quote_follows() {
    check(r"\\host\share\ C:\ \", &[r"\\host\share\", r"C:\", r"\"]);
}

#[test]
fn before_a_quote_they_are_halved_and_an_odd_one_escapes_it() {
    check(r#"x\"y z"#, &[r#"x"y"#, "z"]);
    check(r#"x\\"y z""#, &[r"x\y z"]);
    check(r#""x\\\" y" z"#, &[r#"x\" y"#, "z"]);
    check(r#""D:\out\\" z"#, &[r"D:\out\", "z"]);
}

#[test]
fn a_doubled_quote_inside_quotes_is_one_and_leaves_them_open() {
    check(r#""say ""hi"" now" x"#, &[r#"say "hi" now"#, "x"]);
    check(r#"x""y """" z"#, &["xy", "\"", "z"]);
}

#[test]
fn the_end_of_a_line_closes_a_quote() {
    check("x \"y z", &["x", "y z"]);
    check("\"x y\r\nz \"", &["x y", "z", ""]);
}

/// The word as a program that starts another would write it.
fn quoted(word: &str) -> String {
    let pieces = word.split('"').map(|piece| {
        let backslashes = &piece[piece.trim_end_matches('\\').len()..];
        format!("{piece}{backslashes}")
    });
    format!("\"{}\"", pieces.collect::<Vec<_>>().join("\\\""))
}

#[test]
fn quoted_words_come_back() {
    let mut rng = fastrand::Rng::with_seed(1);
    let letters = ['a', 'é', ' ', '\t', '\\', '\\', '"'];
    for _ in 0..5000 {
        let words: [String; 3] =
            [(); 3].map(|()| (0..rng.usize(..6)).map(|_| rng.choice(letters).unwrap()).collect());
        let words = words.each_ref().map(String::as_str);
        check(&words.map(quoted).join(" "), &words);
    }
}
