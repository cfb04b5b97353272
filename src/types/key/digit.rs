//! Hexadecimal digits as types: they index a row of sixteen, and they can be compared.
//!
//! Any sixteen types would do. The primitive ones have the shortest names, and nothing to prove.
#![expect(missing_docs, reason = "a digit's name says it all")]

use crate::ty::Print;

/// Which number is this digit?
pub trait Digit: 'static {
    const VALUE: u8;
}

/// A byte, which [`Nibbles`] turns into digits.
pub struct Byte<const N: u8>;

/// What are this byte's two digits?
pub trait Nibbles {
    type High: Digit;
    type Low: Digit;
}

pub struct Yes;
pub struct No;

/// Is this [`Yes`] or [`No`]?
pub trait Truth {
    type And<Other: Truth>: Truth;
}

impl Truth for Yes {
    type And<Other: Truth> = Other;
}

impl Truth for No {
    type And<Other: Truth> = No;
}

/// Are these two digits, prints or pairs of those equal?
pub trait Equals<Other> {
    type Answer: Truth;
}

macro_rules! digits {
    ($($value:literal $name:ident $primitive:ident),*) => {
        $(
            pub type $name = $primitive;

            impl Digit for $name {
                const VALUE: u8 = $value;
            }
        )*
        digits!(@pairs [] [$($value $name)*]);
    };
    (@pairs $before:tt []) => {};
    (@pairs [$($earlier:literal $before:ident)*] [$value:literal $name:ident $($later:literal $after:ident)*]) => {
        digits!(@pair $value $name $value $name Yes);
        $(digits!(@pair $value $name $earlier $before No);)*
        $(digits!(@pair $value $name $later $after No);)*
        digits!(@pairs [$($earlier $before)* $value $name] [$($later $after)*]);
    };
    (@pair $high:literal $left:ident $low:literal $right:ident $answer:ident) => {
        impl Equals<$right> for $left {
            type Answer = $answer;
        }

        impl Nibbles for Byte<{ $high * 16 + $low }> {
            type High = $left;
            type Low = $right;
        }
    };
}

digits! {
    0 D0 u8, 1 D1 i8, 2 D2 u16, 3 D3 i16, 4 D4 u32, 5 D5 i32, 6 D6 u64, 7 D7 i64,
    8 D8 u128, 9 D9 i128, 10 D10 usize, 11 D11 isize, 12 D12 f32, 13 D13 f64, 14 D14 bool, 15 D15 char
}

impl Equals<()> for () {
    type Answer = Yes;
}

impl<A, B, C, D, E, F, G> Equals<Print<A, B, C, D, E, F, G>> for () {
    type Answer = No;
}

impl<A, B, C, D, E, F, G> Equals<()> for Print<A, B, C, D, E, F, G> {
    type Answer = No;
}

macro_rules! all {
    ($last:ident) => { $last::Answer };
    ($first:ident $($rest:ident)+) => { <$first::Answer as Truth>::And<all!($($rest)+)> };
}

/// All digits at once: what there is to prove of two digits, the compiler has proved before.
macro_rules! prints {
    ($($left:ident $right:ident)*) => {
        impl<$($left: Equals<$right>, $right),*> Equals<Print<$($right),*>> for Print<$($left),*> {
            type Answer = all!($($left)*);
        }
    };
}
prints!(A H B I C J D K E L F M G N);

impl<Left, LeftRest, Right, RightRest> Equals<(Right, RightRest)> for (Left, LeftRest)
where
    Left: Equals<Right, Answer: AndEqual<LeftRest, RightRest>>,
{
    type Answer = <Left::Answer as AndEqual<LeftRest, RightRest>>::Answer;
}

/// Is this `Yes`, and are the two equal as well? After a `No` they are not compared.
pub trait AndEqual<Left, Right> {
    type Answer: Truth;
}

impl<Left, Right> AndEqual<Left, Right> for No {
    type Answer = No;
}

impl<Left: Equals<Right>, Right> AndEqual<Left, Right> for Yes {
    type Answer = Left::Answer;
}
