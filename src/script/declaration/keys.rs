//! Keys as a declaration writes them, held to the rules for a Rust program's.

use std::format;

use crate::script::mistake::{Mistake, shown};
use crate::types::key::LONGEST;

/// One key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum WrittenKey<'a> {
    Short(u8),
    Long(&'a str),
}

/// Reads `-x`, `--name` or `name`.
pub fn key(written: &str) -> Result<WrittenKey<'_>, Mistake> {
    let refuse = |why: &str, fix: &str| Err(Mistake::new(format!("{} {why}", shown(written)), fix));
    let name = written.strip_prefix("--").unwrap_or(written);
    let is_untypable = |letter: char| letter.is_whitespace() || "=\"',()".contains(letter);
    match *written.as_bytes() {
        [b'-', short] if short.is_ascii_alphanumeric() || short == b'?' => {
            Ok(WrittenKey::Short(short))
        }
        _ if name.is_empty() => refuse("is no key", "write -x or --name"),
        _ if name.contains(is_untypable) => refuse(
            "is no key",
            "part keys with a space, and leave out '=', commas, parentheses, quotes and blanks",
        ),
        _ if name.starts_with('-') => refuse(
            "is no key",
            "a short key is one dash and an ASCII letter, a digit or '?'; a name has two dashes",
        ),
        _ if name.starts_with(['–', '—', '−']) => {
            refuse("starts with a typographic dash", "write - or -- in its place")
        }
        _ if name.len() > LONGEST => refuse("is too long", &format!("use at most {LONGEST} bytes")),
        _ => Ok(WrittenKey::Long(name)),
    }
}
