//! Seeded keys, against a plain model of an editor.

use fastrand::Rng;

use super::terminal::{DELETE, DOWN, END, HISTORY, HOME, LEFT, LIMIT, RIGHT, Terminal, UP};

#[derive(Default)]
struct Model {
    before: String,
    after: String,
    /// Entered lines that may be recalled, from the newest.
    history: Vec<String>,
}

impl Model {
    fn line(&self) -> String {
        format!("{}{}", self.before, self.after)
    }

    fn press(&mut self, key: &str) {
        let Self { before, after, .. } = self;
        match key {
            LEFT => after.insert_str(0, &String::from_iter(before.pop())),
            RIGHT if !after.is_empty() => before.push(after.remove(0)),
            DELETE if !after.is_empty() => _ = after.remove(0),
            HOME => after.insert_str(0, &std::mem::take(before)),
            END => before.push_str(&std::mem::take(after)),
            "\x7f" => _ = before.pop(),
            "\x17" => before.truncate(before.trim_end().rfind(' ').map_or(0, |space| space + 1)),
            "\x03" | "\x15" | "\r" => (*before, *after) = Default::default(),
            _ if key.starts_with(char::is_control) => {}
            _ => before.push_str(key),
        }
    }

    fn record(&mut self, line: String) {
        if !line.trim().is_empty() && line.len() < HISTORY && self.history.first() != Some(&line) {
            self.history.insert(0, line);
        }
        while self.history.iter().map(|line| line.len() + 1).sum::<usize>() > HISTORY {
            self.history.pop();
        }
    }
}

const TEXT: &[&str] = &["a", "b", "c", " ", "é", "語", "🦀"];
const MOVES: &[&str] =
    &[LEFT, LEFT, LEFT, RIGHT, HOME, END, DELETE, "\x7f", "\x17", "\0", "\x1b[24~"];

#[test]
fn the_screen_shows_the_line_around_the_cursor_and_enter_gives_it() {
    for seed in 0..60 {
        let mut rng = Rng::with_seed(seed);
        let columns = [14, 25, 50][rng.usize(..3)];
        let (mut terminal, mut model) = (Terminal::new(columns), Model::default());
        for _ in 0..150 {
            let keys = match rng.u8(..40) {
                0 => &["\r", "\r", "\r", "\x03", "\x15"],
                1..25 if model.line().len() + 4 <= LIMIT => TEXT,
                _ => MOVES,
            };
            let (key, line) = (rng.choice(keys).unwrap(), model.line());
            terminal.press(key);
            model.press(key);
            if *key == "\r" {
                assert_eq!(terminal.lines.last(), Some(&line), "seed {seed}");
                model.record(line);
            }
            if rng.u8(..20) == 0 {
                terminal.log("log");
            }

            let row = terminal.row();
            let (before, after) = row.strip_prefix("> ").unwrap().split_once('|').unwrap();
            if model.line().len() + 3 <= columns.into() {
                assert_eq!(
                    (before, after),
                    (&*model.before, model.after.trim_end()),
                    "seed {seed}"
                );
            } else {
                assert!(
                    model.before.ends_with(before) && model.after.starts_with(after),
                    "seed {seed}"
                );
                assert_eq!(before.is_empty(), model.before.is_empty(), "seed {seed}");
            }
        }

        terminal.press("\x15");
        for (age, line) in model.history.iter().enumerate() {
            let row = terminal.press(UP).row();
            assert!(line.ends_with(&row[2..row.len() - 1]), "seed {seed}, age {age}");
        }
        terminal.press(format!("{UP}\r"));
        assert_eq!(
            terminal.lines.pop(),
            model.history.pop().or(Some(String::new())),
            "seed {seed}"
        );
    }
}

#[test]
fn after_any_bytes_ctrl_c_gives_a_working_prompt() {
    let pieces = [UP, DOWN, LEFT, HOME, DELETE, "\t", "\r", "\x7f", "\x17", "l", "join ", "語"];
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let mut terminal = Terminal::new(rng.u16(12..40));
        for _ in 0..100 {
            match rng.bool() {
                true => terminal.press([rng.u8(..)]),
                false => terminal.press(rng.choice(pieces).unwrap()),
            };
        }
        assert!(!terminal.lines.concat().contains(|c: char| c.is_ascii_control()), "seed {seed}");
        assert_eq!(terminal.press("\x03j\t").row(), "> join |", "seed {seed}");
    }
}
