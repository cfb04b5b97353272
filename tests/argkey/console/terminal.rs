//! An editor joined to a terminal emulator.

use std::fmt::Display;

use argkey::{LineEditor, command, name};

pub const LEFT: &str = "\x1b[D";
pub const RIGHT: &str = "\x1b[C";
pub const UP: &str = "\x1b[A";
pub const DOWN: &str = "\x1b[B";
pub const HOME: &str = "\x1b[H";
pub const END: &str = "\x1b[F";
pub const DELETE: &str = "\x1b[3~";

/// The most bytes in a line.
pub const LIMIT: usize = 40;
/// The bytes of history.
pub const HISTORY: usize = 32;

argkey::declare! {
    pub const CLI = argkey::console()
        .command(
            command::<name!("led")>("Switch the LED, which is the small green one beside the socket")
                .flag::<'_', name!("blink")>("Blink")
                .named::<'_', name!("level"), u8>("How bright")
                .attached(),
        )
        .command(command::<name!("ledger")>("Show the ledger"))
        .command(
            command::<name!("join")>("Join a room")
                .positional::<'r', name!("room"), str>("Which")
                .choices(&["café", "cafè", "Back Room", "Back Yard", "it's"]),
        )
        .command_required();
}

pub fn emulator(rows: u16, columns: u16) -> vt100::Parser {
    vt100::Parser::new(rows.try_into().unwrap(), columns.try_into().unwrap(), 0)
}

/// The rows of a screen, with `|` where the cursor is.
pub fn rows(emulator: &vt100::Parser) -> Vec<String> {
    let screen = emulator.screen();
    let ((row, column), width) = (screen.cursor_position(), screen.size().1.get());
    let mut rows: Vec<String> = screen.rows(0, width).collect();
    let part = |start, width| screen.rows(start, width).nth(row.into()).unwrap();
    rows[usize::from(row)] = format!("{}|{}", part(0, column), part(column, width - column));
    let mut rows: Vec<String> = rows.iter().map(|row| row.trim_end().into()).collect();
    while rows.last().is_some_and(String::is_empty) {
        rows.pop();
    }
    rows
}

pub struct Terminal {
    editor: LineEditor<LIMIT, HISTORY, &'static CLI>,
    emulator: vt100::Parser,
    /// Each line that was entered, or its error.
    pub lines: Vec<String>,
    pub bells: usize,
    /// How many bytes the terminal has been sent.
    pub received: usize,
}

impl Terminal {
    pub fn new(columns: u16) -> Self {
        let editor = LineEditor::new("> ").columns(columns.into()).completing(&CLI);
        let emulator = emulator(12, columns);
        let mut terminal = Self { editor, emulator, lines: Vec::new(), bells: 0, received: 0 };
        terminal.prompt();
        terminal
    }

    /// A terminal that is wider than any line, after these keys.
    pub fn after(keys: &str) -> Self {
        let mut terminal = Self::new(80);
        terminal.press(keys);
        terminal
    }

    pub fn press(&mut self, keys: impl AsRef<[u8]>) -> &mut Self {
        for &byte in keys.as_ref() {
            let echo = self.editor.push(byte).to_string();
            self.show(&echo);
            if let Some(line) = self.editor.take_line() {
                self.lines.push(match line {
                    Ok(line) => String::from_utf8_lossy(line).into_owned(),
                    Err(error) => error.to_string(),
                });
                self.prompt();
            }
        }
        self
    }

    pub fn log(&mut self, message: impl Display) {
        let text = self.editor.log(message).to_string();
        self.show(&text);
    }

    pub fn rows(&self) -> Vec<String> {
        rows(&self.emulator)
    }

    /// The row that the cursor is on, which must be the last.
    pub fn row(&self) -> String {
        self.rows().pop().unwrap()
    }

    fn prompt(&mut self) {
        let text = self.editor.prompt().to_string();
        self.show(&text);
    }

    fn show(&mut self, text: &str) {
        self.bells += text.matches('\x07').count();
        self.received += text.len();
        self.emulator.process(text.replace('\n', "\r\n").as_bytes());
    }
}

/// Checks the one row that these keys leave, and that Enter gives what it shows.
#[track_caller]
pub fn check(keys: &str, row: &str) {
    let mut terminal = Terminal::after(keys);
    assert_eq!(terminal.row(), format!("> {row}"));
    assert_eq!(terminal.press("\r").lines.last().unwrap(), &row.replace('|', ""));
}
