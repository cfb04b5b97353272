//! Words are bytes, in whatever type they come.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use argkey::{AsWord, name};

use super::check::{fault, shown};

argkey::declare! {
    const fn cli() {
        argkey::parser("demo")
            .flag::<'x', ()>("")
            .named::<'t', name!("title"), str>("")
            .named::<'s', (), String>("")
            .named::<'c', (), char>("")
            .named::<'n', (), u8>("")
            .named::<'b', (), [u8]>("")
            .named::<'o', (), OsStr>("")
            .named::<'O', (), OsString>("")
            .named::<'p', (), Path>("")
            .named::<'P', (), PathBuf>("")
            .positional::<'w', name!("words"), str>("")
            .many()
    }
}

fn outcome<W: AsWord>(words: &[W]) -> String {
    cli().parse(words).map_or_else(|error| fault(&error), |args| shown!(args, 'x' 't' 'p' 'w'))
}

#[track_caller]
fn check_all_types(line: &str, expected: &str) {
    let texts: Vec<&str> = line.split(' ').collect();
    let outcomes = [
        outcome(&texts),
        outcome(&Vec::from_iter(texts.iter().map(|text| text.as_bytes()))),
        outcome(&Vec::from_iter(texts.iter().map(|text| text.as_bytes().to_vec()))),
        outcome(&Vec::from_iter(texts.iter().map(|text| text.to_string()))),
        outcome(&Vec::from_iter(texts.iter().map(OsStr::new))),
        outcome(&Vec::from_iter(texts.iter().map(OsString::from))),
    ];
    assert_eq!(outcomes, [expected; 6]);
}

#[track_caller]
fn check(words: &[&[u8]], expected: &str) {
    assert_eq!(outcome(words), expected);
}

#[test]
fn every_slice_type_gives_the_same_result() {
    check_all_types("a b", "w=[a, b]");
    check_all_types("é -xtü --title=größe b -p 日本 -- -c", "x t=größe p=日本 w=[é, b, -c]");
    check_all_types("a -n 256", "OutOfRange@2 '256' -n");
}

#[test]
fn an_unknown_short_key_is_a_whole_character() {
    check_all_types("-é", "UnknownOption@0 'é'");
    check_all_types("-x日本", "UnknownOption@0 '日'");
    check_all_types("-🦀x", "UnknownOption@0 '🦀'");
    check(&[b"-\xe9x"], "UnknownOption@0 '\u{fffd}'");
    check(&[b"-x\xf0"], "UnknownOption@0 '\u{fffd}'");
}

#[test]
fn text_must_be_utf8_and_the_error_names_the_parameter() {
    check(&[b"-t", b"caf\xe9"], "InvalidUtf8@1 'caf\u{fffd}' --title");
    check(&[b"-s\xe9"], "InvalidUtf8@0 '\u{fffd}' -s");
    check(&[b"-c\xe9"], "InvalidUtf8@0 '\u{fffd}' -c");
    check(&[b"a", b"\xe9", b"b"], "InvalidUtf8@1 '\u{fffd}' <WORDS>");
    check(&[b"-n\xe9"], "InvalidValue@0 '\u{fffd}' -n");
    check(&[b"--titl\xe9"], "UnknownOption@0 'titl\u{fffd}'");
}

#[test]
fn bytes_come_back_unchanged() {
    let words: [&[u8]; 1] = [b"-b=\xff\0\xe9"];
    assert_eq!(cli().parse(&words).unwrap().get::<'b'>(), Some(&b"\xff\0\xe9"[..]));
}

#[cfg(unix)]
#[test]
fn a_path_need_not_be_utf8() {
    use std::os::unix::ffi::OsStrExt;

    let name = OsStr::from_bytes(b"caf\xe9");
    let words = [&b"-ocaf\xe9"[..], b"-O=caf\xe9", b"-p", b"caf\xe9", b"-xPcaf\xe9"];
    let os_words = words.map(OsStr::from_bytes);
    for args in [cli().parse(&words).unwrap(), cli().parse(&os_words).unwrap()] {
        assert_eq!((args.get::<'o'>(), args.get::<'O'>()), (Some(name), Some(name.into())));
        assert_eq!(
            (args.get::<'p'>(), args.get::<'P'>()),
            (Some(name.as_ref()), Some(name.into()))
        );
    }
}

#[test]
fn borrowed_values_point_into_the_words() {
    let words = [String::from("--title=abc"), String::from("def")];
    let args = cli().parse(&words).unwrap();
    assert!(std::ptr::eq(args.get::<'t'>().unwrap(), &words[0][8..]));
    assert!(std::ptr::eq(args.get::<'w'>().next().unwrap(), words[1].as_str()));
}
