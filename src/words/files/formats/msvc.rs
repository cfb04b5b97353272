//! The format of Microsoft's response files: each line is split as a Windows command line is.

use std::string::String;
use std::vec::Vec;

use super::Findings;
use crate::words::files::encoding;
use crate::words::quoting::{END, Rules, Windows};

pub fn split(text: &str, findings: &mut dyn Findings) -> Result<(), String> {
    let (mut rules, mut word) = (Windows::default(), Vec::new());
    for (number, line) in (1..).zip(encoding::lines(text)) {
        for byte in line.bytes().chain([b'\n']) {
            if byte == b'\n' && rules.is_open() {
                findings.doubt(number, "a quote is never closed, so it holds the rest of the line");
            }
            rules.feed(byte, &mut |byte| word.push(byte));
            if let [bytes @ .., END] = &word[..] {
                // The rules take away only ASCII, so nothing is replaced.
                findings.word(number, &String::from_utf8_lossy(bytes))?;
                word.clear();
            }
        }
    }
    Ok(())
}
