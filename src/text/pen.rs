//! Writing text: columns, colour, numbers, and users' words made harmless.
//!
//! A pen only writes strings and characters, and remembers a failure instead of returning it. That
//! keeps most of `core::fmt`, and a branch after every piece of text, out of firmware.

use core::fmt;

use super::utf8::first_char;
use super::width::{column_after, letter_width};

/// How many characters of a user's word are shown.
const LONGEST_SHOWN: usize = 60;

/// What the reader's screen can show.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub width: usize,
    #[cfg(feature = "terminal")]
    pub colour: bool,
    #[cfg(feature = "terminal")]
    pub styles: super::Styles,
}

impl Look {
    pub const PLAIN: Self = Self {
        width: 80,
        #[cfg(feature = "terminal")]
        colour: false,
        #[cfg(feature = "terminal")]
        styles: super::Styles::DEFAULT,
    };

    /// The same on a page so wide that nothing is wrapped.
    pub const fn endless(mut self) -> Self {
        self.width = usize::MAX;
        self
    }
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
    pub(super) look: Look,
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
        let look = Look::PLAIN.endless();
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

    #[inline(never)]
    fn letter(&mut self, letter: char) {
        if let (Some(out), Ok(())) = (&mut self.out, self.result) {
            self.result = fmt::Write::write_char(*out, letter);
        }
        self.column = if letter == '\n' { 0 } else { self.column + letter_width(letter) };
    }

    /// Writes an ASCII character.
    #[inline(always)]
    pub fn byte(&mut self, byte: u8) {
        self.letter(byte.into());
    }

    /// Writes an ASCII sentence, with `word` for each `@` in it, escaped and shortened. `{` opens a
    /// quote in the style of a tip, `<` opens one around a fault, and `}` closes either.
    ///
    /// One call and one string take less flash than a call for each part.
    #[inline(never)]
    pub fn fill(&mut self, sentence: &str, word: &[u8]) {
        for byte in sentence.bytes() {
            match byte {
                b'@' => self.word(word),
                b'{' => self.open_quote(Style::Tip),
                b'<' => self.open_quote(Style::Fault),
                b'}' => self.close_quote(),
                _ => self.byte(byte),
            }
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
                Some((letter, after)) if !is_unsafe(letter.into()) => {
                    self.letter(letter);
                    rest = after;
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
        let is_styled = self.look.colour && self.look.styles != super::Styles::PLAIN;
        if let (Some(out), Ok(()), true) = (&mut self.out, self.result, is_styled) {
            self.result = match style {
                Style::Plain => write!(out, "{}", anstyle::Reset),
                _ => write!(out, "{}", self.look.styles.of(style)),
            };
        }
    }
}

/// Whether a character is a control, a line separator or a change of writing direction.
fn is_unsafe(code: u32) -> bool {
    matches!(code, 0..0x20 | 0x7f..0xa0 | 0x200b | 0x200e | 0x200f | 0x2028..=0x202e | 0x2066..=0x2069)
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

/// The same for another screen than the plain one.
#[cfg(feature = "std")]
pub struct DrawnFor<'a>(pub Look, pub &'a dyn Fn(&mut Pen<'_, '_>));

#[cfg(feature = "std")]
impl fmt::Display for DrawnFor<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Pen::draw(out, self.0, self.1)
    }
}
