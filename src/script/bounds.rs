//! Ranges as a declaration writes them, and values in it that their type refuses.

use core::ops::Bound;
use std::format;

use super::mistake::{Mistake, shown};
use crate::error::{Error, ErrorKind};
use crate::text::Word;
use crate::value::{Input, Ranged};

/// The mistake of a declaration in which `word` holds a value that its type refuses.
pub fn refused(word: &str, input: &Input<'_>, kind: ErrorKind) -> Mistake {
    let reason = Error::new(kind, input.why).reason().map(|reason| format!(": {reason}"));
    let problem = format!("invalid value {} in '{word}'", shown(input.word));
    Mistake::new(problem + &reason.unwrap_or_default(), "write a value that the parameter takes")
}

/// Reads the range that the modifier `word` holds.
pub fn bounds<T: Ranged>(
    written: &str,
    word: &str,
) -> Result<(Option<T::Bound>, Bound<T::Bound>), Mistake> {
    let bound = |text: &str| {
        let mut input = Input::of(Word::text(text));
        let value = T::read(&mut input, None).map_err(|kind| refused(word, &input, kind))?;
        Ok(T::bound(&value))
    };
    let (low, high) = match written.split_once("..") {
        Some((low, high)) if written != ".." && !high.starts_with('.') => (low, high),
        _ => {
            let problem = format!("{} is not a range", shown(written));
            return Err(Mistake::new(problem, "write a..=b, a..b, a.., ..=b or ..b"));
        }
    };
    let low = if low.is_empty() { None } else { Some(bound(low)?) };
    let high = match high.strip_prefix('=') {
        Some(high) => Bound::Included(bound(high)?),
        None if high.is_empty() => Bound::Unbounded,
        None => Bound::Excluded(bound(high)?),
    };
    let has_values = match (low, high) {
        (Some(low), Bound::Included(high)) => low <= high,
        (Some(low), Bound::Excluded(high)) => low < high,
        _ => true,
    };
    if !has_values {
        let problem = format!("the range {} is empty", shown(written));
        return Err(Mistake::new(problem, "put the lower bound first"));
    }
    Ok((low, high))
}
