//! Any bytes as two argument files, `a` and `b`, parted by the first byte 0xFD, in each format.
#![no_main]

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::{env, fs, process};

use argkey::{ErrorKind, FileFormat, OwnedError};

/// A folder for the two files, beside the fuzzer's own program.
static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = env::current_exe().unwrap().with_file_name(format!("files-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    folder
});

fn is_safe(message: &str) -> bool {
    message.starts_with("argument file '") && !message.contains(char::is_control)
}

fn expand(format: FileFormat, bytes: &[u8]) -> Result<Vec<OsString>, OwnedError> {
    fs::write(FOLDER.join("a"), bytes).unwrap();
    format.expand([format!("@{}", FOLDER.join("a").display())], |warning| {
        assert!(is_safe(warning), "{warning}")
    })
}

/// A word as a file of this format can always hold it. `Plain` has a test of its own for this.
fn written(format: FileFormat, word: &str) -> Option<String> {
    match format {
        FileFormat::Lines => Some(format!("{word}\n")),
        FileFormat::Gcc => Some(format!("'{}'\n", word.replace('\\', r"\\").replace('\'', r"\'"))),
        FileFormat::Msvc => {
            let parts = word
                .split('"')
                .map(|part| part.to_owned() + &part[part.trim_end_matches('\\').len()..]);
            Some(format!("\"{}\"\n", parts.collect::<Vec<_>>().join("\\\"")))
        }
        _ => None,
    }
}

fn check(format: FileFormat, bytes: &[u8]) {
    match (expand(format, bytes), std::str::from_utf8(bytes)) {
        (Err(error), _) => {
            assert!(error.kind() == ErrorKind::ArgumentFile && is_safe(&error.to_string()));
        }
        (Ok(words), Ok(text)) => {
            // To gcc a line end may be part of a word, and a CR before it is another line to `Lines`.
            let keeps_ends =
                format == FileFormat::Gcc || (format == FileFormat::Lines && text.contains('\r'));
            let saved =
                format!("\u{feff}{}", text.replace('\n', if keeps_ends { "\n" } else { "\r\n" }));
            let saved: Vec<_> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
            assert_eq!(expand(format, &saved).as_ref(), Ok(&words));

            let texts = || words.iter().map(|word| word.to_str().unwrap());
            let again: Option<String> = texts().map(|word| written(format, word)).collect();
            // These would name a file, or be taken for a byte-order mark.
            if let Some(again) = again.filter(|again| !again.contains(['@', '\u{feff}'])) {
                assert_eq!(expand(format, again.as_bytes()), Ok(words));
            }
        }
        (Ok(_), Err(_)) => assert!(matches!(bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..])),
    }
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    // Without a separator, no name leads out of the folder.
    if input.contains(&b'/') {
        return;
    }
    let mut files = input.splitn(2, |byte| *byte == 0xfd);
    let first = files.next().unwrap_or_default();
    fs::write(FOLDER.join("b"), files.next().unwrap_or_default()).unwrap();
    for format in [FileFormat::Plain, FileFormat::Lines, FileFormat::Gcc, FileFormat::Msvc] {
        check(format, first);
    }
});
