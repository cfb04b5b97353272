//! Text at its lowest level: a word's bytes, and a pen that writes them out safely.

mod pen;
mod word;

pub use pen::{Drawn, Look, Pen, Style};
pub use word::{Encoding, Word, char_len, cut};
