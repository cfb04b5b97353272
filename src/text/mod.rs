//! Text at its lowest level: a word's bytes, and a pen that writes them out safely.

mod pen;
#[cfg(feature = "terminal")]
mod styles;
mod utf8;
mod width;
mod word;
mod wrap;

#[cfg(feature = "std")]
pub use pen::DrawnFor;
pub use pen::{Drawn, Look, Pen, Style};
#[cfg(feature = "terminal")]
pub use styles::Styles;
pub use utf8::{char_len, first_char};
#[cfg(any(feature = "completions", feature = "manual"))]
pub use width::without_escapes;
pub use word::{Word, cut};
