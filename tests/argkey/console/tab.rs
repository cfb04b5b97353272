//! Tab in the editor.

use argkey::{Dialect, LineEditor, Quoting};

use super::terminal::{CLI, HOME, LEFT, LIMIT, RIGHT, Terminal, check};

#[test]
fn the_only_candidate_is_finished_with_a_space() {
    check("j\t", "join |");
    check("led --b\t", "led --blink |");
    check("help j\t", "help join |");
}

#[test]
fn no_space_comes_before_an_attached_value() {
    check("led --l\t", "led --level=|");
}

#[test]
fn the_common_start_is_added_and_the_next_tab_lists() {
    let mut terminal = Terminal::after("l\t");
    assert_eq!(terminal.rows(), ["> led|"]);
    assert_eq!(terminal.press("\t").rows(), ["> led", "  led  ledger", "> led|"]);
}

#[test]
fn the_common_start_ends_at_a_whole_character() {
    check("join c\t", "join caf|");
}

#[test]
fn a_list_wraps_between_candidates() {
    let rows = ["> join", "  café  cafè", "  Back Room", "  Back Yard  it's", "> join |"];
    assert_eq!(Terminal::new(20).press("join \t").rows(), rows);
}

#[test]
fn a_candidate_with_a_quote_or_a_space_stays_one_word() {
    let mut line = Terminal::after("join i\t\r").lines.remove(0).into_bytes();
    let args = CLI.parse_line(&mut line).unwrap();
    assert_eq!(args.command::<argkey::name!("join")>().unwrap().get::<'r'>(), Some("it's"));
    check("join B\t", "join Back\\ |");
    assert_eq!(Terminal::after("join B\t\t").rows()[1], "  Back Room  Back Yard");
    for start in ["B\tR", "\"Back R", "'Back 'R"] {
        check(&format!("join {start}\t"), "join Back\\ Room |");
    }
}

#[test]
fn a_candidate_is_quoted_as_the_dialect_reads_it() {
    const WORDS: &[&str] = &["it's", r"C:\x", r"D:\ a\", r#"say \"hi" x"#, "logs/"];
    for quoting in [Quoting::Posix, Quoting::Windows] {
        let cli = argkey::console()
            .dialect(Dialect::DEFAULT.quoting(quoting))
            .positional::<'w', (), str>("")
            .choices(WORDS);
        for word in WORDS {
            let mut editor = LineEditor::<40>::new("").completing(&cli);
            [word.as_bytes()[0], b'\t', b'\r'].into_iter().for_each(|key| _ = editor.push(key));
            let line = editor.take_line().unwrap().unwrap();
            assert_eq!(line.ends_with(b" "), *word != "logs/", "{word}");
            assert_eq!(cli.parse_line(line).unwrap().get::<'w'>(), Some(*word), "{quoting:?}");
        }
    }
}

#[test]
fn a_word_in_the_middle_is_finished_in_place() {
    check(&format!("j café{HOME}{RIGHT}\t"), "join |café");
    check(&format!("jx{LEFT}\t"), "join |x");
}

#[test]
fn without_a_candidate_or_room_for_it_the_bell_rings() {
    for line in ["x".into(), format!("{}j", " ".repeat(LIMIT - 3))] {
        let terminal = Terminal::after(&format!("{line}\t\r"));
        assert_eq!((terminal.bells, terminal.lines), (1, vec![line]));
    }
}
