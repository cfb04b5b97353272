//! How many columns a text takes. Without the feature `terminal`, each character takes one.

#[cfg(feature = "terminal")]
pub fn letter_width(letter: char) -> usize {
    unicode_width::UnicodeWidthChar::width(letter).unwrap_or(1)
}

#[cfg(not(feature = "terminal"))]
#[inline(always)]
pub fn letter_width(_: char) -> usize {
    1
}

/// The column at the end of `text`, which starts at `column`.
#[cfg(feature = "terminal")]
pub fn column_after(column: usize, text: &str) -> usize {
    use unicode_width::UnicodeWidthStr;
    let (column, line) = text.rsplit_once('\n').map_or((column, text), |(_, last)| (0, last));
    column + anstream::adapter::strip_str(line).map(UnicodeWidthStr::width).sum::<usize>()
}

/// The column at the end of `text`, which starts at `column`.
#[cfg(not(feature = "terminal"))]
#[inline(never)]
pub fn column_after(mut column: usize, text: &str) -> usize {
    // A colour code runs from an escape to a letter. Firmware does not pay for knowing that.
    let mut in_code = false;
    for byte in text.bytes() {
        if byte == b'\n' {
            column = 0;
        } else if cfg!(feature = "std") && (in_code || byte == 0x1b) {
            in_code = !byte.is_ascii_alphabetic();
        } else {
            column += usize::from(byte & 0xc0 != 0x80);
        }
    }
    column
}

/// `text` for where no terminal reads it: without its colour codes and links, and with a space for
/// each other control character.
#[cfg(any(feature = "completions", feature = "manual"))]
pub fn without_escapes(mut text: &str) -> std::string::String {
    let mut plain = std::string::String::new();
    while let Some((before, code)) = text.split_once('\x1b') {
        plain.push_str(before);
        let after = match code.split_at_checked(1) {
            Some(("[", rest)) => rest.split_once(|end| ('@'..='~').contains(&end)),
            // This kind ends with a bell, or with an escape and a backslash.
            Some(("]", rest)) => rest
                .split_once(['\x07', '\x1b'])
                .map(|(inside, after)| (inside, after.strip_prefix('\\').unwrap_or(after))),
            _ => None,
        };
        text = after.map_or(code, |(_, after)| after);
    }
    (plain + text).replace(char::is_control, " ")
}
