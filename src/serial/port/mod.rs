//! Joining an editor and a parser to a port of `embedded-io` or `embedded-io-async`.

#[cfg(feature = "embedded-io-async")]
pub mod asynchronous;
#[cfg(feature = "embedded-io")]
pub mod blocking;

use core::fmt;

use super::editor::LineEditor;
use super::tab::Tab;
use crate::error::Error;
use crate::run::{ArgsOf, Runnable};

/// Why a port could not be read or written.
///
/// ```
/// let error = argkey::PortError::Failed("overrun");
/// assert_eq!(error.to_string(), "the port failed: overrun");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PortError<E> {
    /// The port gave or took no bytes, as when a connection has ended.
    #[error("the port is closed")]
    Closed,
    /// The port's own error. After one in reading, the line being typed does not run.
    #[error("the port failed: {0}")]
    Failed(E),
}

/// What the terminal's cursor stands after.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum After {
    LineBreak,
    /// Output that a prompt must not be drawn over.
    Text,
    Prompt,
}

impl After {
    fn byte(byte: u8) -> Self {
        if byte == b'\n' { Self::LineBreak } else { Self::Text }
    }
}

/// How many bytes a read or a write moved, which is at least one.
fn moved<E>(result: Result<usize, E>) -> Result<usize, PortError<E>> {
    match result {
        Ok(0) => Err(PortError::Closed),
        _ => result.map_err(PortError::Failed),
    }
}

/// Parses the line that has just been entered, unless there is none or it is blank.
// Out of line, so that the parse's state has left the stack when an error is reported.
#[inline(never)]
fn parse_entered<'e, const N: usize, const HISTORY: usize, Cli: Runnable>(
    editor: &'e mut LineEditor<N, HISTORY, impl Tab>,
    cli: &Cli,
    after: &mut After,
) -> Option<Result<ArgsOf<'e, Cli>, Error<'e>>> {
    let line = editor.take_line()?;
    *after = After::LineBreak;
    match line {
        Ok(line) if line.iter().all(|byte| *byte == b' ') => None,
        Ok(line) => Some(cli.parse_line(line)),
        Err(error) => Some(Err(error)),
    }
}

/// Writes `text` straight to `out`. Only `out` can tell why that ends early.
fn render(text: &dyn fmt::Display, out: &mut dyn fmt::Write) {
    _ = fmt::write(out, format_args!("{text}"));
}
