//! Char keys.

use super::Key;
use super::digit::{Byte, Digit, Split};
use super::lookup::{Blank, Hashed, Print};
use crate::table::Id;
use crate::types::marker::Short;

/// Is this char allowed in a declaration, and which key does it declare?
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a legal short key",
    label = "illegal key",
    note = "use an ASCII letter, a digit or '?', or '_' for no short key"
)]
pub trait ShortKey {
    /// `Self`, or `()` for `'_'`.
    type Key;
}

#[diagnostic::do_not_recommend]
impl ShortKey for Short<'_'> {
    type Key = ();
}

/// Which byte is this char?
#[diagnostic::on_unimplemented(
    message = "no parameter can have the key `{Self}`",
    label = "not a key",
    note = "a key is an ASCII letter, a digit or '?'; read a parameter declared with '_' by `get_by::<name!(\"..\")>()`"
)]
pub trait Letter {
    type Byte: Split;
}

macro_rules! letters {
    ($($key:literal)*) => {$(
        #[allow(clippy::char_lit_as_u8, reason = "every key is ASCII")]
        impl Letter for Short<$key> {
            type Byte = Byte<{ $key as u8 }>;
        }

        #[diagnostic::do_not_recommend]
        impl ShortKey for Short<$key> {
            type Key = Self;
        }
    )*};
}
letters! {
    'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j' 'k' 'l' 'm' 'n' 'o' 'p' 'q' 'r' 's' 't' 'u' 'v' 'w' 'x'
    'y' 'z' 'A' 'B' 'C' 'D' 'E' 'F' 'G' 'H' 'I' 'J' 'K' 'L' 'M' 'N' 'O' 'P' 'Q' 'R' 'S' 'T' 'U' 'V'
    'W' 'X' 'Y' 'Z' '0' '1' '2' '3' '4' '5' '6' '7' '8' '9' '?'
}

#[diagnostic::do_not_recommend]
impl<const K: char> Key for Short<K> where Self: Letter {}

impl<const K: char> Hashed for Short<K>
where
    Self: Letter,
{
    const ID: Id = Id::short(K as u8);
    type Shown = Self;
    type Row = <<Self as Letter>::Byte as Split>::High;
    type Column = <<Self as Letter>::Byte as Split>::Low;
    type Print = Self;
}

impl<const K: char> Print for Short<K> {
    type Kind = Digit<0>;
    type Digits = Blank;
    type Shown = Self;
}
