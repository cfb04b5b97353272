//! Typing, moving and erasing, by what the screen shows.

use argkey::LineEditor;

use super::terminal::{DELETE, END, HOME, LEFT, LIMIT, RIGHT, Terminal, UP, check};

#[test]
fn text_goes_in_at_the_cursor() {
    check("led on", "led on|");
    check(&format!("ld{LEFT}e"), "le|d");
    check(&format!("ed{HOME}{LEFT}l{END}{RIGHT}s"), "leds|");
    check(&format!("ac{HOME}{RIGHT}b"), "ab|c");
}

#[test]
fn each_terminal_s_spelling_of_a_key_is_known() {
    for home in ["\x1b[H", "\x1bOH", "\x1b[1~", "\x1b[7~", "\x01"] {
        check(&format!("ab{home}"), "|ab");
    }
    for end in ["\x1b[F", "\x1bOF", "\x1b[4~", "\x1b[8~", "\x05"] {
        check(&format!("ab{HOME}{end}"), "ab|");
    }
    check("abc\x1bOD\x02\x02\x06\x04", "a|c");
    check(&format!("ab{LEFT}\x1b[15~\x1b[13~\x1b[2~\x1b[[D"), "a|b");
}

#[test]
fn erasing_leaves_what_follows() {
    check("abc\x7f\x08", "a|");
    check("a\x7f\x7f", "|");
    check(&format!("abc{LEFT}\x7f"), "a|c");
    check(&format!("abc{DELETE}{HOME}{DELETE}"), "|bc");
    check(&format!("led on  x{LEFT}\x17"), "led |x");
    check(&format!("led on{LEFT}\x15"), "|");
}

#[test]
fn ctrl_c_runs_nothing_and_starts_a_new_row() {
    let terminal = Terminal::after("erase 9\x03\r");
    assert_eq!(terminal.rows(), ["> erase 9^C", ">", "> |"]);
    assert_eq!(terminal.lines, [""]);
}

#[test]
fn a_character_of_several_bytes_or_columns_is_one_step() {
    check(&format!("é語🦀{LEFT}{LEFT}"), "é|語🦀");
    check(&format!("a語{LEFT}本"), "a本|語");
    check("a語\x7f", "a|");
    check(&format!("🦀b{HOME}{DELETE}"), "|b");
}

#[test]
fn a_byte_that_is_not_text_is_seen_and_kept_for_the_parser_to_refuse() {
    let mut terminal = Terminal::new(80);
    assert_eq!(terminal.press(b"a\xffb\xe9c\xc2\x9b").row(), "> a?b?c??|");
    terminal.press(b"\x15caf\xe9\r");
    assert_eq!(terminal.rows(), ["> caf?", "> |"]);
    assert_eq!(terminal.lines, ["caf\u{fffd}"]);
}

#[test]
fn no_part_of_a_line_that_overflowed_runs_or_is_recalled() {
    let mut terminal = Terminal::after(&"x".repeat(LIMIT + 2));
    assert_eq!(terminal.bells, 2);
    terminal.press("\x7f".repeat(30)).press(format!("\r{UP}"));
    assert_eq!(terminal.lines, ["the line is longer than 40 bytes"]);
    assert_eq!(terminal.row(), "> |");
    check(&format!("{}\x15ok", "x".repeat(LIMIT + 1)), "ok|");
}

#[test]
fn a_long_line_scrolls_sideways_and_is_shown_whole_when_entered() {
    let mut terminal = Terminal::new(13);
    assert_eq!(terminal.press("0123456789").rows(), ["> 0123456789|"]);
    assert_eq!(terminal.press("abc").rows(), ["> 6789abc|"]);
    assert_eq!(terminal.press(HOME).rows(), ["> |0123456789"]);
    assert_eq!(terminal.press("\r").rows(), ["> 0123456789a", "bc", "> |"]);
}

#[test]
fn a_pasted_line_is_not_redrawn_for_each_byte() {
    let mut terminal = Terminal::new(20);
    assert!(terminal.press("é".repeat(LIMIT / 2)).received < 2 * LIMIT);
}

#[test]
fn a_log_line_goes_above_what_is_being_typed() {
    let mut terminal = Terminal::after(&format!("led 語 and more{}", LEFT.repeat(9)));
    terminal.log(format_args!("{} V", 3));
    assert_eq!(terminal.press("!").rows(), ["3 V", "> led 語!| and more"]);
}

#[test]
fn plain_typing_needs_no_escape_sequence_and_tab_alone_is_a_space() {
    let mut editor = LineEditor::<16>::new("> ");
    let echo = "led\toé\x1b[Ax\x7f\r\n".bytes().map(|byte| editor.push(byte).to_string());
    assert_eq!(echo.collect::<String>(), "led oéx\x08 \x08\n");
}

#[test]
fn an_editor_of_no_bytes_or_columns_takes_only_empty_lines() {
    let mut editor = LineEditor::<0, 1>::new("> ").columns(0);
    let mut enter = |keys: &str| {
        keys.bytes().for_each(|byte| _ = editor.push(byte).to_string());
        editor.take_line().unwrap().map(|line| line.len()).map_err(|error| error.kind())
    };
    assert_eq!(enter("a\r"), Err(argkey::ErrorKind::LineTooLong));
    assert_eq!(enter(&format!("{UP}{DELETE}\x7f\x17\r")), Ok(0));
}

#[test]
fn a_stray_byte_is_a_character_of_its_own() {
    let mut terminal = Terminal::new(80);
    assert_eq!(terminal.press(b"25\xb0\x7f").row(), "> 25|");
    assert_eq!(terminal.press(b"\xb0\x01\x06\x04").row(), "> 2|?");
}
