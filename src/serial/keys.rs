//! From the bytes that a terminal sends to the keys that were pressed.

/// What a key asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keystroke {
    /// A key with no meaning here, or a part of one.
    Nothing,
    /// The byte stands for itself.
    Text,
    Tab,
    Enter,
    Cancel,
    EraseLine,
    EraseWord,
    Backspace,
    Delete,
    Left,
    Right,
    Home,
    End,
    Up,
    Down,
}

/// What the bytes so far have left open. The forms of escape sequence are those of ECMA-48.
#[derive(Clone, Copy, Debug)]
pub enum Decoder {
    Idle,
    /// An LF now belongs to the same Enter.
    AfterCr,
    Escape,
    /// A sequence that lacks only its final byte.
    Closing,
    /// After `ESC [` or `ESC O`: 0 before any parameter, then its one byte, or `MANY`.
    Parameters(u8),
    /// A terminal's answer in words, such as its title. BEL or `ESC \` ends it.
    Answer,
}

const MANY: u8 = u8::MAX;

impl Decoder {
    pub fn push(&mut self, byte: u8) -> Keystroke {
        let before = core::mem::replace(self, Self::Idle);
        *self = match (before, byte) {
            (Self::AfterCr, b'\n' | 0x00 | 0x11 | 0x13) => Self::Idle,
            // Padding and flow control may come in the middle of a sequence.
            (_, 0x00 | 0x11 | 0x13) => before,
            (_, 0x1b) => Self::Escape,
            // Any other control byte ends a sequence and counts, so none can swallow an Enter.
            (_, ..0x20 | 0x7f) => {
                if byte == b'\r' {
                    *self = Self::AfterCr;
                }
                return control(byte);
            }
            (Self::Answer, _) | (Self::Escape, b']' | b'P' | b'X' | b'^' | b'_') => Self::Answer,
            (Self::Idle | Self::AfterCr, _) | (_, 0x80..) => return Keystroke::Text,
            (Self::Escape, b'[' | b'O') => Self::Parameters(0),
            // The Linux console's F1 to F5 are `ESC [ [` and a letter.
            (Self::Escape | Self::Closing, ..0x30) | (Self::Parameters(0), b'[') => Self::Closing,
            (Self::Escape | Self::Closing, _) => Self::Idle,
            (Self::Parameters(0), ..0x40) => Self::Parameters(byte),
            (Self::Parameters(_), ..0x40) => Self::Parameters(MANY),
            (Self::Parameters(parameter), _) => return sequence(parameter, byte),
        };
        Keystroke::Nothing
    }
}

fn control(byte: u8) -> Keystroke {
    // The letter that is pressed with Ctrl; DEL comes out as `?`.
    match byte ^ 0x40 {
        b'A' => Keystroke::Home,
        b'B' => Keystroke::Left,
        b'C' => Keystroke::Cancel,
        b'D' => Keystroke::Delete,
        b'E' => Keystroke::End,
        b'F' => Keystroke::Right,
        b'H' | b'?' => Keystroke::Backspace,
        b'I' => Keystroke::Tab,
        b'J' | b'M' => Keystroke::Enter,
        b'N' => Keystroke::Down,
        b'P' => Keystroke::Up,
        b'U' => Keystroke::EraseLine,
        b'W' => Keystroke::EraseWord,
        _ => Keystroke::Nothing,
    }
}

fn sequence(parameter: u8, last: u8) -> Keystroke {
    match (parameter, last) {
        (_, b'A') => Keystroke::Up,
        (_, b'B') => Keystroke::Down,
        (_, b'C') => Keystroke::Right,
        (_, b'D') => Keystroke::Left,
        (_, b'H') | (b'1' | b'7', b'~') => Keystroke::Home,
        (_, b'F') | (b'4' | b'8', b'~') => Keystroke::End,
        (b'3', b'~') => Keystroke::Delete,
        _ => Keystroke::Nothing,
    }
}
