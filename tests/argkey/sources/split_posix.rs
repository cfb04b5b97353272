//! Splitting text as a POSIX shell does.

use argkey::{Quoting, split};

fn words(text: &str) -> Option<Vec<String>> {
    let mut text = text.as_bytes().to_vec();
    let words = split(&mut text, Quoting::Posix).ok()?;
    Some(words.map(|word| String::from_utf8(word.to_vec()).unwrap()).collect())
}

#[track_caller]
fn check(text: &str, expected: &[&str]) {
    assert_eq!(words(text).unwrap(), expected);
}

#[test]
fn a_backslash_escapes_anything_bare_little_in_double_quotes_and_nothing_in_single_ones() {
    check(r#"\a\ \'\"\\\#"#, &[r#"a '"\#"#]);
    check(r#""\a\$\`\"\\\'""#, &[r#"\a$`"\\'"#]);
    check(r"'\a\\\'", &[r"\a\\\"]);
}

#[test]
fn nothing_is_expanded() {
    check("$A ~ * `b` c;d|e >f", &["$A", "~", "*", "`b`", "c;d|e", ">f"]);
}

#[test]
fn text_may_have_several_lines() {
    check("a # it's\nb#c\r\n#d\re \\\r\n f", &["a", "b#c", "e", "f"]);
}

/// A backslash and a line break between words vanish, as in `sh`. `shlex` takes them for the start
/// of a word, so such text is left out of the comparison below.
#[test]
fn a_joined_line_starts_no_word() {
    check("a \\\n b \\\n# c", &["a", "b"]);
}

#[test]
fn it_agrees_with_shlex() {
    let pieces = ["a", "é", " ", " ", "\t", "\n", "'", "\"", "\\", "#", "$", "`"];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..50_000 {
        let text: String = (0..rng.usize(..12)).map(|_| rng.choice(pieces).unwrap()).collect();
        if !text
            .split([' ', '\t'])
            .flat_map(|word| word.split_inclusive('\n'))
            .any(|word| word == "\\\n")
        {
            assert_eq!(words(&text), shlex::split(&text), "{text:?}");
        }
    }
}

#[test]
fn what_shlex_quotes_comes_back() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..5000 {
        let original: Vec<Vec<u8>> = (0..rng.usize(..4))
            .map(|_| (0..rng.usize(..6)).map(|_| rng.u8(1..)).collect())
            .collect();
        let mut text = shlex::bytes::try_join(original.iter().map(Vec::as_slice)).unwrap();
        assert_eq!(split(&mut text, Quoting::Posix).unwrap().collect::<Vec<_>>(), original);
    }
}
