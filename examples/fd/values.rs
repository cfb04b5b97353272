//! The values that the options take.

use std::fmt;
use std::path::Path;

use argkey::{FromWord, Word};

argkey::choices! {
    pub enum Color { Auto = "auto", Always = "always", Never = "never" }

    pub enum Kind {
        File = "file" | "f",
        Directory = "directory" | "d",
        Symlink = "symlink" | "l",
        Executable = "executable" | "x",
        Empty = "empty" | "e",
        Socket = "socket" | "s",
        Pipe = "pipe" | "p",
    }
}

pub fn filled(path: &Path) -> Result<(), &'static str> {
    if path.as_os_str().is_empty() { Err("must not be empty") } else { Ok(()) }
}

/// A limit on a file's size. `ByteSize` would not do: to fd, `k` is a thousand.
#[derive(Clone, Copy)]
pub struct Size {
    /// `+` for a lower limit, `-` for an upper one, nothing for both.
    side: &'static str,
    bytes: u64,
}

impl FromWord for Size {
    type Error = &'static str;

    fn from_word(word: Word<'_>) -> Result<Self, Self::Error> {
        let text = word.to_str().unwrap_or_default().to_ascii_lowercase();
        let side = ["+", "-"].into_iter().find(|sign| text.starts_with(sign)).unwrap_or("");
        let unit = text[side.len()..].trim_start_matches(|digit: char| digit.is_ascii_digit());
        let count: u64 =
            text[side.len()..text.len() - unit.len()].parse().map_err(|_| "expected a number")?;
        let power =
            |letter| b"kmgt".iter().zip(1..).find(|(own, _)| **own == letter).map(|found| found.1);
        let factor = match *unit.as_bytes() {
            [b'b'] => Some(1),
            [letter] | [letter, b'b'] => power(letter).map(|power| 1000_u64.pow(power)),
            [letter, b'i'] | [letter, b'i', b'b'] => power(letter).map(|power| 1024_u64.pow(power)),
            _ => None,
        };
        let bytes = count.checked_mul(factor.ok_or("expected a unit, such as b, k or mi")?);
        Ok(Self { side, bytes: bytes.ok_or("is too large")? })
    }
}

impl fmt::Display for Size {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}b", self.side, self.bytes)
    }
}
