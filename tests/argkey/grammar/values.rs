//! Each value type: what it accepts, and why it refuses the rest.

use std::ffi::{OsStr, OsString};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::num::NonZero;
use std::path::{Path, PathBuf};

use argkey::{Abbreviated, FromWord, KeyValue, Parsed, Word};

use super::check::checker;

type Reader = fn(&str) -> String;

/// A function that gives a word's value as this type, or the kind of the error and its reason.
macro_rules! reader {
    ($type:ty) => {
        |word: &str| match argkey::parser("")
            .named::<'v', (), $type>("")
            .required()
            .parse(&["-v", word])
        {
            Ok(args) => format!("{:?}", args.get::<'v'>()),
            Err(error) => format!("{:?}: {}", error.kind(), error.reason().unwrap()),
        }
    };
}

#[track_caller]
fn check(read: Reader, words: &[&str], expected: &str) {
    for word in words {
        assert_eq!(read(word), expected, "for {word:?}");
    }
}

#[test]
fn integers_take_a_sign_and_a_base() {
    let read = reader!(i32);
    check(read, &["10", "+10", "010", "0xa", "0XA", "+0o12", "0b1010", "0B1010"], "10");
    check(read, &["-255", "-0xfF", "-0O377", "-000000000000000000000255"], "-255");
    check(read, &["0", "-0", "+0", "00", "0x0"], "0");
}

#[test]
fn integers_take_nothing_else() {
    let refusal = "InvalidValue: expected an integer";
    let read = reader!(i32);
    check(read, &["", "-", "+", "--1", "+-1", " 1", "1 ", "1.0", "1e3", "1_000", "1,000"], refusal);
    check(
        read,
        &["0x", "0x-1", "0xg", "0o8", "0b2", "a", "1k", "/", ":", "0x@", "0x`", "٣"],
        refusal,
    );
    check(read, &["99999999999999999999x"], refusal);
}

/// The decimal number one further from zero. No limit of an integer type ends in 9.
fn beyond(limit: &str) -> String {
    let (head, last) = limit.split_at(limit.len() - 1);
    if limit == "0" { "-1".into() } else { format!("{head}{}", last.parse::<u8>().unwrap() + 1) }
}

#[test]
fn every_integer_type_reaches_its_limits_and_no_further() {
    macro_rules! limits {
        ($($int:ident)*) => {
            [$((reader!($int) as Reader, $int::MIN.to_string(), $int::MAX.to_string(), format!("{:#x}", $int::MAX))),*]
        };
    }
    for (read, low, high, hex) in limits!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize) {
        check(read, &[&low], &low);
        check(read, &[&high, &hex], &high);
        let outside = [beyond(&low), beyond(&high), format!("{hex}0"), "9".repeat(60)];
        let refusal = format!("OutOfRange: must be from {low} to {high}");
        check(read, &outside.each_ref().map(String::as_str), &refusal);
    }
}

#[test]
fn non_zero_integers_refuse_zero() {
    let unsigned = reader!(NonZero<u8>);
    check(unsigned, &["0xff"], "255");
    check(unsigned, &["0", "-0", "-2", "256"], "OutOfRange: must be from 1 to 255");
    let signed = reader!(NonZero<i8>);
    check(signed, &["-128"], "-128");
    check(signed, &["0"], "InvalidValue: expected an integer other than 0");
    check(signed, &["128"], "OutOfRange: must be from -128 to 127");
}

#[test]
fn floats_are_decimal_and_do_not_overflow_silently() {
    let read = reader!(f64);
    check(read, &["0.5", ".5", "+5e-1", "5E-1"], "0.5");
    check(read, &["-3e2", "-300", "-300."], "-300.0");
    check(read, &["inf", "Infinity"], "inf");
    check(read, &["nan"], "NaN");
    check(read, &["", ".", "1,5", "0x10", "1e", "1 "], "InvalidValue: expected a number");
    check(read, &["1e309", "-1e309"], "OutOfRange: must be from -1.79e308 to 1.79e308");
    let single = reader!(f32);
    check(single, &["3.4e38"], "3.4e38");
    check(single, &["3.5e38"], "OutOfRange: must be from -3.4e38 to 3.4e38");
}

#[test]
fn bools_have_four_spellings_in_any_case() {
    let read = reader!(bool);
    check(read, &["true", "yes", "on", "1", "TRUE", "Yes", "oN"], "true");
    check(read, &["false", "no", "off", "0", "False", "NO", "Off"], "false");
    let refusal = "InvalidValue: expected true/false, yes/no, on/off or 1/0";
    check(read, &["", "y", "t", "2", "01", "truee", "\x11"], refusal);
}

#[test]
fn a_char_is_one_character() {
    let read = reader!(char);
    check(read, &["a"], "'a'");
    check(read, &["🦀"], "'🦀'");
    check(read, &["", "ab", "e\u{301}"], "InvalidValue: expected one character");
}

#[test]
fn addresses_are_numeric() {
    let types: [(Reader, _, _); 6] = [
        (reader!(IpAddr), "::1", "example.org"),
        (reader!(Ipv4Addr), "192.0.2.1", "192.0.2.256"),
        (reader!(Ipv6Addr), "::1", "192.0.2.1"),
        (reader!(SocketAddr), "192.0.2.1:80", "192.0.2.1"),
        (reader!(SocketAddrV4), "192.0.2.1:80", "192.0.2.1:65536"),
        (reader!(SocketAddrV6), "[::1]:80", "::1:80"),
    ];
    for (read, good, bad) in types {
        check(read, &[good], good);
        let refusal = read(bad);
        assert!(
            refusal.starts_with("InvalidValue: expected") && refusal.contains("IP"),
            "{refusal}"
        );
    }
}

#[test]
fn text_and_paths_are_taken_as_they_are() {
    let types: [Reader; 8] = [
        reader!(str),
        reader!(&str),
        reader!(String),
        reader!(OsStr),
        reader!(OsString),
        reader!(Path),
        reader!(&Path),
        reader!(PathBuf),
    ];
    for read in types {
        check(read, &[" ./é//b "], "\" ./é//b \"");
        check(read, &[""], "\"\"");
    }
    check(reader!([u8]), &["aé"], "[97, 195, 169]");
}

#[test]
fn parsed_passes_on_the_types_own_error() {
    let read = reader!(Parsed<u8>);
    check(read, &["7"], "7");
    check(read, &["0x7"], &format!("InvalidValue: {}", "0x7".parse::<u8>().unwrap_err()));
}

argkey::choices! {
    enum Sort { Size = "size" | "sizes", Status = "status", Stat = "stat" }
}

#[test]
fn an_enum_takes_exactly_its_spellings() {
    let read = reader!(Sort);
    check(read, &["size", "sizes"], "Size");
    check(read, &["", "si", "Size"], "InvalidChoice: expected one of size, status, stat");
}

#[test]
fn an_abbreviated_enum_takes_a_prefix_of_one_variant() {
    let read = reader!(Abbreviated<Sort>);
    check(read, &["si", "size"], "Size");
    check(read, &["stat"], "Stat");
    check(read, &["statu"], "Status");
    check(read, &["", "sta", "x"], "InvalidChoice: expected one of size, status, stat");
}

#[test]
fn a_type_of_ones_own_words_its_error() {
    #[derive(Clone, Debug, PartialEq)]
    struct Pin([u8; 4]);

    impl FromWord for Pin {
        type Error = String;

        fn from_word(word: Word<'_>) -> Result<Self, String> {
            let bytes = word.as_bytes();
            bytes.try_into().map(Pin).map_err(|_| format!("has {} bytes, not 4", bytes.len()))
        }
    }

    let read = reader!(Pin);
    check(read, &["0000"], &format!("{:?}", Pin(*b"0000")));
    check(read, &["123"], "InvalidValue: has 3 bytes, not 4");
}

#[test]
fn a_pair_is_split_at_the_first_equals_sign() {
    let read = reader!(KeyValue<str, str>);
    check(read, &["a=b=c"], r#"("a", "b=c")"#);
    check(read, &["="], r#"("", "")"#);
    check(read, &["a", ""], "InvalidValue: expected KEY=VALUE");

    checker!(typed, argkey::parser("").named::<'D', (), KeyValue<Sort, u8>>(""), 'D');
    typed("-Dsize=0x10", "D=(Size, 16)");
    typed("-Dname=1", "InvalidChoice@0 'name' -D");
    typed("-D size=256", "OutOfRange@1 '256' -D");
}
