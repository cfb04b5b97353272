//! Every value type, except where `core` has checks that the optimiser cannot remove: in parsing
//! floats and IPv6 addresses, and in showing floats and any address.

use core::net::{Ipv4Addr, SocketAddrV4};
use core::num::NonZero;
use core::time::Duration;

use argkey::{Abbreviated, ArgsOf, ByteSize, FromWord, KeyValue, Parsed, ParsedQuietly, Word};

use crate::calls::{keep, unknown, walk};

argkey::choices! {
    pub enum Mode { Fast = "fast" | "quick" => "Described", Safe = "safe" }
}

#[derive(Clone)]
pub struct Own;

impl FromWord for Own {
    type Error = u8;

    fn from_word(word: Word<'_>) -> Result<Self, u8> {
        keep(word);
        unknown(Ok(Own))
    }
}

argkey::declare! {
    const INTEGERS = argkey::group("Integers")
        .named::<'a', (), u8>("").default(1).range(1..9)
        .named::<'b', (), u16>("").default(1).range(1..9)
        .named::<'c', (), u32>("").default(1).range(1..9)
        .named::<'d', (), u64>("").default(1).range(1..9)
        .named::<'e', (), u128>("").default(1).range(1..9)
        .named::<'f', (), usize>("").default(1).range(1..9)
        .named::<'g', (), i8>("").default(1).range(1..9)
        .named::<'i', (), i16>("").default(1).range(1..9)
        .named::<'j', (), i32>("").default(1).range(1..9)
        .named::<'k', (), i64>("").default(1).range(1..9)
        .named::<'l', (), i128>("").default(1).range(1..9)
        .named::<'m', (), isize>("").default(1).range(1..9)
        .named::<'n', (), NonZero<u8>>("").default(NonZero::<u8>::MIN)
        .named::<'o', (), NonZero<i128>>("").default(NonZero::<i128>::MIN);

    pub const CLI = argkey::parser("values")
        .group(INTEGERS)
        .named::<'p', (), Ipv4Addr>("").default_text("192.0.2.1")
        .named::<'q', (), SocketAddrV4>("")
        .named::<'A', (), bool>("").default(true)
        .named::<'B', (), char>("").default('x')
        .named::<'C', (), str>("").default("text")
        .named::<'D', (), [u8]>("").default("bytes")
        .named::<'E', (), [i32; 3]>("").default([1, 2, 3])
        .named::<'F', (), KeyValue<str, u32>>("").many()
        .named::<'G', (), Mode>("").default(Mode::Fast)
        .named::<'H', (), Abbreviated<Mode>>("").default(Mode::Safe)
        .named::<'I', (), Parsed<u16>>("").default(1)
        .named::<'J', (), Own>("").many()
        .named::<'K', (), [char; 2]>("").many()
        .named::<'L', (), Duration>("").default(Duration::from_secs(1)).range(..Duration::from_secs(9))
        .named::<'M', (), ByteSize>("").default(1).range(1..9)
        .named::<'N', (), ParsedQuietly<u16>>("").default(1)
        .named::<'O', (), heapless::String<8>>("").default_text("text");

    /// Panics on one value, in a function that argkey calls through a pointer.
    pub const PLANTED = argkey::parser("planted")
        .named::<'n', (), u8>("").check(|number| if 9 / number > 1 { Ok(()) } else { Err("") });
}

pub fn read(args: &ArgsOf<'_, CLI>) {
    macro_rules! get {
        ($($key:literal)*) => { $(keep(args.get::<$key>());)* };
    }
    get!('a' 'b' 'c' 'd' 'e' 'f' 'g' 'i' 'j' 'k' 'l' 'm' 'n' 'o' 'p' 'q');
    get!('A' 'B' 'C' 'D' 'E' 'G' 'H' 'I' 'L' 'M' 'N' 'O');
    walk(args.get::<'F'>());
    walk(args.get::<'J'>());
    walk(args.get::<'K'>());
}
