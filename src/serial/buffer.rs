//! Gathering a console's bytes into lines.

use crate::error::{Detail, Error, ErrorKind};

/// Collects bytes from a serial port into a line of at most `N` bytes.
///
/// CR, LF and CR LF each end one line, and backspace takes back a character. A line that does not
/// fit is an error as a whole, so the start of it never runs as a command.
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
    after_cr: bool,
}

impl<const N: usize> LineBuffer<N> {
    /// An empty buffer.
    #[must_use]
    pub const fn new() -> Self {
        Self { bytes: [0; N], len: 0, overflowed: false, after_cr: false }
    }

    /// Takes one byte. At the end of a line, returns the line or [`ErrorKind::LineTooLong`], and
    /// starts afresh.
    #[must_use]
    pub fn push(&mut self, byte: u8) -> Option<Result<&mut [u8], Error<'static>>> {
        let after_cr = core::mem::replace(&mut self.after_cr, byte == b'\r');
        match (byte, self.bytes.get_mut(self.len)) {
            (b'\n', _) if after_cr => {}
            (b'\n' | b'\r', _) => {
                let len = core::mem::take(&mut self.len);
                if core::mem::take(&mut self.overflowed) {
                    return Some(Err(Error::new(ErrorKind::LineTooLong, Detail::Position(N))));
                }
                return self.bytes.get_mut(..len).map(Ok);
            }
            (0x08 | 0x7f, _) => {
                self.len = self.typed().iter().rposition(|byte| byte & 0xc0 != 0x80).unwrap_or(0);
            }
            (_, Some(cell)) => {
                *cell = byte;
                self.len += 1;
            }
            (_, None) => self.overflowed = true,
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
