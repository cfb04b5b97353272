//! `heapless::String` as a value, for text that outlives its line without an allocator.

use heapless::String;

use crate::text::Word;
use crate::value::public::FromWord;

/// Why a word is no `heapless::String`.
#[derive(Debug, thiserror::Error)]
pub enum Unfit {
    #[error("expected UTF-8 text")]
    NotUtf8,
    #[error("must be at most {0} bytes long")]
    TooLong(usize),
}

/// A word that does not fit is refused, never cut short.
///
/// ```
/// let cli = argkey::parser("wifi").named::<'s', (), heapless::String<8>>("Network").default_text("home");
/// assert_eq!(cli.parse(&["-s", "office"])?.get::<'s'>(), "office");
///
/// let error = cli.parse(&["-s", "warehouse"]).unwrap_err();
/// assert_eq!(error.to_string(), "invalid value 'warehouse' for '-s': must be at most 8 bytes long");
/// # Ok::<(), argkey::Error>(())
/// ```
impl<const N: usize> FromWord for String<N> {
    type Error = Unfit;

    fn from_word(word: Word<'_>) -> Result<Self, Unfit> {
        word.to_str().ok_or(Unfit::NotUtf8)?.try_into().map_err(|_| Unfit::TooLong(N))
    }
}
