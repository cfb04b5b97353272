//! String keys, spelled as types.

use core::marker::PhantomData;

use super::Key;
use super::digit::{Byte, Digit, Split};
use super::lookup::Hashed;
use crate::table::Id;

/// Spells a long name as a type, since stable Rust has no `&str` const generics.
///
/// A name has no dashes in front, is at most 48 bytes long, and holds no `=`, quote, space or
/// control character.
///
/// ```
/// use argkey::name;
///
/// type DryRun = name!("dry-run");
///
/// let cli = argkey::parser("demo").flag::<'_', DryRun>("Change nothing");
/// assert!(cli.parse(&["--dry-run"])?.get_by::<name!("dry-run")>());
/// # Ok::<(), argkey::Error>(())
/// ```
#[macro_export]
macro_rules! name {
    ($name:expr) => {
        $crate::__private::Long<
            $crate::__name!($name; 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15),
            { $crate::__private::checked_hash($name) },
            { $crate::__private::hash_byte($name, 1) },
            { $crate::__private::hash_byte($name, 2) },
            { $crate::__private::hash_byte($name, 3) },
        >
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __name {
    ($name:expr; $($index:literal)*) => {
        $crate::__private::Name<
            $({ $crate::__private::letter($name, $index) },)*
            { $crate::__private::packed($name, 16) },
            { $crate::__private::packed($name, 32) },
        >
    };
}

const LONGEST: usize = 48;

/// What `name!` expands to: a [`Name`] and the four bytes of its hash.
pub struct Long<Text: ?Sized, const A: u8, const B: u8, const C: u8, const D: u8>(
    PhantomData<Text>,
);

/// What text does this type spell?
pub trait Spelled: 'static {
    /// The text, padded with zeros.
    const BYTES: [[u8; 16]; 3];
}

macro_rules! text {
    ($($letter:ident)*) => {
        /// The bytes of a name. The first sixteen are chars with a default, so that the compiler
        /// prints `Name<'l', 'o', 'u', 'd'>`. The rest are packed, since every const argument
        /// costs the user build time.
        pub struct Name<
            $(const $letter: char = '\0',)* const MIDDLE: u128 = 0, const END: u128 = 0,
        >;

        impl<$(const $letter: char,)* const MIDDLE: u128, const END: u128> Spelled
            for Name<$($letter,)* MIDDLE, END>
        {
            const BYTES: [[u8; 16]; 3] =
                [[$($letter as u8),*], MIDDLE.to_le_bytes(), END.to_le_bytes()];
        }
    };
}
text!(A B C D E F G H I J K L M N O P);

/// The first `LEN` bytes of a name, so that a binary holds no padding.
struct Trimmed<Text, const LEN: usize>(PhantomData<Text>);

impl<Text: Spelled, const LEN: usize> Trimmed<Text, LEN> {
    // A function, because constants in an arm that is not taken would be evaluated all the same.
    const fn bytes() -> &'static [u8] {
        const { &first::<LEN>(&Text::BYTES) }
    }
}

const fn first<const LEN: usize>(padded: &[[u8; 16]; 3]) -> [u8; LEN] {
    let mut bytes = [0; LEN];
    let mut at = 0;
    while at < LEN {
        bytes[at] = padded[at / 16][at % 16];
        at += 1;
    }
    bytes
}

const fn text_of<Text: Spelled>() -> &'static str {
    let padded = Text::BYTES;
    let mut len = 0;
    while len < LONGEST && padded[len / 16][len % 16] != 0 {
        len += 1;
    }
    macro_rules! trimmed {
        ($($len:literal)*) => {
            match len {
                $($len => Trimmed::<Text, $len>::bytes(),)*
                _ => &[],
            }
        };
    }
    let bytes = trimmed!(
        1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24
        25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48
    );
    match core::str::from_utf8(bytes) {
        Ok(text) if !text.is_empty() => text,
        _ => panic!("spell a name with `name!`"),
    }
}

type High<const N: u8> = <Byte<N> as Split>::High;
type Low<const N: u8> = <Byte<N> as Split>::Low;

impl<Text: Spelled, const A: u8, const B: u8, const C: u8, const D: u8> Hashed
    for Long<Text, A, B, C, D>
where
    Byte<A>: Split,
    Byte<B>: Split,
    Byte<C>: Split,
    Byte<D>: Split,
{
    const ID: Id = Id::long(text_of::<Text>());
    type Shown = Text;
    type Row = High<A>;
    type Column = Low<A>;
    type Print = (High<B>, (Low<B>, (High<C>, (Low<C>, (High<D>, (Low<D>, ()))))));
    type Space = Digit<1>;
}

/// Is this a name made by `name!`?
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a name",
    label = "not a name",
    note = "write `name!(\"some-name\")`"
)]
pub trait NameKey: Key {}

#[diagnostic::do_not_recommend]
impl<Text, const A: u8, const B: u8, const C: u8, const D: u8> Key for Long<Text, A, B, C, D> where
    Self: Hashed
{
}

#[diagnostic::do_not_recommend]
impl<Text, const A: u8, const B: u8, const C: u8, const D: u8> NameKey for Long<Text, A, B, C, D> where
    Self: Hashed
{
}

/// Is this allowed as the long name in a declaration?
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a long name",
    label = "not a name",
    note = "write `name!(\"long-name\")`, or `()` for no long name"
)]
pub trait LongName {
    /// `Self`. Going through it makes a wrong name one error, not one in each later call.
    type Key;
    /// The name as compiler messages show it.
    type Shown;
}

#[diagnostic::do_not_recommend]
impl LongName for () {
    type Key = ();
    type Shown = ();
}

#[diagnostic::do_not_recommend]
impl<Text, const A: u8, const B: u8, const C: u8, const D: u8> LongName for Long<Text, A, B, C, D> {
    type Key = Self;
    type Shown = Text;
}

/// The byte of `name` at `index`, or zero.
pub const fn letter(name: &str, index: usize) -> char {
    if index < name.len() { name.as_bytes()[index] as char } else { '\0' }
}

/// Sixteen bytes of `name` from `start`.
pub const fn packed(name: &str, start: usize) -> u128 {
    let bytes = name.as_bytes();
    let (mut packed, mut at) = (0, start);
    while at < bytes.len() && at < start + 16 {
        packed |= (bytes[at] as u128) << (8 * (at - start));
        at += 1;
    }
    packed
}

/// One byte of the name's hash: FNV-1a, with the high bits folded into the low ones.
pub const fn hash_byte(name: &str, which: u32) -> u8 {
    let mut rest = name.as_bytes();
    let mut hash: u64 = 0x811c_9dc5;
    while let [byte, later @ ..] = rest {
        hash = ((hash ^ *byte as u64) * 0x0100_0193) & 0xffff_ffff;
        rest = later;
    }
    ((hash ^ (hash >> 15)) >> (8 * which)) as u8
}

/// The first byte of the hash. Only this argument checks the name, so a bad one is one error.
#[track_caller]
pub const fn checked_hash(name: &str) -> u8 {
    let mut rest = name.as_bytes();
    match rest {
        [] => refuse(name, "is empty: write `()` for no long name"),
        [b'-', ..] => refuse(name, "starts with a dash: leave the dashes out"),
        _ if rest.len() > LONGEST => refuse(name, "is too long: use at most 48 bytes"),
        _ => {}
    }
    while let [byte, later @ ..] = rest {
        if matches!(byte, 0..=b' ' | b'=' | b'"' | b'\'' | 0x7f) {
            refuse(name, "cannot be typed: leave out `=`, quotes, spaces and control characters");
        }
        rest = later;
    }
    hash_byte(name, 0)
}

/// Stops the compiler with a message that holds the name. A constant cannot use `format!`.
#[track_caller]
const fn refuse(name: &str, why: &str) -> ! {
    let shown = if name.len() > 160 { "..." } else { name };
    let parts = ["the name \"", shown, "\" ", why];
    let mut message = [0; 256];
    let (mut part, mut len) = (0, 0);
    while part < parts.len() {
        let mut rest = parts[part].as_bytes();
        while let [byte, later @ ..] = rest {
            message[len] = *byte;
            len += 1;
            rest = later;
        }
        part += 1;
    }
    match core::str::from_utf8(message.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => panic!("{}", why),
    }
}
