//! The modifiers that concern one parameter: what each one stores, and which hooks it has.

pub mod pages;

use core::ops::Bound;

use super::settings::Modifier;
use crate::engine::facts::Texts;
use crate::engine::notes::{Completer, Show};
use crate::error::{self, Detail, ErrorKind};
use crate::raw::slots::{About, DeclaredValue};
use crate::table::bit;
use crate::text::{Pen, Word};
use crate::value::{Convert, Hints, Preset, Ranged};

/// `Clone` and `Copy` without bounds on the type parameters, which only mark.
macro_rules! copy {
    ($(impl[$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*> Clone for $type {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($generics)*> Copy for $type {}
    )*};
}
pub(super) use copy;

copy! {
    impl[T: Preset + ?Sized, const BIT: u64] Literal<T, BIT>;
    impl[T: Convert + ?Sized] Check<T>;
}

/// A modifier that is nothing but its bit.
#[derive(Clone, Copy)]
pub struct Marked<const BIT: u64>;

impl<T: Convert + ?Sized, const BIT: u64> Modifier<T> for Marked<BIT> {
    const BITS: u64 = BIT;
}

/// A default or an implicit value.
pub struct Literal<T: Preset + ?Sized, const BIT: u64>(pub T::Literal);
pub type Fallback<T> = Literal<T, { bit::DEFAULT }>;
pub type Implicit<T> = Literal<T, { bit::IMPLICIT }>;

impl<T: Preset + ?Sized, const BIT: u64> Literal<T, BIT> {
    #[inline]
    fn kept_as<'w>(&self, bit: u64) -> Option<DeclaredValue<T::Output<'w>>> {
        if BIT == bit {
            Some(DeclaredValue { value: T::output(self.0), copy: T::copy })
        } else {
            None
        }
    }
}

impl<T: Preset + ?Sized, const BIT: u64> Show for Literal<T, BIT> {
    fn show(&self, pen: &mut Pen<'_, '_>) {
        T::show(&self.0, pen);
    }
}

impl<T: Preset + ?Sized, const BIT: u64> Modifier<T> for Literal<T, BIT> {
    const BITS: u64 = BIT;
    const DESCRIBES: bool = true;

    #[inline]
    fn default<'w>(&self) -> Option<DeclaredValue<T::Output<'w>>> {
        self.kept_as(bit::DEFAULT)
    }

    #[inline]
    fn implicit<'w>(&self) -> Option<DeclaredValue<T::Output<'w>>> {
        self.kept_as(bit::IMPLICIT)
    }

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        *(if BIT == bit::DEFAULT { &mut about.default } else { &mut about.implicit }) = Some(self);
    }
}

macro_rules! texts {
    ($($name:ident($type:ty) $bit:ident $field:ident;)*) => {$(
        #[derive(Clone, Copy)]
        pub struct $name(pub $type);

        impl<T: Convert + ?Sized> Modifier<T> for $name {
            const BITS: u64 = bit::$bit;
            const DESCRIBES: bool = true;

            #[inline]
            fn texts(&self, texts: &mut Texts) {
                texts.$field = Some(self.0);
            }

            #[inline]
            fn describe<'p>(&'p self, about: &mut About<'p>) {
                about.texts.$field = Some(self.0);
            }
        }
    )*};
}

texts! {
    Variable(&'static str) VARIABLE variable;
    DefaultText(&'static str) DEFAULT_TEXT default;
    Delimiter(char) DELIMITED delimiter;
    Deprecated(&'static str) DEPRECATED deprecated;
}

#[derive(Clone, Copy)]
pub struct ValueName(pub &'static str);

impl<T: Convert + ?Sized> Modifier<T> for ValueName {
    const BITS: u64 = bit::VALUE_NAME;
    const DESCRIBES: bool = true;

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        about.value_name = self.0;
    }
}

#[derive(Clone, Copy)]
pub struct Heading(pub &'static str);

impl<T: Convert + ?Sized> Modifier<T> for Heading {
    const BITS: u64 = bit::GROUP;
    const DESCRIBES: bool = true;

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        about.heading = self.0;
    }
}

#[derive(Clone, Copy)]
pub struct Completes(pub Completer);

impl<T: Convert + ?Sized> Modifier<T> for Completes {
    const DESCRIBES: bool = true;

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        about.completer = Some(self.0);
    }
}

#[derive(Clone, Copy)]
pub struct Choices(pub &'static [&'static str]);

impl<T: Convert + ?Sized> Modifier<T> for Choices {
    const BITS: u64 = bit::CHOICES;
    const DESCRIBES: bool = true;

    #[inline]
    fn judge<'w>(
        &self,
        word: Word<'w>,
        value: Result<T::Output<'w>, ErrorKind>,
        why: &mut Detail<'w>,
    ) -> Result<T::Output<'w>, ErrorKind> {
        if self.0.iter().any(|choice| choice.as_bytes() == word.as_bytes()) {
            return value;
        }
        *why = Detail::Choices(self.0);
        Err(ErrorKind::InvalidChoice)
    }

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        about.hints = Hints { choices: self.0, ..Hints::NONE };
    }
}

/// A range. Its lower bound is never excluded.
#[derive(Clone, Copy)]
pub struct Within<Number> {
    pub low: Option<Number>,
    pub high: Bound<Number>,
}

impl<Number: Copy> Within<Number> {
    #[inline]
    pub const fn new((low, high): (Option<Number>, Bound<Number>)) -> Self {
        Self { low, high }
    }

    pub fn erased<T: Ranged<Bound = Number> + ?Sized>(&self) -> error::Range {
        let (high, open) = match self.high {
            Bound::Included(high) => (Some(high), false),
            Bound::Excluded(high) => (Some(high), true),
            Bound::Unbounded => (None, false),
        };
        error::Range {
            low: self.low.map(T::to_bytes),
            high: high.map(T::to_bytes),
            open,
            show: T::show_bytes,
        }
    }
}

impl<T: Ranged<Bound = Number> + ?Sized, Number: Copy + PartialOrd + 'static> Modifier<T>
    for Within<Number>
{
    const BITS: u64 = bit::RANGE;
    const DESCRIBES: bool = true;

    #[inline]
    fn judge<'w>(
        &self,
        _: Word<'w>,
        value: Result<T::Output<'w>, ErrorKind>,
        why: &mut Detail<'w>,
    ) -> Result<T::Output<'w>, ErrorKind> {
        use core::ops::RangeBounds;
        let range = (self.low.map_or(Bound::Unbounded, Bound::Included), self.high);
        let closed = self.low.is_some() && !matches!(self.high, Bound::Unbounded);
        let outside = match &value {
            Ok(value) => !range.contains(&T::bound(value)),
            // A number too large for the type is told the narrower range, if that has both ends.
            Err(kind) => *kind == ErrorKind::OutOfRange && closed,
        };
        if !outside {
            return value;
        }
        *why = Detail::Range(self.erased::<T>());
        Err(ErrorKind::OutOfRange)
    }

    #[inline]
    fn describe<'p>(&'p self, about: &mut About<'p>) {
        about.range = Some(self.erased::<T>());
    }
}

/// A user's test of a value.
pub type Checker<T> = for<'a, 'w> fn(&'a <T as Convert>::View<'w>) -> Result<(), &'static str>;

pub struct Check<T: Convert + ?Sized>(pub Checker<T>);

impl<T: Convert + ?Sized> Modifier<T> for Check<T> {
    const BITS: u64 = bit::CHECK;

    #[inline]
    fn judge<'w>(
        &self,
        _: Word<'w>,
        value: Result<T::Output<'w>, ErrorKind>,
        why: &mut Detail<'w>,
    ) -> Result<T::Output<'w>, ErrorKind> {
        let value = value?;
        match self.0(T::view(&value)) {
            Ok(()) => Ok(value),
            Err(reason) => {
                *why = Detail::Reason(reason);
                Err(ErrorKind::InvalidValue)
            }
        }
    }
}
