//! Text at its lowest level: a word's bytes, and a pen that writes them out safely.

mod pen;
mod utf8;
mod word;

pub use pen::{Drawn, Look, Pen, Style};
pub use utf8::char_len;
pub use word::{Encoding, Word, cut};
