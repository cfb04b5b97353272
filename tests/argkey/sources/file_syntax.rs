//! How an argument file's text becomes words.

use super::folder::{reads, refuses};

#[test]
fn blanks_and_line_ends_part_words() {
    reads("-a  b\tc\n\n  \n d", &["-a", "b", "c", "d"]);
    reads("a\r\nb\rc\n\r\n", &["a", "b", "c"]);
    reads("", &[]);
    reads("10\u{a0}km", &["10\u{a0}km"]);
}

#[test]
fn quotes_hold_a_word_together() {
    reads(r#""Back Room" 'größe 2' --name="A, B"c"#, &["Back Room", "größe 2", "--name=A, Bc"]);
    reads(r#""" '' a"""#, &["", "", "a"]);
    reads(r#""it's" '"so"' "it's "'"so"'"#, &["it's", "\"so\"", "it's \"so\""]);
}

#[test]
fn nothing_is_expanded_or_rewritten() {
    reads(
        "$HOME %TEMP% ~ *.c `id` –all “a b”",
        &["$HOME", "%TEMP%", "~", "*.c", "`id`", "–all", "“a", "b”"],
    );
}

#[test]
fn a_comment_starts_only_where_a_word_could() {
    reads("# it's all\na # b \\\nc#d '#e' ''#f\r#g\rh", &["a", "c#d", "#e", "#f", "h"]);
}

#[test]
fn backslashes_stay() {
    reads(
        r"C:\new\table.txt \\host\share\x \d+",
        &[r"C:\new\table.txt", r"\\host\share\x", r"\d+"],
    );
    reads(r#""\\host\My Files\" 'D:\' "a\\""#, &[r"\\host\My Files\", r"D:\", r"a\\"]);
    reads(r"C:\ C:\out\ .\obj\ -v", &[r"C:\", r"C:\out\", r".\obj\", "-v"]);
    reads("obj\\\nbin\\ # folders\n'\\'", &[r"obj\", r"bin\", r"\"]);
    reads(r#"'a\"b' "a\'b""#, &[r#"a\"b"#, r"a\'b"]);
}

#[test]
fn a_quote_closes_on_its_line() {
    let advice = "close it on this line, or use the other kind around it";
    refuses(
        "a\r\nb \"c d\r\ne\"",
        &format!(", line 2: open quote in \"c d; {advice} (the format Gcc would read it)"),
    );
    refuses(
        "\r\rO'Brien.txt",
        &format!(
            ", line 3: open quote in O'Brien.txt; {advice} (the format Lines or Msvc would read it)"
        ),
    );
}

#[test]
fn a_shells_escapes_are_refused_rather_than_misread() {
    for word in [r#""say \"hi\"""#, r#"-DNAME=\"x\""#, r"it\'s", r"'it\'s'"] {
        let cause = "a backslash does not escape the quote";
        let advice = "use the other kind around it (the format Gcc would read it)";
        refuses(word, &format!(", line 1: {cause} in {word}; {advice}"));
    }
    refuses(
        r"-o docs/My\ File",
        r", line 1: a backslash does not escape the blank in docs/My\ File; put the word in quotes (the format Gcc would read it)",
    );
    refuses(
        "-a \\\n-b",
        ", line 1: a backslash does not join lines; leave it out, or put it in quotes",
    );
}

#[test]
fn a_message_is_safe_and_short() {
    let shown = format!("'\\x1b{}...", "x".repeat(58));
    refuses(
        format!("'\x1b{}", "x".repeat(100_000)),
        &format!(
            ", line 1: open quote in {shown}; close it on this line, or use the other kind around it \
             (the format Lines or Msvc would read it)"
        ),
    );
}

/// The word as quoted pieces, each of which ends at a quote and is wrapped in the other kind.
fn quoted(word: &str) -> String {
    let pieces = word.split_inclusive(['"', '\'']).map(|piece| match piece.ends_with('"') {
        true => format!("'{piece}'"),
        false => format!("\"{piece}\""),
    });
    pieces.reduce(|all, piece| all + &piece).unwrap_or("''".into())
}

#[test]
fn any_word_without_a_line_break_can_be_written() {
    let mut rng = fastrand::Rng::with_seed(1);
    let letters = ['a', 'é', ' ', '\t', '\\', '"', '\'', '#'];
    let words: Vec<String> = (0..5000)
        .map(|_| (0..rng.usize(..7)).map(|_| rng.choice(letters).unwrap()).collect())
        .collect();
    let text: Vec<_> = words.iter().map(|word| quoted(word)).collect();
    reads(text.join(" "), &words.iter().map(String::as_str).collect::<Vec<_>>());
}
