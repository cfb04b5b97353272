//! Any bytes through both splitters, `parse_line` and `LineBuffer`.
#![no_main]

use argkey::{Dialect, ErrorKind, LineBuffer, Quoting, split};

fn words(text: &[u8], quoting: Quoting) -> Option<Vec<Vec<u8>>> {
    let mut copy = text.to_vec();
    match split(&mut copy, quoting) {
        Ok(words) => Some(words.map(Vec::from).collect()),
        Err(error) => {
            assert!(error.position().unwrap() < text.len());
            assert!(!error.to_string().contains(char::is_control));
            assert_eq!(copy, text, "refused text was changed");
            None
        }
    }
}

fn check(text: &[u8], quoting: Quoting) {
    let words = words(text, quoting);
    for word in words.iter().flatten() {
        let mut rest = text.iter();
        assert!(word.iter().all(|byte| rest.any(|typed| typed == byte)), "a byte was invented");
    }

    // With no prefixes and no help, every word but `--` is bare.
    let dialect = Dialect::DEFAULT.quoting(quoting).long_prefixes(&[]).short_prefixes(&[]);
    let cli = argkey::parser("").no_help().dialect(dialect).positional::<'w', (), [u8]>("").many();
    match cli.parse_line(&mut text.to_vec()) {
        Ok(args) => {
            let mut words = words.unwrap();
            args.double_dash().map(|index| words.remove(index));
            assert_eq!(args.get::<'w'>().collect::<Vec<_>>(), words);
        }
        Err(error) => assert!(error.kind() == ErrorKind::ExtraLine || words.is_none()),
    }
    assert!(cli.complete(text, |_| {}) <= text.len());
}

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    check(text, Quoting::Posix);
    check(text, Quoting::Windows);

    let mut buffer = LineBuffer::<8>::new();
    for byte in text {
        if let Some(Ok(line)) = buffer.push(*byte) {
            assert!(!line.iter().any(|byte| b"\r\n\x08\x7f".contains(byte)));
        }
    }
});
