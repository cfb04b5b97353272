//! A word is data: seeded words come back unchanged through each real interpreter.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use super::interpreters::{Interpreter, in_each_interpreter, traces};

/// What words are made of. Those that would run make a file whose name starts with `ran`.
#[rustfmt::skip]
const PIECES: &[&[u8]] = &[
    b"a", b"0", b"7", b" ", b"  ", b"\t", b"\n", b"\n\n", b"\r", b"\r\n", b"'", b"''", b"\"", b"\\", b"\\\\",
    b"\\n", b"\\'", b"\\\n", b"!", b"!!", b"!$", b"^a^b", b"*", b"?", b"[a-z]", b"{a,b}", b"{", b"}", b"(", b")",
    b"~", b"~root", b"#", b"%s", b"&", b";", b"|", b"<", b">ran", b"2>ran", b"=", b"a=b", b":", b",", b"-", b"--", b"-n",
    b"--help", b"$", b"$HOME", b"${x}", b"$'", b"@ARGV", b"@{[`touch ran`]}", b"$(touch ran)", b"`touch ran`",
    b"`{touch ran}", b"(touch ran)", b"[exec touch ran]", b"';touch ran;'", b"\";system(\"touch ran\");\"",
    b"a[$(touch ran)]", b"${argkey_line_break:q}", b"\x01", b"\x02", b"\x1a", b"\x1b[0m", b"\x7f",
    "é".as_bytes(), "日本".as_bytes(), "\u{a0}".as_bytes(), "\u{feff}".as_bytes(), "\u{f600}".as_bytes(), "\u{fdd0}".as_bytes(),
    b"\x80", b"\x81", b"\x83", b"\x88", b"\xa0", b"\xc3", b"\xe2\x82", b"\xff", b"\xbf\\", b"\xe3'",
];

fn check(interpreter: &Interpreter, folder: &Path, locale: &str, words: &[Vec<u8>]) {
    // What awk refuses as its own arguments has a test of its own.
    let replaces = interpreter.language != "awk";
    let declaration = format!(
        "#: positional one str \"One\"\n#: positional list path \"More\" many {}",
        if replaces { "as_arguments" } else { "" }
    );
    let mut script = interpreter.script(folder, "script", &declaration);
    script.env("LC_ALL", locale).arg("--").args(words.iter().map(|word| OsStr::from_bytes(word)));
    let output = script.output().unwrap();
    let expected = words.iter().chain(words[1..].iter().filter(|_| replaces));
    let expected: Vec<_> = expected.map(|word| format!(":{}", word.escape_ascii())).collect();
    let printed = output.stdout.strip_suffix(b"\0").unwrap_or_default().split(|byte| *byte == 0);
    let printed: Vec<_> = printed.map(|word| word.escape_ascii().to_string()).collect();
    let error = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && error.is_empty(), "{locale}: {error}{expected:?}");
    for (printed, expected) in printed.iter().zip(&expected) {
        assert_eq!(printed, expected, "{locale}");
    }
    assert_eq!((printed.len(), traces(folder)), (expected.len(), vec![]));
}

in_each_interpreter!(words_come_back);

fn words_come_back(interpreter: &Interpreter, folder: &Path) {
    let mut random = fastrand::Rng::with_seed(16);
    for locale in ["C", "C.UTF-8"] {
        let is_held = |word: &Vec<u8>| {
            // Tcl has changed such a word before the script starts.
            let undecodable = locale != "C" && std::str::from_utf8(word).is_err();
            !(interpreter.is("tclsh") && undecodable
                || interpreter.is("bsd-csh") && word.contains(&b'\n'))
        };
        let bytes = (1..=u8::MAX).map(|byte| vec![byte]);
        let alone: Vec<_> =
            PIECES.iter().map(|piece| piece.to_vec()).chain(bytes).filter(is_held).collect();
        alone.chunks(90).for_each(|words| check(interpreter, folder, locale, words));
        check(interpreter, folder, locale, &[vec![]]);
        check(interpreter, folder, locale, &[vec![], vec![], b"x".repeat(3000), vec![]]);
        for _ in 0..10 {
            let word = || {
                (0..random.usize(..6))
                    .flat_map(|_| PIECES[random.usize(..PIECES.len())])
                    .copied()
                    .collect()
            };
            let words: Vec<_> = std::iter::repeat_with(word).filter(is_held).take(16).collect();
            check(interpreter, folder, locale, &words);
        }
    }
}
