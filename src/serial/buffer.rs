//! Gathering a console's bytes into lines.

use super::bounds::{last_char, last_word};
use super::keys::{Decoder, Keystroke};
use crate::error::{Detail, Error, ErrorKind};

/// Collects bytes from a serial port into a line of at most `N` bytes.
///
/// | Bytes | Effect |
/// |---|---|
/// | CR, LF, CR LF or CR NUL | ends one line, even in the middle of an escape sequence |
/// | backspace or DEL | takes back a character |
/// | Ctrl-W | takes back a word |
/// | Ctrl-C or Ctrl-U | discards the line, even one that did not fit |
/// | Tab | is kept, and parts words as a space does |
/// | any other control byte, or a whole escape sequence | is dropped |
///
/// A line that does not fit is an error as a whole, so the start of it never runs as a command.
///
/// ```
/// let cli = argkey::parser("led").named::<'n', (), u8>("Which LED");
/// let mut buffer = argkey::LineBuffer::<16>::new();
///
/// for byte in *b"-n 4\x083" {
///     assert!(buffer.push(byte).is_none());
/// }
/// assert_eq!(buffer.typed(), b"-n 3");
///
/// let line = buffer.push(b'\r').unwrap().unwrap();
/// assert_eq!(cli.parse_line(line).unwrap().get::<'n'>(), Some(3));
/// assert!(buffer.push(b'\n').is_none());
/// ```
#[derive(Clone, Debug)]
pub struct LineBuffer<const N: usize> {
    bytes: [u8; N],
    len: usize,
    /// Whether a byte of this line was lost.
    overflowed: bool,
    decoder: Decoder,
}

impl<const N: usize> LineBuffer<N> {
    /// An empty buffer.
    #[must_use]
    pub const fn new() -> Self {
        Self { bytes: [0; N], len: 0, overflowed: false, decoder: Decoder::Idle }
    }

    /// Takes one byte. At the end of a line, returns the line or [`ErrorKind::LineTooLong`], and
    /// starts afresh.
    #[must_use]
    pub fn push(&mut self, byte: u8) -> Option<Result<&mut [u8], Error<'static>>> {
        match self.decoder.push(byte) {
            Keystroke::Enter => {
                let len = core::mem::take(&mut self.len);
                if core::mem::take(&mut self.overflowed) {
                    return Some(Err(too_long(N)));
                }
                return self.bytes.get_mut(..len).map(Ok);
            }
            // Without its Tab, `erase 1<Tab>2` would be `erase 12`.
            Keystroke::Text | Keystroke::Tab => match self.bytes.get_mut(self.len) {
                Some(cell) => {
                    *cell = byte;
                    self.len += 1;
                }
                None => self.overflowed = true,
            },
            Keystroke::Backspace => self.len = last_char(self.typed()),
            Keystroke::EraseWord => self.len = last_word(self.typed()),
            Keystroke::Cancel | Keystroke::EraseLine => (self.len, self.overflowed) = (0, false),
            _ => {}
        }
        None
    }

    /// The line so far, for echoing it or [completing](crate::Parser::complete) it.
    #[must_use]
    pub fn typed(&self) -> &[u8] {
        self.bytes.get(..self.len).unwrap_or_default()
    }
}

impl<const N: usize> Default for LineBuffer<N> {
    fn default() -> Self {
        Self::new()
    }
}

/// The error for a line of more than `limit` bytes.
pub fn too_long(limit: usize) -> Error<'static> {
    Error::new(ErrorKind::LineTooLong, Detail::Position(limit))
}
