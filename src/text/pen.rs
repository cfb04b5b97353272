//! Writing text: columns, wrapping, colour, numbers, and users' words made harmless.
//!
//! A pen only ever calls `write_str` and remembers a failure instead of returning it. That keeps
//! most of `core::fmt`, and a branch after every piece of text, out of firmware.

use core::fmt;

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

    fn write(&mut self, text: &str) {
        if let (Some(out), Ok(())) = (&mut self.out, self.result) {
            self.result = out.write_str(text);
        }
    }

    /// Writes text as it is.
    pub fn put(&mut self, text: &str) {
        self.write(text);
        self.column += width(text);
    }

    /// Writes an ASCII character.
    pub fn byte(&mut self, byte: u8) {
        self.put(char::from(byte & 0x7f).encode_utf8(&mut [0; 4]));
    }

    /// Writes `text`, which ends in a line break.
    pub fn line(&mut self, text: &str) {
        self.write(text);
        self.column = 0;
    }

    pub fn pad_to(&mut self, column: usize) {
        while self.column < column {
            self.put(" ");
        }
    }

    /// Starts a piece of this width: after a space, or on a new line if it does not fit.
    pub fn room_for(&mut self, width: usize) {
        if self.column > self.indent {
            if self.column + width < self.look.width {
                return self.put(" ");
            }
            self.line("\n");
        }
        self.pad_to(self.indent);
    }

    /// Writes a piece that is not to be broken across lines.
    pub fn piece(&mut self, draw: &dyn Fn(&mut Pen<'_, '_>)) {
        self.room_for(Pen::measure(draw));
        draw(self);
    }

    /// Writes prose, broken at spaces. Its own line breaks and runs of spaces are kept.
    pub fn wrap(&mut self, text: &str) {
        let (mut start, mut fresh) = (0, true);
        for end in 0..=text.len() {
            let byte = text.as_bytes().get(end);
            let Some(word) = text.get(start..end).filter(|word| match byte {
                Some(b' ') => word.bytes().next_back().is_some_and(|last| last != b' '),
                Some(byte) => *byte == b'\n',
                None => true,
            }) else {
                continue;
            };
            if !word.is_empty() {
                self.room_for(width(word));
                let wrapped = !fresh && self.column == self.indent;
                self.put(if wrapped { word.trim_ascii_start() } else { word });
            }
            fresh = byte == Some(&b'\n');
            if fresh {
                self.line("\n");
            }
            start = end + 1;
        }
    }

    /// Writes a user's word, escaped and shortened.
    pub fn word(&mut self, word: &[u8]) {
        self.escaped(word, LONGEST_SHOWN);
    }

    /// Writes a user's word in quotes.
    pub fn quoted(&mut self, word: &[u8]) {
        self.open_quote(Style::Fault);
        self.word(word);
        self.close_quote();
    }

    pub fn open_quote(&mut self, style: Style) {
        self.put("'");
        self.style(style);
    }

    pub fn close_quote(&mut self) {
        self.style(Style::Plain);
        self.put("'");
    }

    /// Writes at most `room` characters of `rest`, with whatever could move the cursor escaped.
    pub fn escaped(&mut self, mut rest: &[u8], room: usize) {
        for _ in 0..room {
            let Some(chunk) = rest.get(..4).unwrap_or(rest).utf8_chunks().next() else { return };
            let valid = chunk.valid();
            let shown = (1..=4).find_map(|len| valid.get(..len)).filter(|shown| !is_unsafe(shown));
            match (shown, rest) {
                (Some(shown), _) => self.put(shown),
                (_, [b'\n', ..]) => self.put("\\n"),
                (_, [byte, ..]) => {
                    self.put("\\x");
                    for digit in [byte >> 4, byte & 15] {
                        self.byte(digit + if digit < 10 { b'0' } else { b'a' - 10 });
                    }
                }
                _ => {}
            }
            rest = rest.get(shown.map_or(1, str::len)..).unwrap_or_default();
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

    /// Writes a whole number.
    pub fn number(&mut self, number: usize) {
        if number >= 10 {
            self.number(number / 10);
        }
        self.byte(b'0' + (number % 10) as u8);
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
        self.byte(b'0' + rest);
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
fn is_unsafe(character: &str) -> bool {
    matches!(
        character.as_bytes(),
        [0..0x20 | 0x7f]
            | [0xc2, 0x80..0xa0]
            | [0xe2, 0x80, 0x8b | 0x8e | 0x8f | 0xa8..=0xae]
            | [0xe2, 0x81, 0xa6..=0xa9]
    )
}

#[cfg(feature = "terminal")]
fn width(text: &str) -> usize {
    unicode_width::UnicodeWidthStr::width(text)
}

#[cfg(not(feature = "terminal"))]
fn width(text: &str) -> usize {
    text.bytes().filter(|byte| byte & 0xc0 != 0x80).count()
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
