//! Argument files.
use super::Source;
use crate::{Error, Quoting};
pub fn expand(source: Source<'static>) -> Result<Source<'static>, Error<'static>> {
    Ok(source)
}
pub fn prepend_variable(
    source: Source<'static>,
    _: &'static str,
    _: Quoting,
) -> Result<Source<'static>, Error<'static>> {
    Ok(source)
}
