//! The values that the options take.

use std::fmt;

use argkey::{FromWord, Word};

argkey::choices! {
    pub enum When {
        Always = "always" | "yes" | "force",
        Never = "never" | "no" | "none",
        Auto = "auto" | "tty" | "if-tty",
    }

    pub enum Format {
        Long = "long" | "verbose",
        Commas = "commas",
        Across = "across" | "horizontal",
        Vertical = "vertical",
        SingleColumn = "single-column",
    }

    pub enum Sort {
        None = "none",
        Time = "time",
        Size = "size",
        Extension = "extension",
        Version = "version",
        Width = "width",
    }

    pub enum Time {
        Access = "atime" | "access" | "use",
        Change = "ctime" | "status",
        Birth = "birth" | "creation",
    }

    pub enum Indicators { None = "none", Slash = "slash", FileType = "file-type", Classify = "classify" }

    pub enum Quotes {
        Literal = "literal",
        Shell = "shell",
        ShellAlways = "shell-always",
        ShellEscape = "shell-escape",
        ShellEscapeAlways = "shell-escape-always",
        C = "c",
        CMaybe = "c-maybe",
        Escape = "escape",
        Locale = "locale",
        CLocale = "clocale",
    }

    pub enum DotFiles { All = "all", AlmostAll = "almost-all" }

    pub enum Follow { Always = "always", Operands = "operands", Directories = "directories" }
}

/// Reads a number as C's `strtoul` does, where `010` is eight. Returns it and what follows it.
fn c_number(text: &str) -> Option<(u128, &str)> {
    let text = text.trim_ascii_start();
    let text = text.strip_prefix('+').unwrap_or(text);
    let (radix, digits) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', ..] => (8, text),
        _ => (10, text),
    };
    let rest = digits.trim_start_matches(|digit: char| digit.is_digit(radix));
    let digits = &digits[..digits.len() - rest.len()];
    (!digits.is_empty()).then(|| (u128::from_str_radix(digits, radix).unwrap_or(u128::MAX), rest))
}

/// A number of columns.
#[derive(Clone, Copy, Debug)]
pub struct Columns(pub u128);

impl FromWord for Columns {
    type Error = &'static str;

    fn from_word(word: Word<'_>) -> Result<Self, Self::Error> {
        match word.to_str().and_then(c_number) {
            Some((count, "")) => Ok(Self(count)),
            _ => Err("expected a number of columns"),
        }
    }
}

/// The unit in which sizes are shown.
#[derive(Clone, Copy, Debug)]
pub enum BlockSize {
    Bytes(u64),
    HumanReadable,
    Si,
}

impl FromWord for BlockSize {
    type Error = &'static str;

    fn from_word(word: Word<'_>) -> Result<Self, Self::Error> {
        const EXPECTED: &str = "expected a size such as 512, K, 4MB or 1GiB";
        let text = word.to_str().ok_or(EXPECTED)?;
        // An apostrophe asks for thousands separators.
        let text = text.strip_prefix('\'').unwrap_or(text);
        match text {
            "" => return Err(EXPECTED),
            _ if "human-readable".starts_with(text) => return Ok(Self::HumanReadable),
            _ if "si".starts_with(text) => return Ok(Self::Si),
            _ => {}
        }
        let (count, unit) = c_number(text).unwrap_or((1, text));
        let bytes = count.saturating_mul(unit_size(unit).ok_or(EXPECTED)?);
        let bytes = u64::try_from(bytes).ok().filter(|bytes| *bytes > 0);
        bytes.map(Self::Bytes).ok_or("must be at least 1 byte and under 16 EiB")
    }
}

fn unit_size(unit: &str) -> Option<u128> {
    let Some(letter) = unit.chars().next() else { return Some(1) };
    let power = "KMGTPEZY".find(letter).or("kmgt".find(letter))? as u32 + 1;
    match &unit[1..] {
        "" | "iB" => Some(1024_u128.pow(power)),
        "B" | "D" => Some(1000_u128.pow(power)),
        _ => None,
    }
}

impl fmt::Display for BlockSize {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bytes(bytes) => bytes.fmt(out),
            Self::HumanReadable => out.write_str("human-readable"),
            Self::Si => out.write_str("si"),
        }
    }
}

/// Checks a time style as the POSIX locale has it, where one that starts with `posix-` is unused.
pub fn check_time_style(style: &[u8]) -> Result<(), &'static str> {
    let names = ["full-iso", "long-iso", "iso", "locale"];
    let fits = match style {
        [b'+', formats @ ..] => formats.split(|byte| *byte == b'\n').count() <= 2,
        _ if style.starts_with(b"posix-") => true,
        _ => names.iter().filter(|name| name.as_bytes().starts_with(style)).count() == 1,
    };
    fits.then_some(())
        .ok_or("expected full-iso, long-iso, iso, locale, or + and one or two formats")
}
