//! The loop one would write for this command line and no other.
//!
//! It keeps argkey's two promises: the whole line is checked before any path is handed out, and
//! nothing is allocated. So it passes over the words twice; the second pass converts nothing. It
//! knows clusters, `-n3`, `--name=value` and `--`. It has no help or error text, and its integers
//! are decimal only.

use core::slice::Iter;
use core::str::FromStr;

use crate::Values;

/// Why a line was refused.
#[derive(Debug)]
pub enum Error {
    Help,
    UnknownOption,
    MissingValue,
    UnexpectedValue,
    InvalidValue,
    MissingNumber,
}

/// Checks the whole line and returns its values and its paths.
#[inline]
pub fn parse<'a, Ratio: FromStr>(
    words: &'a [&'a str],
) -> Result<(Values<'a, Ratio>, Paths<'a>), Error> {
    let (mut verbose, mut quiet, mut force, mut recursive) = (false, false, false, false);
    let (mut number, mut output, mut ratio, mut name) = (None, None, None, None);
    let (mut width, mut threads) = (10, 1);

    let mut rest = words.iter();
    while let Some(word) = rest.next() {
        let Some(option) = word.strip_prefix('-') else {
            continue;
        };
        if option == "-" {
            break;
        } else if let Some(long) = option.strip_prefix('-') {
            let (key, attached) = split_long(long);
            match key {
                "verbose" => verbose = flag(attached)?,
                "quiet" => quiet = flag(attached)?,
                "force" => force = flag(attached)?,
                "recursive" => recursive = flag(attached)?,
                "number" => number = Some(convert(value(attached, &mut rest)?)?),
                "width" => width = convert(value(attached, &mut rest)?)?,
                "output" => output = Some(value(attached, &mut rest)?),
                "threads" => threads = convert(value(attached, &mut rest)?)?,
                "ratio" => ratio = Some(convert(value(attached, &mut rest)?)?),
                "name" => name = Some(value(attached, &mut rest)?),
                "help" => return Err(Error::Help),
                _ => return Err(Error::UnknownOption),
            }
        } else {
            for (index, key) in option.bytes().enumerate() {
                match key {
                    b'v' => verbose = true,
                    b'q' => quiet = true,
                    b'f' => force = true,
                    b'r' => recursive = true,
                    b'n' | b'w' | b'o' | b't' => {
                        let attached = option.get(index + 1..).filter(|text| !text.is_empty());
                        let text = value(attached, &mut rest)?;
                        match key {
                            b'n' => number = Some(convert(text)?),
                            b'w' => width = convert(text)?,
                            b'o' => output = Some(text),
                            _ => threads = convert(text)?,
                        }
                        break;
                    }
                    b'h' => return Err(Error::Help),
                    _ => return Err(Error::UnknownOption),
                }
            }
        }
    }

    let values = Values {
        verbose,
        quiet,
        force,
        recursive,
        number: number.ok_or(Error::MissingNumber)?,
        width,
        output,
        threads,
        ratio,
        name,
    };
    let paths = Paths { rest: words.iter(), options_ended: false };
    Ok((values, paths))
}

/// Scans bytes, since `split_once` costs more instructions and more flash on words this short.
#[inline]
fn split_long(long: &str) -> (&str, Option<&str>) {
    let equals = long.bytes().position(|byte| byte == b'=');
    match equals.and_then(|index| long.split_at_checked(index)) {
        Some((key, tail)) => (key, tail.strip_prefix('=')),
        None => (long, None),
    }
}

#[inline]
fn flag(attached: Option<&str>) -> Result<bool, Error> {
    match attached {
        None => Ok(true),
        Some(_) => Err(Error::UnexpectedValue),
    }
}

#[inline]
fn value<'a>(attached: Option<&'a str>, rest: &mut Iter<&'a str>) -> Result<&'a str, Error> {
    attached.or_else(|| rest.next().copied()).ok_or(Error::MissingValue)
}

fn convert<T: FromStr>(text: &str) -> Result<T, Error> {
    text.parse().map_err(|_| Error::InvalidValue)
}

/// The bare words of a line that [`parse`] has accepted.
pub struct Paths<'a> {
    rest: Iter<'a, &'a str>,
    options_ended: bool,
}

impl<'a> Iterator for Paths<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        loop {
            let word = *self.rest.next()?;
            if !word.starts_with('-') || self.options_ended {
                return Some(word);
            }
            let value_follows = match word.as_bytes() {
                b"--" => {
                    self.options_ended = true;
                    false
                }
                [b'-', b'-', long @ ..] => matches!(
                    long,
                    b"number" | b"width" | b"output" | b"threads" | b"ratio" | b"name"
                ),
                [_, cluster @ ..] if !cluster.is_empty() => {
                    let takes_value = |key: &u8| matches!(key, b'n' | b'w' | b'o' | b't');
                    cluster.iter().position(takes_value) == Some(cluster.len() - 1)
                }
                _ => return Some(word),
            };
            if value_follows {
                self.rest.next();
            }
        }
    }
}
