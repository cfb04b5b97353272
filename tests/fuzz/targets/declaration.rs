//! Any bytes as a script's declaration and then its words, all parted by the byte 0xFD.
//!
//! The command never frees its tables, so run this with `ASAN_OPTIONS=detect_leaks=0`.
#![no_main]

use argkey::script::rehearse;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut parts = input.split(|byte| *byte == 0xfd);
    let declaration = parts.next().unwrap_or_default();
    let words: Vec<_> = parts.collect();
    let outcome = rehearse(declaration, &words);
    if let Err(report) = &outcome {
        assert!(report.starts_with("error: ") && report.lines().count() % 2 == 0, "{report}");
        assert!(!report.contains(|letter: char| letter.is_control() && letter != '\n'), "{report}");
    }

    // Saved on Windows, it means the same.
    match std::str::from_utf8(declaration) {
        Ok(text) if !text.contains(['\r', '\0']) && !text.trim_ascii().is_empty() => {
            let saved = format!("\u{feff}{}", text.replace('\n', "\r\n"));
            assert_eq!(rehearse(saved.as_bytes(), &words), outcome);
        }
        _ => {}
    }
});
