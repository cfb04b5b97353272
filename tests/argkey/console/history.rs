//! Up and Down.

use super::terminal::{DOWN, HISTORY, LIMIT, Terminal, UP, check};

/// Every line that Up finds after these keys, from the newest.
fn recalled(keys: &str) -> Vec<String> {
    let mut terminal = Terminal::after(keys);
    let mut rows: Vec<_> = (0..HISTORY).map(|_| terminal.press(UP).row()).collect();
    rows.dedup();
    rows.iter().map(|row| row.trim_matches(['>', ' ', '|']).into()).collect()
}

#[test]
fn up_and_down_walk_the_lines_and_stop_at_the_ends() {
    check(&format!("one\rtwo\r{UP}"), "two|");
    check(&format!("one\rtwo\r{UP}{UP}{UP}"), "one|");
    check(&format!("one\rtwo\r{UP}{UP}{UP}{DOWN}"), "two|");
    check(&format!("one\r{UP}{DOWN}{DOWN}"), "|");
    check(&format!("new{UP}{DOWN}"), "new|");
}

#[test]
fn what_was_being_typed_comes_back_and_is_not_kept() {
    check(&format!("one\rtwo\rthr{UP}{UP}{DOWN}{DOWN}ee{UP}{DOWN}"), "three|");
    assert_eq!(recalled(&format!("one\rerase 9{UP}\x03")), ["one"]);
    assert_eq!(recalled(&format!("one\rerase 9{UP}s\r")), ["ones", "one"]);
}

#[test]
fn a_draft_that_overflowed_does_not_come_back() {
    let overflowed = "x".repeat(LIMIT + 1) + &"\x7f".repeat(LIMIT - 1);
    check(&format!("one\r{overflowed}{UP}"), "one|");
    check(&format!("one\r{overflowed}{UP}{DOWN}"), "|");
}

#[test]
fn blank_and_repeated_lines_take_no_room() {
    check(&format!("one\rtwo\rtwo\r\r  \r{UP}\r{UP}{UP}"), "one|");
}

#[test]
fn the_oldest_lines_go_whole() {
    let lines = "erase 1234\rerase 2345\rerase 3456\r";
    assert_eq!(recalled(lines), ["erase 3456", "erase 2345"]);
    assert_eq!(recalled(&format!("{lines}a long draft{UP}\x15")), ["erase 3456"]);
}

#[test]
fn a_line_too_long_to_keep_leaves_the_others() {
    let longest = "x".repeat(HISTORY - 1);
    assert_eq!(recalled(&format!("one\r{longest}\r")), [&*longest]);
    assert_eq!(recalled(&format!("one\r{longest}x\r")), ["one"]);
    assert_eq!(recalled(&format!("one\r{longest}")), ["one"]);
}
