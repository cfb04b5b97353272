//! Gathering a console's bytes into lines.

use argkey::LineBuffer;

const TOO_LONG: &str = "the line is longer than 4 bytes";

/// Checks each line, or error, that these bytes give.
#[track_caller]
fn check(typed: &str, expected: &[&str]) {
    let mut buffer = LineBuffer::<4>::new();
    let lines = typed.bytes().filter_map(|byte| match buffer.push(byte)? {
        Ok(line) => Some(String::from_utf8(line.to_vec()).unwrap()),
        Err(error) => Some(error.to_string()),
    });
    assert_eq!(lines.collect::<Vec<_>>(), expected);
}

#[test]
fn cr_lf_and_both_each_end_one_line() {
    check("a\rb\nc\r\nd", &["a", "b", "c"]);
    check("\r\r\n\n\n\r", &["", "", "", "", ""]);
}

#[test]
fn a_line_may_fill_the_buffer() {
    check("abcd\r\n", &["abcd"]);
}

#[test]
fn no_part_of_a_longer_line_is_given() {
    check("abcde\r\nok\n", &[TOO_LONG, "ok"]);
    check("abcdefghijklm\n", &[TOO_LONG]);
    check("abcdef\x08\n", &[TOO_LONG]);
}

#[test]
fn backspace_takes_back_a_whole_character() {
    check("ab\x08c\x7fd\n", &["ad"]);
    check("a語\x08b\n", &["ab"]);
    check("abcd\x08e\n", &["abce"]);
    check("a\n\x08\x08b\n", &["a", "b"]);
}

#[test]
fn what_is_typed_can_be_seen_until_the_line_ends() {
    let mut buffer = LineBuffer::<4>::default();
    assert!(buffer.push(b'a').is_none());
    assert_eq!(buffer.typed(), b"a");
    assert!(buffer.push(b'\n').is_some());
    assert_eq!(buffer.typed(), b"");
}

#[test]
fn a_buffer_of_no_bytes_takes_only_empty_lines() {
    let mut buffer = LineBuffer::<0>::new();
    assert!(buffer.push(b'\n').unwrap().unwrap().is_empty());
    assert!(buffer.push(b'a').is_none());
    assert_eq!(buffer.push(b'\n').unwrap().unwrap_err().kind(), argkey::ErrorKind::LineTooLong);
}
