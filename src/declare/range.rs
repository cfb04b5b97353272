//! The standard ranges, read in a `const fn`.
#![expect(unsafe_code, reason = "a `const fn` cannot call the methods of `RangeBounds`")]

use core::mem::ManuallyDrop;
use core::ops::{Bound, Range, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

use crate::types::shape::modifier::Within;

pub enum Kind {
    HalfOpen,
    Closed,
    From,
    Below,
    UpTo,
}

/// Which of the standard ranges of `Number` is this?
///
/// # Safety
/// `KIND` names `Self`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a range of `{Number}`",
    note = "write `a..=b`, `a..b`, `a..`, `..=b` or `..b`, with bounds of the parameter's type"
)]
pub unsafe trait Bounds<Number> {
    const KIND: Kind;
}

macro_rules! bounds {
    ($($range:ident $kind:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        // SAFETY: `within` pairs the types and the kinds in the same way.
        unsafe impl<Number> Bounds<Number> for $range<Number> {
            const KIND: Kind = Kind::$kind;
        }
    )*};
}
bounds!(Range HalfOpen RangeInclusive Closed RangeFrom From RangeTo Below RangeToInclusive UpTo);

#[inline]
pub const fn within<Number: Copy, Written: Bounds<Number>>(range: Written) -> Within<Number> {
    let range = ManuallyDrop::new(range);
    let range = &raw const range;
    // SAFETY: `KIND` says which type the pointer is to.
    let (low, high) = unsafe {
        match Written::KIND {
            Kind::HalfOpen => {
                let Range { start, end } = *range.cast::<Range<Number>>();
                (Some(start), Bound::Excluded(end))
            }
            Kind::Closed => {
                let range = &*range.cast::<RangeInclusive<Number>>();
                (Some(*range.start()), Bound::Included(*range.end()))
            }
            Kind::From => (Some((*range.cast::<RangeFrom<Number>>()).start), Bound::Unbounded),
            Kind::Below => (None, Bound::Excluded((*range.cast::<RangeTo<Number>>()).end)),
            Kind::UpTo => (None, Bound::Included((*range.cast::<RangeToInclusive<Number>>()).end)),
        }
    };
    Within { low, high }
}
