//! The library's value types, chosen by name at run time.

use core::fmt::Display;
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use core::num::NonZero;
use core::time::Duration;
use std::boxed::Box;
use std::ffi::OsStr;
use std::format;
use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;

use super::bounds::{bounds, refused};
use super::datum::Datum;
use super::mistake::Mistake;
use crate::error::{Detail, ErrorKind, Range};
use crate::table::bit;
use crate::text::Word;
use crate::types::shape::modifier::Within;
use crate::types::shape::settings::Modifier;
use crate::value::public::{ByteSize, KeyValue};
use crate::value::{Convert, Hints, Input, More, Ranged, Single};

type Converted<'w> = Result<Datum<'w>, ErrorKind>;
type Converter = Box<dyn for<'w> Fn(&mut Input<'w>) -> Converted<'w>>;

/// A type whose value is one word.
struct Scalar {
    name: &'static str,
    hints: Hints,
    /// Whether it refuses no word.
    is_text: bool,
    convert: for<'w> fn(&mut Input<'w>) -> Converted<'w>,
    /// Reads a range, and gives the conversion that is held to it.
    within: Option<fn(&str) -> Result<(Converter, Range), Mistake>>,
}

/// A number as a script can compute with it.
trait Decimal {
    fn decimal(&self) -> String;
}

macro_rules! decimals {
    ($($number:ty)*) => {$(
        impl Decimal for $number {
            fn decimal(&self) -> String {
                self.to_string()
            }
        }
    )*};
}
decimals!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

/// In seconds, as `sleep` and `timeout` take it.
impl Decimal for Duration {
    fn decimal(&self) -> String {
        let fraction = format!(".{:09}", self.subsec_nanos());
        format!("{}{}", self.as_secs(), fraction.trim_end_matches('0').trim_end_matches('.'))
    }
}

const fn number<T: Ranged<Bound: Decimal>>(name: &'static str) -> Scalar {
    let convert: for<'w> fn(&mut Input<'w>) -> Converted<'w> =
        |input| T::read(input, None).map(|value| Datum::Number(T::bound(&value).decimal()));
    Scalar { name, hints: T::HINTS, is_text: false, convert, within: Some(within::<T>) }
}

const fn displayed<T: for<'w> Convert<Output<'w> = T> + Display>(name: &'static str) -> Scalar {
    let convert: for<'w> fn(&mut Input<'w>) -> Converted<'w> =
        |input| T::read(input, None).map(|value| Datum::text(value.to_string()));
    Scalar { name, hints: T::HINTS, is_text: false, convert, within: None }
}

/// To a script, text of every kind is any bytes.
const fn bytes<T: Convert + ?Sized>(name: &'static str) -> Scalar {
    let convert: for<'w> fn(&mut Input<'w>) -> Converted<'w> =
        |input| <[u8]>::read(input, None).map(|bytes| Datum::Text(bytes.into()));
    Scalar { name, hints: T::HINTS, is_text: true, convert, within: None }
}

#[rustfmt::skip]
static SCALARS: &[Scalar] = &[
    bytes::<str>("str"), bytes::<Path>("path"),
    Scalar {
        name: "bool",
        hints: <bool as Convert>::HINTS,
        is_text: false,
        convert: |input| bool::read(input, None).map(Datum::Bool),
        within: None,
    },
    displayed::<char>("char"),
    number::<u8>("u8"), number::<u16>("u16"), number::<u32>("u32"), number::<u64>("u64"),
    number::<u128>("u128"), number::<usize>("usize"),
    number::<i8>("i8"), number::<i16>("i16"), number::<i32>("i32"), number::<i64>("i64"),
    number::<i128>("i128"), number::<isize>("isize"),
    number::<f32>("f32"), number::<f64>("f64"),
    number::<Duration>("Duration"), number::<ByteSize>("ByteSize"),
    displayed::<IpAddr>("IpAddr"), displayed::<Ipv4Addr>("Ipv4Addr"),
    displayed::<Ipv6Addr>("Ipv6Addr"), displayed::<SocketAddr>("SocketAddr"),
    displayed::<SocketAddrV4>("SocketAddrV4"), displayed::<SocketAddrV6>("SocketAddrV6"),
    number::<NonZero<u8>>("NonZeroU8"), number::<NonZero<u16>>("NonZeroU16"),
    number::<NonZero<u32>>("NonZeroU32"), number::<NonZero<u64>>("NonZeroU64"),
    number::<NonZero<u128>>("NonZeroU128"), number::<NonZero<usize>>("NonZeroUsize"),
    number::<NonZero<i8>>("NonZeroI8"), number::<NonZero<i16>>("NonZeroI16"),
    number::<NonZero<i32>>("NonZeroI32"), number::<NonZero<i64>>("NonZeroI64"),
    number::<NonZero<i128>>("NonZeroI128"), number::<NonZero<isize>>("NonZeroIsize"),
    bytes::<str>("String"), bytes::<Path>("PathBuf"), bytes::<OsStr>("OsStr"),
    bytes::<OsStr>("OsString"), bytes::<[u8]>("[u8]"),
];

fn scalar(name: &str) -> Result<&'static Scalar, Mistake> {
    let plain = name.trim().replace('_', "");
    SCALARS.iter().find(|scalar| scalar.name.eq_ignore_ascii_case(&plain)).ok_or_else(|| {
        let mut mistake = Mistake::unknown("type", name, SCALARS.iter().map(|scalar| scalar.name));
        if name.starts_with("int") || !mistake.fix.ends_with('?') {
            mistake.fix = "use a type such as str, path, bool, u32, i64, f64, Duration, [u8;3] or KeyValue<str,u32>".into();
        }
        mistake
    })
}

fn within<T: Ranged<Bound: Decimal>>(written: &str) -> Result<(Converter, Range), Mistake> {
    let (low, high) = bounds::<T>(written, "range")?;
    let range = Within { low, high };
    let convert: Converter = Box::new(move |input| {
        let (word, value) = (input.word, T::read(input, None));
        let value = Modifier::<T>::judge(&range, word, value, &mut input.why)?;
        Ok(Datum::Number(T::bound(&value).decimal()))
    });
    Ok((convert, range.erased::<T>()))
}

/// The type of a parameter, with its constraints.
pub struct ValueType {
    /// The type itself, or that of the key of a pair.
    first: &'static Scalar,
    /// The type of the value of a pair.
    second: Option<&'static Scalar>,
    /// How many words it has, if it is an array.
    len: Option<u8>,
    range: Option<(Converter, Range)>,
    pub choices: Vec<String>,
}

impl ValueType {
    /// Reads `u32`, `KeyValue<str,u32>` or `[u32;2]`.
    pub fn named(name: &str) -> Result<Self, Mistake> {
        let array = name.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')?.split_once(';'));
        let (item, len) = match array.map(|(item, len)| (item, len.trim().parse::<NonZero<u8>>())) {
            None => (name, None),
            Some((item, Ok(len))) => (item, Some(len.get())),
            Some(_) => {
                return Err(Mistake::new("an array has 1 to 255 words", "for more, use 'many'"));
            }
        };
        let generic = item.strip_suffix('>').and_then(|rest| rest.split_once('<'));
        let pair =
            generic.filter(|(name, _)| name.replace('_', "").eq_ignore_ascii_case("KeyValue"));
        let (first, second) = match pair.and_then(|(_, inside)| inside.split_once(',')) {
            Some((key, value)) => (scalar(key)?, Some(scalar(value)?)),
            None => (scalar(item)?, None),
        };
        Ok(Self { first, second, len, range: None, choices: Vec::new() })
    }

    /// Its share of a row's bits.
    pub fn bits(&self) -> u64 {
        if self.len.is_some() { bit::ARRAY } else { 0 }
    }

    pub fn words(&self) -> u8 {
        self.len.unwrap_or(1)
    }

    fn is_scalar(&self) -> bool {
        self.second.is_none() && self.len.is_none()
    }

    pub fn is_bool(&self) -> bool {
        self.is_scalar() && self.first.name == "bool"
    }

    pub fn refuses_no_word(&self) -> bool {
        self.is_scalar() && self.first.is_text && self.choices.is_empty()
    }

    pub fn is_ranged(&self) -> bool {
        self.is_scalar() && self.first.within.is_some()
    }

    pub fn hints(&self) -> Hints {
        if self.second.is_some() {
            <KeyValue<str, str> as Convert>::HINTS
        } else {
            self.first.hints
        }
    }

    pub fn range(&self) -> Option<Range> {
        self.range.as_ref().map(|(_, range)| *range)
    }

    pub fn restrict_to_range(&mut self, written: &str) -> Result<(), Mistake> {
        self.range = self.first.within.map(|within| within(written)).transpose()?;
        Ok(())
    }

    /// Converts a value, which may go on in `more` words. Its `choices` are for the caller to check.
    pub fn convert<'w>(&self, input: &mut Input<'w>, mut more: More<'_, 'w>) -> Converted<'w> {
        let Some(len) = self.len else { return self.convert_word(input) };
        let part = |at| {
            if at > 0 {
                let word = more.as_mut().and_then(|parts| parts.next_word());
                input.word = word.ok_or(ErrorKind::MissingValue)?;
            }
            self.convert_word(input)
        };
        (0..len).map(part).collect::<Result<_, _>>().map(Datum::Several)
    }

    fn convert_word<'w>(&self, input: &mut Input<'w>) -> Converted<'w> {
        let second = match (&self.range, self.second) {
            (Some((convert, _)), _) => return convert(input),
            (None, None) => return (self.first.convert)(input),
            (None, Some(second)) => second,
        };
        let whole = input.word;
        let (key, value) = KeyValue::<[u8], [u8]>::parse(&mut input.word, &mut input.why)?;
        input.word = whole.part(key);
        let key = (self.first.convert)(input)?;
        input.word = whole.part(value);
        let value = (second.convert)(input)?;
        input.word = whole;
        Ok(Datum::Text([key.bytes(), b"=", value.bytes()].concat().into()))
    }

    /// Converts and checks one word that the declaration writes out after the modifier `word`.
    pub fn literal(&self, text: &str, word: &str) -> Result<Datum<'static>, Mistake> {
        let mut input = Input::of(Word::text(text));
        if !self.choices.is_empty() && !self.choices.iter().any(|choice| choice == text) {
            input.why = Detail::Expected("one of the choices");
            return Err(refused(word, &input, ErrorKind::InvalidChoice));
        }
        let value = self.convert_word(&mut input);
        value.map(Datum::into_owned).map_err(|kind| refused(word, &input, kind))
    }
}
