//! What went wrong, without the particulars.

/// Why a parse gave no result. Help and version are kinds too.
///
/// ```
/// use argkey::ErrorKind;
///
/// let cli = argkey::parser("demo").named::<'n', (), u8>("A number");
/// assert_eq!(cli.parse(&["-n", "300"]).unwrap_err().kind(), ErrorKind::OutOfRange);
/// assert_eq!(cli.parse(&["--help"]).unwrap_err().kind(), ErrorKind::Help);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Help was asked for.
    #[error("help requested")]
    Help,
    /// The version was asked for.
    #[error("version requested")]
    Version,
    /// No option has this key.
    #[error("unknown option")]
    UnknownOption,
    /// An abbreviation fits several options.
    #[error("ambiguous option")]
    AmbiguousOption,
    /// No sub-option has this key.
    #[error("unknown sub-option")]
    UnknownSuboption,
    /// No subcommand has this name.
    #[error("unknown command")]
    UnknownCommand,
    /// A subcommand is required.
    #[error("missing command")]
    MissingCommand,
    /// No parameter is left for a bare word.
    #[error("unexpected word")]
    UnexpectedWord,
    /// A value is attached to an option that takes none, or none in that word.
    #[error("unexpected value")]
    UnexpectedValue,
    /// An option lacks its value, or some words of it.
    #[error("missing value")]
    MissingValue,
    /// The value's type or a `check` refused it.
    #[error("invalid value")]
    InvalidValue,
    /// A text value is not UTF-8.
    #[error("value is not UTF-8")]
    InvalidUtf8,
    /// A number is outside its type or its declared range.
    #[error("value out of range")]
    OutOfRange,
    /// A value is none of the choices.
    #[error("invalid choice")]
    InvalidChoice,
    /// A required parameter is absent, or all of a set of which one is required.
    #[error("missing required parameter")]
    MissingRequired,
    /// A parameter is given without one that it requires.
    #[error("missing dependency")]
    MissingDependency,
    /// A parameter marked `once` is given again.
    #[error("repeated option")]
    Repeated,
    /// Two parameters that exclude each other are both given.
    #[error("conflicting parameters")]
    Conflict,
    /// A line ends inside a quote or right after a backslash.
    #[error("open quote")]
    OpenQuote,
    /// More text follows the end of the line.
    #[error("more than one line")]
    ExtraLine,
    /// A line does not fit its [`LineBuffer`](crate::LineBuffer).
    #[error("line too long")]
    LineTooLong,
    /// An argument file, or the variable of default arguments, cannot be used.
    #[error("unusable argument file")]
    ArgumentFile,
    /// The program's own validation failed.
    #[error("invalid arguments")]
    Custom,
}
