//! The quoting rules, as machines that take a byte at a time. They never give out more bytes than
//! they took, so a line can be split in place.

/// Ends each word in a machine's output. No word can hold it: in the input it ends the text.
pub const END: u8 = 0;

/// One set of quoting rules.
pub trait Rules: Default {
    /// Takes a byte other than NUL. Says whether it is a line break that no quote holds.
    fn feed(&mut self, byte: u8, emit: &mut impl FnMut(u8)) -> bool;
    /// Ends the text. Says whether that is allowed here.
    fn finish(&mut self, emit: &mut impl FnMut(u8)) -> bool;
    /// Whether a quote or an escape is open.
    fn is_open(&self) -> bool;
}

fn is_break(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

fn is_blank(byte: u8) -> bool {
    byte == b' ' || byte == b'\t' || is_break(byte)
}

fn end_word(in_word: &mut bool, emit: &mut impl FnMut(u8)) {
    if core::mem::take(in_word) {
        emit(END);
    }
}

/// A POSIX shell's quoting, without any expansion.
#[derive(Default)]
pub struct Posix {
    in_word: bool,
    /// The open quote, `#` in a comment, or zero.
    quote: u8,
    escaped: bool,
    /// Whether a backslash has just taken a CR away, so that an LF goes with it.
    continued: bool,
}

impl Rules for Posix {
    fn feed(&mut self, byte: u8, emit: &mut impl FnMut(u8)) -> bool {
        if core::mem::take(&mut self.continued) && byte == b'\n' {
            return false;
        }
        match (core::mem::take(&mut self.escaped), self.quote, byte) {
            (true, _, b'\n' | b'\r') => self.continued = byte == b'\r',
            (true, quote, _) => {
                if quote == b'"' && !matches!(byte, b'$' | b'`' | b'"' | b'\\') {
                    emit(b'\\');
                }
                self.in_word = true;
                emit(byte);
            }
            (_, 0 | b'#', b'\n' | b'\r') => {
                self.quote = 0;
                end_word(&mut self.in_word, emit);
                return true;
            }
            (_, b'#', _) => {}
            (_, 0 | b'"', b'\\') => self.escaped = true,
            (_, 0, b' ' | b'\t') => end_word(&mut self.in_word, emit),
            (_, 0, b'#') if !self.in_word => self.quote = byte,
            (_, 0, b'\'' | b'"') => (self.quote, self.in_word) = (byte, true),
            (_, quote, _) if quote == byte => self.quote = 0,
            _ => {
                self.in_word = true;
                emit(byte);
            }
        }
        false
    }

    fn finish(&mut self, emit: &mut impl FnMut(u8)) -> bool {
        end_word(&mut self.in_word, emit);
        !self.is_open()
    }

    fn is_open(&self) -> bool {
        self.escaped || matches!(self.quote, b'\'' | b'"')
    }
}

/// The quoting of Microsoft's C runtime, where a quote may stay open to the end of the line.
#[derive(Default)]
pub struct Windows {
    in_word: bool,
    quoted: bool,
    /// Whether the last byte closed a quote. A second `"` then stands for itself.
    just_closed: bool,
    backslashes: usize,
}

impl Windows {
    fn emit_backslashes(&mut self, emit: &mut impl FnMut(u8)) {
        (0..core::mem::take(&mut self.backslashes)).for_each(|_| emit(b'\\'));
    }
}

impl Rules for Windows {
    fn feed(&mut self, byte: u8, emit: &mut impl FnMut(u8)) -> bool {
        let just_closed = core::mem::take(&mut self.just_closed);
        match byte {
            b'\\' => self.backslashes += 1,
            b'"' => {
                let escaped = self.backslashes % 2 == 1;
                self.backslashes /= 2;
                self.emit_backslashes(emit);
                if escaped || just_closed {
                    emit(b'"');
                }
                if !escaped {
                    self.just_closed = self.quoted;
                    self.quoted = !self.quoted;
                }
            }
            _ if is_break(byte) || (is_blank(byte) && !self.quoted) => {
                self.finish(emit);
                return is_break(byte);
            }
            _ => {
                self.emit_backslashes(emit);
                emit(byte);
            }
        }
        self.in_word = true;
        false
    }

    fn finish(&mut self, emit: &mut impl FnMut(u8)) -> bool {
        self.emit_backslashes(emit);
        self.quoted = false;
        end_word(&mut self.in_word, emit);
        true
    }

    fn is_open(&self) -> bool {
        self.quoted
    }
}
