//! Hexadecimal digits as types: they index a row of sixteen, and they can be compared.

/// A digit from 0 to 15.
pub struct Digit<const N: u8>;

/// A byte, which [`Split`] turns into digits.
pub struct Byte<const N: u8>;

/// What are this byte's two digits?
pub trait Split {
    type High;
    type Low;
}

/// What does this row of sixteen hold at `Index`, and what is the row with that cell replaced?
pub trait At<Index> {
    type Cell;
    type With<New>;
}

/// A row with the same thing in every cell.
pub type Sixteen<X> = (X, X, X, X, X, X, X, X, X, X, X, X, X, X, X, X);

macro_rules! cells {
    ([$($before:ident)*] [] []) => {};
    ([$($before:ident)*] [$cell:ident $($after:ident)*] [$index:literal $($later:literal)*]) => {
        impl<$($before,)* $cell, $($after),*> At<Digit<$index>> for ($($before,)* $cell, $($after),*) {
            type Cell = $cell;
            type With<New> = ($($before,)* New, $($after),*);
        }
        cells!([$($before)* $cell] [$($after)*] [$($later)*]);
    };
}
cells!([] [A B C D E F G H I J K L M N O P] [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15]);

macro_rules! bytes {
    ($($high:literal)*) => { $(bytes!($high: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);)* };
    ($high:literal: $($low:literal)*) => {$(
        impl Split for Byte<{ $high * 16 + $low }> {
            type High = Digit<$high>;
            type Low = Digit<$low>;
        }
    )*};
}
bytes!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);

pub struct Yes;
pub struct No;

/// Are these two lists of digits equal? `Answer` is [`Yes`] or [`No`].
pub trait Same<Other> {
    type Answer;
}

impl Same<()> for () {
    type Answer = Yes;
}

/// Writes `Yes` into a row of `No` at one digit, and reads the row at the other.
type SameDigit<Left, Right> = <Marked<Left> as At<Right>>::Cell;
type Marked<Index> = <Sixteen<No> as At<Index>>::With<Yes>;

impl<Left, LeftRest, Right, RightRest> Same<(Right, RightRest)> for (Left, LeftRest)
where
    Sixteen<No>: At<Left>,
    Marked<Left>: At<Right>,
    SameDigit<Left, Right>: AndSame<LeftRest, RightRest>,
{
    type Answer = <SameDigit<Left, Right> as AndSame<LeftRest, RightRest>>::Answer;
}

/// Is this `Yes`, and are the two lists equal as well? After a `No` they are not compared.
pub trait AndSame<Left, Right> {
    type Answer;
}

impl<Left, Right> AndSame<Left, Right> for No {
    type Answer = No;
}

impl<Left: Same<Right>, Right> AndSame<Left, Right> for Yes {
    type Answer = Left::Answer;
}
