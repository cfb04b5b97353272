//! Control bytes and escape sequences in a `LineBuffer`.

use argkey::LineBuffer;

const TOO_LONG: &str = "the line is longer than 12 bytes";

fn lines(typed: &[u8]) -> Vec<String> {
    let mut buffer = LineBuffer::<12>::new();
    let lines = typed.iter().filter_map(|byte| match buffer.push(*byte)? {
        Ok(line) => Some(String::from_utf8_lossy(line).into_owned()),
        Err(error) => Some(error.to_string()),
    });
    lines.collect()
}

#[test]
fn telnet_s_enter_ends_one_line() {
    assert_eq!(lines(b"led on\r\0led off\r\0"), ["led on", "led off"]);
}

#[test]
fn ctrl_c_and_ctrl_u_discard_the_line_even_if_it_overflowed() {
    for key in ["\x03", "\x15"] {
        assert_eq!(lines(format!("erase 9{key}\r").as_bytes()), [""]);
        assert_eq!(lines(format!("erase 9 and far more{key}led\r").as_bytes()), ["led"]);
        assert_eq!(lines(format!("erase 9\x1b[1{key}led\r").as_bytes()), ["led"]);
    }
}

#[test]
fn ctrl_w_takes_back_a_word_and_the_blanks_after_it() {
    assert_eq!(lines("led öff \t\x17on\r".as_bytes()), ["led on"]);
    assert_eq!(lines(b"a\tb\x17\ra b\x17\x17\x17\r"), ["a\t", ""]);
    assert_eq!(lines(b"erase 123456789\x17\r"), [TOO_LONG]);
}

#[test]
fn backspace_takes_back_only_a_stray_byte() {
    assert_eq!(lines(b"erase 25\xb0\x7f\r\xc3\xa9\xa9\x7f\r"), ["erase 25", "é"]);
}

#[test]
fn tab_still_parts_words() {
    assert_eq!(lines(b"erase 1\t2\r"), ["erase 1\t2"]);
}

#[test]
fn other_control_bytes_are_dropped_and_take_no_room() {
    for byte in (0..0x20).filter(|byte| !b"\x03\x08\t\n\r\x15\x17\x1b".contains(byte)) {
        assert_eq!(
            lines(&[b"123456", &[byte][..], b"789012", &[byte, b'\r']].concat()),
            ["123456789012"]
        );
    }
}

const SEQUENCES: &[&str] = &[
    "\x1b[A",
    "\x1bOD",
    "\x1bO5C",
    "\x1b[3~",
    "\x1b[1;5C",
    "\x1b[200~",
    "\x1b[?62;4c",
    "\x1b[?1;2$y",
    "\x1b[[A",
    "\x1bb",
    "\x1b(B",
    "\x1b\x1b[A",
    "\x1b[\x13\x11\0A",
    "\x1b]0;títle\x07",
    "\x1bP1$r0m\x1b\\",
];

#[test]
fn an_escape_sequence_is_dropped_whole() {
    for sequence in SEQUENCES {
        assert_eq!(lines(format!("a{sequence}b\r").as_bytes()), ["ab"], "{sequence:?}");
    }
}

#[test]
fn no_byte_swallows_an_enter() {
    let starts = SEQUENCES.iter().flat_map(|all| (0..=all.len()).map(|len| &all.as_bytes()[..len]));
    for start in starts {
        for byte in (0..=u8::MAX).filter(|byte| !b"\r\n".contains(byte)) {
            for enter in [&b"\r"[..], b"\n", b"\r\n", b"\r\0"] {
                let lines = lines(&[start, &[byte], enter, b"next", enter].concat());
                assert_eq!(lines[1..], ["next"], "{start:?} {byte} {enter:?}");
            }
        }
    }
}
