//! Parsing one console line.

use argkey::{Dialect, ErrorKind};

argkey::declare! {
    const fn say() {
        argkey::parser("say").named::<'n', (), u8>("A number").env("N").positional::<'w', (), str>("Words").many()
    }
}

#[track_caller]
fn check(line: &str, expected: &[&str]) {
    let mut line = line.as_bytes().to_vec();
    assert_eq!(say().parse_line(&mut line).unwrap().get::<'w'>().collect::<Vec<_>>(), expected);
}

/// Checks the kind, the byte offset and the index of the word, and that the line is untouched.
#[track_caller]
fn refuses(line: &str, kind: ErrorKind, position: usize, index: usize) {
    let mut bytes = line.as_bytes().to_vec();
    let error = say().parse_line(&mut bytes).unwrap_err();
    assert_eq!(
        (error.kind(), error.position(), error.index()),
        (kind, Some(position), Some(index))
    );
    assert_eq!(bytes, line.as_bytes());
}

#[test]
fn quotes_are_a_shells() {
    check(r"say 'a\\b'", &["say", r"a\\b"]);
    check(r#"join "Back Room""#, &["join", "Back Room"]);
    check(r#"'' a\ b "" # c"#, &["", "a b", ""]);
}

#[test]
fn any_line_end_or_none_will_do() {
    for end in ["", "\n", "\r", "\r\n", "\0", "\r\n\0\0\0", " \n\n\t"] {
        check(&format!("a 'b'{end}"), &["a", "b"]);
        check(&format!("a # b{end}"), &["a"]);
        check(end, &[]);
    }
}

#[test]
fn a_quoted_or_escaped_line_break_does_not_end_the_line() {
    check("'a\nb' c\\\r\nd", &["a\nb", "cd"]);
}

#[test]
fn an_open_quote_is_an_error_at_the_quote() {
    refuses("'a' b 'c d", ErrorKind::OpenQuote, 6, 2);
    refuses("a b\"c\\\"\r\n", ErrorKind::OpenQuote, 3, 1);
    refuses("a b\\", ErrorKind::OpenQuote, 3, 1);
    refuses("'a\0'", ErrorKind::OpenQuote, 0, 0);
}

#[test]
fn a_second_line_is_never_dropped_or_joined() {
    refuses("a\nb", ErrorKind::ExtraLine, 2, 1);
    refuses("a b # c\r\n d", ErrorKind::ExtraLine, 10, 2);
    refuses("a\0b", ErrorKind::ExtraLine, 2, 1);
}

#[test]
fn messages_show_the_place() {
    let message =
        |line: &str| say().parse_line(&mut line.as_bytes().to_vec()).unwrap_err().to_string();
    assert_eq!(message("a \"b c\r\n"), "open quote or escape at column 3: '\"b c'");
    assert_eq!(message("a\nb c\n"), "text after the end of the line: 'b c'");
}

#[test]
fn other_errors_count_words_and_show_them_unquoted() {
    let mut line = *b"'a b' '' -n \"x y\"";
    let error = say().parse_line(&mut line).unwrap_err();
    assert_eq!((error.index(), error.word().unwrap().to_str()), (Some(3), Some("x y")));
}

#[test]
fn text_is_checked_for_utf8() {
    assert_eq!(
        say().parse_line(&mut b"a \xe9".to_owned()).unwrap_err().kind(),
        ErrorKind::InvalidUtf8
    );
}

#[test]
fn there_is_no_limit_on_the_number_of_words() {
    check(&"a ".repeat(70_000), &vec!["a"; 70_000]);
}

#[test]
fn the_caller_can_supply_variables() {
    let number =
        |line: &mut [u8]| say().parse_line_with_env(line, |_| Some("7")).unwrap().get::<'n'>();
    assert_eq!([number(&mut []), number(&mut b"-n1".to_owned())], [Some(7), Some(1)]);
}

#[test]
fn the_dialect_chooses_the_quoting() {
    let mut line = *b"/n:1 \"C:\\My Files\" it's\r\n";
    let args = say().dialect(Dialect::WINDOWS).parse_line(&mut line).unwrap();
    assert!(args.get::<'w'>().eq([r"C:\My Files", "it's"]));
}

#[test]
fn completing_a_line_with_a_nul_ends() {
    let (done, wait) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        for line in [&b"\0"[..], b"a \0 b", b"'a\0"] {
            assert!(say().complete(line, |_| {}) <= line.len());
            assert!(say().dialect(Dialect::WINDOWS).complete(line, |_| {}) <= line.len());
        }
        done.send(()).unwrap();
    });
    // Only so that an endless loop fails this test instead of stalling them all.
    wait.recv_timeout(std::time::Duration::from_secs(60)).unwrap();
}
