//! String keys, spelled as types.

use core::marker::PhantomData;

use super::digit::{Byte, Digit, Nibbles};
use super::spelling::{LONGEST, hash};
use super::{CommandKind, Key, MaybeKey, OptionKind, Readable};
use crate::table::Id;
use crate::ty::{Hashed, Print, Tail, Text};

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
        $crate::__private::Spelled<
            $crate::__letters!($name; 0 1 2 3 4 5 6 7),
            $crate::__private::HashedName<
                { $crate::__private::hash_byte($name, 0) },
                { $crate::__private::hash_byte($name, 1) },
                { $crate::__private::hash_byte($name, 2) },
                { $crate::__private::hash_byte($name, 3) },
                { $crate::__private::checked($name) },
                { $crate::__private::packed($name, 16) },
                { $crate::__private::packed($name, 32) },
            >,
        >
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __letters {
    ($name:expr; $($index:literal)*) => {
        $crate::Name<$({ $crate::__private::letter($name, $index) }),*>
    };
}

macro_rules! letters {
    ($($letter:ident)*) => {
        /// The start of a name, only for messages. The compiler leaves out arguments that equal
        /// their default, and so prints `Name<'l', 'o', 'u', 'd'>`. Each letter is a constant for
        /// the compiler to check at every `name!`, so there are few.
        pub struct Name<$(const $letter: char = '\0'),*>;

        /// The same, for `declare!` to write.
        pub type Letters<$(const $letter: char = '\0'),*> = Name<$($letter),*>;
    };
}
letters!(A B C D E F G H);

/// A [`Hashed`] name, and the [`Name`] that messages show. `name!` expands to this.
///
/// A chain drops the `Name` once the key is checked, since it would slow down every later call.
pub struct Spelled<Shown, Key>(PhantomData<(Shown, Key)>);

impl<Shown: 'static, Plain: MaybeKey> MaybeKey for Spelled<Shown, Plain> {
    const ID: Id = Plain::ID;
    type Hashed = Plain;
}

impl<Shown: 'static, Plain: MaybeKey> Readable for Spelled<Shown, Plain> {
    type Shown = Shown;
}

type High<const N: u8> = <Byte<N> as Nibbles>::High;
type Low<const N: u8> = <Byte<N> as Nibbles>::Low;

/// The key with these four bytes of hash and this text.
pub type HashedName<
    const A: u8,
    const B: u8,
    const C: u8,
    const D: u8,
    const X: u128,
    const Y: u128,
    const Z: u128,
> = Hashed<
    High<A>,
    Low<A>,
    Print<High<B>, Low<B>, High<C>, Low<C>, High<D>, Low<D>, OptionKind>,
    Text<X, Tail<Y, Z>>,
>;

macro_rules! hashed_name {
    ($($digit:ident)*) => {
        impl<$($digit: Digit,)* Kind: Digit, const X: u128, const Y: u128, const Z: u128> MaybeKey
            for Hashed<A, B, Print<C, D, E, F, G, H, Kind>, Text<X, Tail<Y, Z>>>
        {
            const ID: Id = id(text_of::<X, Y, Z>(), [$($digit::VALUE),*], Kind::VALUE);
            type Hashed = Self;
        }

        #[diagnostic::do_not_recommend]
        impl<Shown: 'static, $($digit: Digit,)* const X: u128, const Y: u128, const Z: u128> NameKey
            for Spelled<Shown, Hashed<A, B, Print<C, D, E, F, G, H, OptionKind>, Text<X, Tail<Y, Z>>>>
        {
            type OfCommand = Hashed<A, B, Print<C, D, E, F, G, H, CommandKind>, Text<X, Tail<Y, Z>>>;
        }
    };
}
hashed_name!(A B C D E F G H);

/// The types find a key by its hash and the constants by its text, so the two have to agree.
const fn id(name: &'static str, [a, b, c, d, e, f, g, h]: [u8; 8], kind: u8) -> Id {
    let written = u32::from_le_bytes([a * 16 + b, c * 16 + d, e * 16 + f, g * 16 + h]);
    assert!(written == hash(name), "spell a name with `name!`");
    if kind == CommandKind::VALUE { Id::long(name).of_command() } else { Id::long(name) }
}

/// The first `LEN` bytes of a name, so that a binary holds no padding.
///
/// A function, because a constant in an arm that is not taken would be evaluated all the same.
const fn trimmed<const X: u128, const Y: u128, const Z: u128, const LEN: usize>() -> &'static [u8] {
    const { &first::<LEN>([X.to_le_bytes(), Y.to_le_bytes(), Z.to_le_bytes()]) }
}

const fn first<const LEN: usize>(padded: [[u8; 16]; 3]) -> [u8; LEN] {
    let mut bytes = [0; LEN];
    let mut at = 0;
    while at < LEN {
        bytes[at] = padded[at / 16][at % 16];
        at += 1;
    }
    bytes
}

const fn text_of<const X: u128, const Y: u128, const Z: u128>() -> &'static str {
    let padding = match (Y, Z) {
        (0, 0) => 256 + X.leading_zeros(),
        (_, 0) => 128 + Y.leading_zeros(),
        _ => Z.leading_zeros(),
    };
    macro_rules! trimmed {
        ($($len:literal)*) => {
            match LONGEST - padding as usize / 8 {
                $($len => trimmed::<X, Y, Z, $len>(),)*
                _ => panic!("spell a name with `name!`"),
            }
        };
    }
    let bytes = trimmed!(
        1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24
        25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48
    );
    match core::str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => panic!("spell a name with `name!`"),
    }
}

/// Is this a name made by `name!`?
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a name",
    label = "not a name",
    note = "write `name!(\"some-name\")`"
)]
pub trait NameKey: Key {
    /// The name as the table holds a subcommand's.
    type OfCommand: MaybeKey;
}

#[diagnostic::do_not_recommend]
impl<Shown: 'static, Plain: MaybeKey> Key for Spelled<Shown, Plain> {}

/// Is this allowed as the long name in a declaration?
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a long name",
    label = "not a name",
    note = "write `name!(\"long-name\")`, or `()` for no long name"
)]
pub trait LongName {
    /// The name without what only messages need.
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
impl<Shown, Plain> LongName for Spelled<Shown, Plain> {
    type Key = Plain;
    type Shown = Shown;
}
