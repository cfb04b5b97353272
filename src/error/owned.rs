//! An error that outlives the words.

use alloc::string::{String, ToString};

use super::{Error, ErrorKind};

/// An [`Error`] that borrows nothing, for `?` where the words are local.
///
/// ```
/// fn run(words: Vec<String>) -> Result<bool, Box<dyn std::error::Error>> {
///     let cli = argkey::parser("demo").flag::<'a', ()>("All");
///     Ok(cli.parse(&words).map_err(argkey::Error::into_owned)?.get::<'a'>())
/// }
///
/// let error = run(vec!["-x".into()]).unwrap_err();
/// assert_eq!(error.to_string(), "unknown option '-x'");
///
/// let error: &argkey::OwnedError = error.downcast_ref().unwrap();
/// assert_eq!((error.kind(), error.index()), (argkey::ErrorKind::UnknownOption, Some(0)));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct OwnedError {
    kind: ErrorKind,
    index: Option<usize>,
    message: String,
}

impl OwnedError {
    /// What went wrong.
    #[must_use]
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The index of the word at fault, if a word of the command line is.
    #[must_use]
    pub const fn index(&self) -> Option<usize> {
        self.index
    }
}

impl Error<'_> {
    /// Copies the message, so that the error outlives the words. See [`OwnedError`] for an example.
    #[must_use]
    pub fn into_owned(self) -> OwnedError {
        OwnedError { kind: self.kind, index: self.index(), message: self.to_string() }
    }
}
