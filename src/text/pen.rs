//! Writing text: columns, wrapping, colour, numbers, and users' words made harmless.
//!
//! A pen only ever calls `write_str` and remembers a failure instead of returning it. That keeps
//! most of `core::fmt`, and a branch after every piece of text, out of firmware.

use core::fmt;

use super::utf8::first_char;

/// How many characters of a user's word are shown.
const LONGEST_SHOWN: usize = 60;

/// What the reader's screen can show.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub width: usize,
    #[cfg(feature = "terminal")]
    pub colour: bool,
}

impl Look {
    pub const PLAIN: Self = Self {
        width: 80,
        #[cfg(feature = "terminal")]
        colour: false,
    };
}

/// What a piece of text is, which decides its colour.
#[derive(Clone, Copy, Debug)]
pub enum Style {
    Plain,
    Heading,
    /// Something to type as it stands.
    Literal,
    Error,
    /// A word at fault, or a warning.
    Fault,
    Tip,
}

/// Writes to a formatter, or only measures.
pub struct Pen<'a, 'f> {
    out: Option<&'a mut fmt::Formatter<'f>>,
    result: fmt::Result,
    look: Look,
    /// How wide the current line is.
    pub column: usize,
    /// Where a wrapped line goes on.
    pub indent: usize,
}

impl<'a, 'f> Pen<'a, 'f> {
    #[inline]
    pub fn draw(
        out: &'a mut fmt::Formatter<'f>,
        look: Look,
        draw: impl FnOnce(&mut Self),
    ) -> fmt::Result {
        let mut pen = Self { out: Some(out), result: Ok(()), look, column: 0, indent: 0 };
        draw(&mut pen);
        pen.result
    }

    /// How wide what `draw` writes is.
    #[inline]
    pub fn measure(draw: impl FnOnce(&mut Self)) -> usize {
        let mut look = Look::PLAIN;
        look.width = usize::MAX;
        let mut pen = Self { out: None, result: Ok(()), look, column: 0, indent: 0 };
        draw(&mut pen);
        pen.column
    }

    pub fn width(&self) -> usize {
        self.look.width
    }

    /// Writes text as it is.
    #[inline(never)]
    pub fn put(&mut self, text: &str) {
        if let (Some(out), Ok(())) = (&mut self.out, self.result) {
            self.result = out.write_str(text);
        }
        self.column = column_after(self.column, text);
    }

    /// Writes an ASCII character.
    #[inline(never)]
    pub fn byte(&mut self, byte: u8) {
        if let Some((_, character)) = first_char(&[byte]) {
            self.put(character);
        }
    }

    #[inline(never)]
    pub fn newline(&mut self) {
        self.byte(b'\n');
    }

    /// Ends the line, unless it is empty.
    #[inline(never)]
    pub fn end_line(&mut self) {
        if self.column > 0 {
            self.newline();
        }
    }

    #[inline(never)]
    pub fn pad_to(&mut self, column: usize) {
        while self.column < column {
            self.byte(b' ');
        }
    }

    /// Starts a piece of this width: after a space, or on a new line if it does not fit.
    #[inline(never)]
    pub fn room_for(&mut self, width: usize) {
        if self.column > self.indent {
            if self.column + width < self.look.width {
                return self.byte(b' ');
            }
            self.newline();
        }
        self.pad_to(self.indent);
    }

    /// Writes a piece that is not to be broken across lines.
    #[inline(never)]
    pub fn piece(&mut self, draw: &dyn Fn(&mut Pen<'_, '_>)) {
        self.room_for(Pen::measure(draw));
        draw(self);
    }

    /// Writes prose, broken at spaces. Its own line breaks and runs of spaces are kept.
    #[inline(never)]
    pub fn wrap(&mut self, text: &str) {
        let (mut start, mut in_word) = (0, false);
        for end in 0..text.len() + 1 {
            let byte = text.as_bytes().get(end).copied();
            if matches!(byte, None | Some(b'\n')) || (byte == Some(b' ') && in_word) {
                let word = text.get(start..end).unwrap_or_default();
                if in_word {
                    let column = self.column;
                    self.room_for(column_after(0, word));
                    self.put(if self.column < column { word.trim_ascii_start() } else { word });
                }
                if byte == Some(b'\n') {
                    self.newline();
                }
                (start, in_word) = (end + 1, false);
            } else {
                in_word |= byte != Some(b' ');
            }
        }
    }

    /// Writes a user's word, escaped and shortened.
    #[inline(never)]
    pub fn word(&mut self, word: &[u8]) {
        self.escaped(word, LONGEST_SHOWN);
    }

    /// Writes a user's word in quotes.
    #[inline(never)]
    pub fn quoted(&mut self, word: &[u8]) {
        self.open_quote(Style::Fault);
        self.word(word);
        self.close_quote();
    }

    #[inline(never)]
    pub fn open_quote(&mut self, style: Style) {
        self.byte(b'\'');
        self.style(style);
    }

    #[inline(never)]
    pub fn close_quote(&mut self) {
        self.style(Style::Plain);
        self.byte(b'\'');
    }

    /// Writes at most `room` characters of `rest`, with whatever could move the cursor escaped.
    #[inline(never)]
    pub fn escaped(&mut self, mut rest: &[u8], room: usize) {
        for _ in 0..room {
            let [byte, later @ ..] = rest else { return };
            match first_char(rest) {
                Some((code, character)) if !is_unsafe(code) => {
                    self.put(character);
                    rest = rest.get(character.len()..).unwrap_or_default();
                    continue;
                }
                _ if *byte == b'\n' => self.put("\\n"),
                _ => {
                    self.put("\\x");
                    self.digit(byte >> 4);
                    self.digit(byte & 15);
                }
            }
            rest = later;
        }
        if !rest.is_empty() {
            self.put("...");
        }
    }

    /// Writes a value through its `Display`, escaped: it may repeat what the user typed.
    pub fn display(&mut self, value: &dyn fmt::Display) {
        struct Escaping<'p, 'a, 'f>(&'p mut Pen<'a, 'f>);

        impl fmt::Write for Escaping<'_, '_, '_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0.escaped(text.as_bytes(), 1000);
                Ok(())
            }
        }
        if fmt::write(&mut Escaping(self), format_args!("{value}")).is_err() {
            self.result = Err(fmt::Error);
        }
    }

    #[inline(never)]
    fn digit(&mut self, digit: u8) {
        self.byte(digit + if digit < 10 { b'0' } else { b'a' - 10 });
    }

    /// Writes a whole number.
    #[inline(never)]
    pub fn number(&mut self, number: usize) {
        if number >= 10 {
            self.number(number / 10);
        }
        self.digit((number % 10) as u8);
    }

    /// Writes a number wider than `usize`, given as big-endian bytes. `core`'s way can panic.
    pub fn long_number(&mut self, bytes: &mut [u8]) {
        let mut rest = 0;
        for byte in &mut *bytes {
            let part = u16::from_be_bytes([rest, *byte]);
            (*byte, rest) = ((part / 10) as u8, (part % 10) as u8);
        }
        if bytes.iter().any(|byte| *byte != 0) {
            self.long_number(bytes);
        }
        self.digit(rest);
    }

    /// Writes `text` in `style`.
    #[inline]
    pub fn styled(&mut self, style: Style, text: &str) {
        self.style(style);
        self.put(text);
        self.style(Style::Plain);
    }

    #[cfg(not(feature = "terminal"))]
    #[inline(always)]
    pub fn style(&mut self, _: Style) {}

    /// Sets the style of what follows. `Plain` ends it.
    #[cfg(feature = "terminal")]
    pub fn style(&mut self, style: Style) {
        use anstyle::AnsiColor::{Green, Red, Yellow};
        let bold = anstyle::Style::new().bold();
        let style = match style {
            Style::Plain => None,
            Style::Heading => Some(bold.underline()),
            Style::Literal => Some(bold),
            Style::Error => Some(Red.on_default().bold()),
            Style::Fault => Some(Yellow.on_default()),
            Style::Tip => Some(Green.on_default()),
        };
        if let (Some(out), Ok(()), true) = (&mut self.out, self.result, self.look.colour) {
            self.result = match style {
                Some(style) => write!(out, "{style}"),
                None => write!(out, "{}", anstyle::Reset),
            };
        }
    }
}

/// Whether a character is a control, a line separator or a change of writing direction.
fn is_unsafe(code: u32) -> bool {
    matches!(code, 0..0x20 | 0x7f..0xa0 | 0x200b | 0x200e | 0x200f | 0x2028..=0x202e | 0x2066..=0x2069)
}

/// The column at the end of `text`, which starts at `column`.
#[cfg(feature = "terminal")]
fn column_after(column: usize, text: &str) -> usize {
    use unicode_width::UnicodeWidthStr;
    text.rsplit_once('\n').map_or_else(|| column + text.width(), |(_, last)| last.width())
}

/// The column at the end of `text`, which starts at `column`.
#[cfg(not(feature = "terminal"))]
#[inline(never)]
fn column_after(column: usize, text: &str) -> usize {
    text.bytes().fold(column, |column, byte| {
        if byte == b'\n' { 0 } else { column + usize::from(byte & 0xc0 != 0x80) }
    })
}

/// What a closure writes with a pen, as a `Display` value.
pub struct Drawn<Draw>(Draw);

impl<Draw: Fn(&mut Pen<'_, '_>)> Drawn<Draw> {
    pub fn by(draw: Draw) -> Self {
        Self(draw)
    }
}

impl<Draw: Fn(&mut Pen<'_, '_>)> fmt::Display for Drawn<Draw> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Pen::draw(out, Look::PLAIN, &self.0)
    }
}
