//! Declarations as people save them.

use std::fs;

use serde_json::json;

use super::{ARGKEY, command, ended, folder, values_of};

const SCRIPT: &str =
    "#: flag -l --loud \"Shout\"\n#: named --who str \"Whom\" default=\"Zoë B\"\necho\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_gives_the_same_values() {
    let file = folder("saved").join("script");
    let marked = format!("\u{feff}{SCRIPT}");
    let ways: [Vec<u8>; 11] = [
        SCRIPT.replace('\n', "\r\n").into(),
        SCRIPT.replace('\n', "\r").into(),
        SCRIPT.replace('\n', " \t# a remark\n").into(),
        SCRIPT.replace("#: ", " \t #:\t").replace(" -", "\t-").into(),
        SCRIPT.replace("#: ", "\u{a0}#:").replace(" -", "\u{a0}-").into(),
        SCRIPT.replace("\necho\n", "\x1a").into(),
        format!("#::::::\n#:\n{SCRIPT}").into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        [SCRIPT.as_bytes(), b"# Z\xf6e\nexit\n\x1f\x8b\0\0\xff"].concat(),
    ];
    for way in ways {
        fs::write(&file, &way).unwrap();
        let values = values_of(command(ARGKEY).arg("json").arg(&file).arg("-l"));
        assert_eq!(values, json!({"loud": true, "who": "Zoë B"}), "{}", way.escape_ascii());
    }
}

#[test]
fn an_encoding_is_not_guessed() {
    let file = folder("encodings").join("script");
    let latin: Vec<_> = SCRIPT.chars().map(|letter| letter as u8).collect();
    for (bytes, problem) in [
        (latin, "script:2: the byte '\\x"),
        (utf16(SCRIPT, u16::to_le_bytes), "UTF-16 without a byte-order mark"),
    ] {
        fs::write(&file, bytes).unwrap();
        let error = ended(command(ARGKEY).arg("check").arg(&file)).error;
        assert!(error.contains(problem) && error.ends_with("tip: save it as UTF-8\n"), "{error}");
    }
}
