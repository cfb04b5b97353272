//! An argument file gives the same words however it was saved, or says why it cannot.

use super::folder::{reads, refuses};

const TEXT: &str = "--name 'größe 語'\n\n# 🙂\n🙂.txt\n";
const WORDS: &[&str] = &["--name", "größe 語", "🙂.txt"];

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn marked_encodings_and_all_line_ends_read_as_the_clean_file() {
    for end in ["\n", "\r\n", "\r", "\r\r\n", " \t\n"] {
        let text = TEXT.replace('\n', end);
        let marked = format!("\u{feff}{text}");
        reads(&text, WORDS);
        reads(text.trim_end(), WORDS);
        reads(&marked, WORDS);
        reads(utf16(&marked, u16::to_le_bytes), WORDS);
        reads(utf16(&marked, u16::to_be_bytes), WORDS);
    }
}

#[test]
fn marks_that_tools_leave_are_no_part_of_a_word() {
    reads("\u{feff}", &[]);
    reads(b"\xff\xfe", &[]);
    reads("\u{feff}\u{feff}# one\na\n\u{feff}# two\nb\n", &["a", "b"]);
    reads("a\r\n\x1a", &["a"]);
}

#[test]
fn an_encoding_is_never_guessed() {
    let advice = "save the file as UTF-8";
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let cause = "this looks like UTF-16 without a byte-order mark";
        refuses(utf16(TEXT, bytes), &format!(": {cause}; {advice}"));
    }
    for bytes in [u32::to_le_bytes, u32::to_be_bytes] {
        let text: Vec<_> = "\u{feff}-a".chars().map(u32::from).flat_map(bytes).collect();
        refuses(text, &format!(": UTF-32 is not read; {advice}"));
    }
    refuses(
        b"-a\r\n-b\r\ncaf\xe9\r\n",
        &format!(r", line 3: the byte \xe9 is not UTF-8; {advice}"),
    );
    refuses(b"-a\r\xe9", &format!(r", line 2: the byte \xe9 is not UTF-8; {advice}"));
}

#[test]
fn a_nul_is_refused() {
    let cause = "a NUL byte, as in binary data or unmarked UTF-16; save the file as UTF-8";
    refuses("one\ntwo\0three\0", &format!(", line 2: {cause}"));
    refuses(
        [b"-a\n".to_vec(), utf16("-é", u16::to_le_bytes)].concat(),
        &format!(", line 2: {cause}"),
    );
    refuses(utf16("\u{feff}a\n\0", u16::to_be_bytes), &format!(", line 2: {cause}"));
}

#[test]
fn broken_utf16_is_refused() {
    refuses(
        b"\xff\xfea\0\n\0b",
        ", line 2: the UTF-16 text ends inside a character; save the file as UTF-8",
    );
    refuses(
        b"\xff\xfea\0\x00\xd8b\0",
        ", line 1: half of a UTF-16 surrogate pair; save the file as UTF-8",
    );
}
