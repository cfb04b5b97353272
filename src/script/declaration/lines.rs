//! Picking the lines that declare something out of a file.
//!
//! Only those have to be text. The rest of a script may be in any encoding, or hold an archive.

use std::borrow::Cow;
use std::format;
use std::vec::Vec;

use crate::script::mistake::{Mistake, shown};
use crate::words::files::encoding::decode;

/// The most bytes that a file may have.
pub const LARGEST_FILE: usize = 64 << 20;
/// The most bytes that its declaring lines may have.
const LARGEST_DECLARATION: usize = 1 << 20;

/// Which lines declare something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marking {
    /// Those that start with `#:`.
    Required,
    /// The same if there are any, or else all.
    Optional,
}

/// The bytes, unless they are UTF-16 or wider: then the same text in UTF-8.
pub fn decoded(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Mistake> {
    if bytes.len() > LARGEST_FILE {
        let problem = format!("it is larger than {} MiB", LARGEST_FILE >> 20);
        return Err(Mistake::new(problem, "keep the declaration in a file of its own"));
    }
    match bytes {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, ..] | [_, 0, ..] => match decode(bytes.into()) {
            Ok(text) => Ok(text.into_bytes().into()),
            Err(refusal) => {
                let problem = refusal.cause.split(';').next().unwrap_or_default();
                Err(Mistake { line: refusal.line, ..Mistake::new(problem, "save it as UTF-8") })
            }
        },
        _ => Ok(bytes.into()),
    }
}

/// The number and the text of each line that declares something, without its `#:`.
pub fn declaring(bytes: &[u8], marking: Marking) -> Result<Vec<(usize, &str)>, Mistake> {
    // DOS tools end a file with Ctrl-Z.
    let bytes = bytes.strip_suffix(b"\x1a").unwrap_or(bytes);
    let all = || (1..).zip(lines(bytes));
    let marked = text_of(all().filter_map(|(number, line)| Some((number, after_mark(line)?))))?;
    match marking {
        _ if !marked.is_empty() => Ok(marked),
        Marking::Optional if !bytes.trim_ascii().is_empty() => text_of(all()),
        Marking::Optional => {
            Err(Mistake::new("it is empty", "declare something: flag -v --verbose \"Say more\""))
        }
        Marking::Required => Err(Mistake::new(
            "no line starts with '#:'",
            "declare something: #: flag -v --verbose \"Say more\"",
        )),
    }
}

/// The lines, which LF, CR LF and CR all end, without their indent.
fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    let ends_with_cr = bytes.split(|byte| *byte == b'\n').map(<[u8]>::trim_ascii_end);
    ends_with_cr.flat_map(|line| line.split(|byte| *byte == b'\r')).map(unindented)
}

fn unindented(mut line: &[u8]) -> &[u8] {
    loop {
        // Files that were joined have a byte-order mark where each one started, and text from a
        // web page is indented with no-break spaces.
        line = match line.trim_ascii_start() {
            [0xef, 0xbb, 0xbf, rest @ ..] | [0xc2, 0xa0, rest @ ..] => rest,
            line => return line,
        };
    }
}

/// What follows `#:`. A row of colons is a rule across the page.
fn after_mark(line: &[u8]) -> Option<&[u8]> {
    line.strip_prefix(b"#:").filter(|rest| !rest.starts_with(b":"))
}

fn text_of<'a>(
    lines: impl Iterator<Item = (usize, &'a [u8])>,
) -> Result<Vec<(usize, &'a str)>, Mistake> {
    let mut size = 0;
    let text = |(number, line): (usize, &'a [u8])| {
        size += line.len() + 1;
        if size > LARGEST_DECLARATION {
            let problem =
                format!("the declaration is larger than {} MiB", LARGEST_DECLARATION >> 20);
            return Err(Mistake::new(problem, "shorten it").at(number));
        }
        let text = core::str::from_utf8(line).map_err(|error| {
            let byte = shown(&line[error.valid_up_to()..][..1]);
            Mistake::new(format!("the byte {byte} is not UTF-8"), "save it as UTF-8").at(number)
        })?;
        match text.matches(|letter: char| letter.is_control() && letter != '\t').next() {
            Some(control) => {
                let problem = format!("{} is a control character", shown(control));
                Err(Mistake::new(problem, "remove it").at(number))
            }
            None => Ok((number, text)),
        }
    };
    lines.map(text).collect()
}
