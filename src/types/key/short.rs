//! Char keys.

use super::digit::{Byte, Digit, Nibbles};
use super::{Key, MaybeKey, Readable};
use crate::table::Id;
use crate::ty::{Hashed, Short};

/// The key that `K` declares.
pub type ShortOf<const K: char> = <Short<K> as ShortKey>::Key;

/// Is this char allowed in a declaration, and which key does it declare?
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a legal short key",
    label = "illegal key",
    note = "use an ASCII letter, a digit or '?', or '_' for no short key"
)]
pub trait ShortKey {
    /// A [`Hashed`], or `()` for `'_'`.
    type Key;
}

#[diagnostic::do_not_recommend]
impl ShortKey for Short<'_'> {
    type Key = ();
}

/// Which key is this char?
#[diagnostic::on_unimplemented(
    message = "no parameter can have the key `{Self}`",
    label = "not a key",
    note = "a key is an ASCII letter, a digit or '?'; read a parameter declared with '_' by `get_by::<name!(\"..\")>()`"
)]
pub trait Letter {
    type Hashed: MaybeKey;
}

type HashedByte<B> = Hashed<<B as Nibbles>::High, <B as Nibbles>::Low, (), ()>;

macro_rules! letters {
    ($($key:literal)*) => {$(
        #[allow(clippy::char_lit_as_u8, reason = "every key is ASCII")]
        impl Letter for Short<$key> {
            type Hashed = HashedByte<Byte<{ $key as u8 }>>;
        }

        #[diagnostic::do_not_recommend]
        impl ShortKey for Short<$key> {
            type Key = <Self as Letter>::Hashed;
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

impl<const K: char> MaybeKey for Short<K>
where
    Self: Letter,
{
    const ID: Id = Id::short(K as u8);
    type Hashed = <Self as Letter>::Hashed;
}

impl<const K: char> Readable for Short<K>
where
    Self: Letter,
{
    type Shown = Self;
}

impl<High: Digit, Low: Digit> MaybeKey for Hashed<High, Low, (), ()> {
    const ID: Id = Id::short(High::VALUE * 16 + Low::VALUE);
    type Hashed = Self;
}
