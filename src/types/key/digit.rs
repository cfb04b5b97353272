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
        digits!(@pairs [] [$($name)*]);
    };
    (@pairs $before:tt []) => {};
    (@pairs [$($before:ident)*] [$name:ident $($after:ident)*]) => {
        digits!(@pair $name $name Yes);
        $(digits!(@pair $name $before No);)*
        $(digits!(@pair $name $after No);)*
        digits!(@pairs [$($before)* $name] [$($after)*]);
    };
    (@pair $left:ident $right:ident $answer:ident) => {
        impl Equals<$right> for $left {
            type Answer = $answer;
        }
    };
}

digits! {
    0 D0 u8, 1 D1 i8, 2 D2 u16, 3 D3 i16, 4 D4 u32, 5 D5 i32, 6 D6 u64, 7 D7 i64,
    8 D8 u128, 9 D9 i128, 10 D10 usize, 11 D11 isize, 12 D12 f32, 13 D13 f64, 14 D14 bool, 15 D15 char
}

/// Each byte is a literal. The compiler would evaluate an expression in all 256 impls to choose one.
macro_rules! bytes {
    ($($high:ident: $($byte:literal)*;)*) => {
        $(bytes!($high [$($byte)*] [D0 D1 D2 D3 D4 D5 D6 D7 D8 D9 D10 D11 D12 D13 D14 D15]);)*
    };
    ($high:ident [$($byte:literal)*] [$($low:ident)*]) => {$(
        impl Nibbles for Byte<$byte> {
            type High = $high;
            type Low = $low;
        }
    )*};
}

bytes! {
    D0: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15;
    D1: 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31;
    D2: 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47;
    D3: 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63;
    D4: 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79;
    D5: 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95;
    D6: 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111;
    D7: 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127;
    D8: 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143;
    D9: 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158 159;
    D10: 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174 175;
    D11: 176 177 178 179 180 181 182 183 184 185 186 187 188 189 190 191;
    D12: 192 193 194 195 196 197 198 199 200 201 202 203 204 205 206 207;
    D13: 208 209 210 211 212 213 214 215 216 217 218 219 220 221 222 223;
    D14: 224 225 226 227 228 229 230 231 232 233 234 235 236 237 238 239;
    D15: 240 241 242 243 244 245 246 247 248 249 250 251 252 253 254 255;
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
