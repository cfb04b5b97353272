//! Any bytes as two argument files, `a` and `b`, parted by the first byte 0xFD.
#![no_main]

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::{env, fs, process};

use argkey::{ErrorKind, OwnedError, expand_argument_files};

/// A folder for the two files, beside the fuzzer's own program.
static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = env::current_exe().unwrap().with_file_name(format!("files-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    folder
});

fn expand(bytes: &[u8]) -> Result<Vec<OsString>, OwnedError> {
    fs::write(FOLDER.join("a"), bytes).unwrap();
    expand_argument_files([format!("@{}", FOLDER.join("a").display())])
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    // Without a separator, no name leads out of the folder.
    if input.contains(&b'/') {
        return;
    }
    let mut files = input.splitn(2, |byte| *byte == 0xfd);
    let first = files.next().unwrap_or_default();
    fs::write(FOLDER.join("b"), files.next().unwrap_or_default()).unwrap();

    match (expand(first), std::str::from_utf8(first)) {
        (Err(error), _) => {
            let message = error.to_string();
            assert_eq!(error.kind(), ErrorKind::ArgumentFile);
            assert!(message.starts_with("argument file '") && !message.contains(char::is_control));
        }
        (Ok(words), Ok(text)) => {
            let saved = format!("\u{feff}{}", text.replace('\n', "\r\n"));
            let saved: Vec<_> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
            assert_eq!(expand(&saved), Ok(words));
        }
        (Ok(_), Err(_)) => assert!(matches!(first, [0xff, 0xfe, ..] | [0xfe, 0xff, ..])),
    }
});
