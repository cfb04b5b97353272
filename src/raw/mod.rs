//! All the unsafe code. Every safe function here is sound whatever its caller passes, and whatever a
//! safe trait's impl does.
//!
//! It has two floors: `words` lies under all text, and `slots` between the scanner and the parse.

use core::fmt;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::ops::{Bound, Range, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

/// Words behind raw pointers, and text that is not validated twice.
pub mod words {
    #[cfg(feature = "std")]
    pub mod process;
    mod source;
    mod word;

    pub use source::{AsWord, CWord, Position, Source, Splitter, word_of};
    pub use word::{Word, first_char};
}

/// Typed slots behind offsets.
///
/// The parse is not generic over a declaration. It reaches a parameter's settings and its slot by
/// offsets that are computed here from the types. Safe code would need several generic functions for
/// each parameter, each with the whole chain in its name, and those make a long chain slow to compile.
pub mod slots {
    #[cfg(feature = "command")]
    pub mod built;
    mod frame;
    mod items;
    mod plan;
    mod slot;
    mod store;

    pub use frame::{Field, Frame, View};
    pub use items::{Fills, Folded, Inner, Items, Node, SlotOf, Spelling, StandsFor, Stored};
    pub use plan::{About, Command, Compiled};
    pub use slot::{
        DeclaredValue, EmptyLayout, FlagLayout, Keep, ListHead, ListLayout, Tag, Tagged,
        ValueLayout,
    };
    pub use store::{Args, Choice, Chosen, CommandLayout, NestedLayout, Store};
}

/// Stands where the types rule a case out. A host checks, and panics. Firmware must hold no panic, so
/// it stops here, which is sound too.
#[cold]
#[inline(always)]
#[track_caller]
pub const fn impossible() -> ! {
    if cfg!(not(target_os = "none")) {
        panic!("argkey has a bug: what its types rule out has happened");
    }
    #[allow(clippy::empty_loop, reason = "nothing else is sound without a panic")]
    loop {}
}

/// What does this value add to a message about `word`?
pub trait Wording: Copy + Send + Sync + 'static {
    fn write(self, word: &[u8], out: &mut fmt::Formatter<'_>) -> fmt::Result;
}

/// A small [`Wording`] of any type. An error holds it by value, since it cannot borrow the parser.
#[derive(Clone, Copy, Debug)]
pub struct Captured {
    value: MaybeUninit<[u8; 16]>,
    write: unsafe fn(*const u8, &[u8], &mut fmt::Formatter<'_>) -> fmt::Result,
}

impl Captured {
    #[inline]
    pub fn new<W: Wording>(wording: W) -> Self {
        let mut value = MaybeUninit::<[u8; 16]>::uninit();
        if size_of::<W>() > size_of_val(&value) {
            return Self { value, write: |_, _, out| out.write_str("a certain value") };
        }
        // SAFETY: there is room for it.
        unsafe { value.as_mut_ptr().cast::<W>().write_unaligned(wording) };
        Self {
            value,
            write: |at, word, out| {
                // SAFETY: `at` points to a copy of those bytes, and `W` is `Copy`.
                let wording = unsafe { at.cast::<W>().read_unaligned() };
                wording.write(word, out)
            },
        }
    }

    pub fn write(&self, word: &[u8], out: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: `new` has paired the two.
        unsafe { (self.write)(self.value.as_ptr().cast(), word, out) }
    }
}

pub enum RangeKind {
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
    const KIND: RangeKind;
}

macro_rules! bounds {
    ($($range:ident $kind:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        // SAFETY: `bounds_of` pairs the types and the kinds in the same way.
        unsafe impl<Number> Bounds<Number> for $range<Number> {
            const KIND: RangeKind = RangeKind::$kind;
        }
    )*};
}
bounds!(Range HalfOpen RangeInclusive Closed RangeFrom From RangeTo Below RangeToInclusive UpTo);

/// The ends of a range. A `const fn` cannot call the methods of `RangeBounds`.
#[inline]
pub const fn bounds_of<Number: Copy, Written: Bounds<Number>>(
    range: Written,
) -> (Option<Number>, Bound<Number>) {
    let range = ManuallyDrop::new(range);
    let range = &raw const range;
    // SAFETY: `KIND` says which type the pointer is to.
    unsafe {
        match Written::KIND {
            RangeKind::HalfOpen => {
                let Range { start, end } = *range.cast::<Range<Number>>();
                (Some(start), Bound::Excluded(end))
            }
            RangeKind::Closed => {
                let range = &*range.cast::<RangeInclusive<Number>>();
                (Some(*range.start()), Bound::Included(*range.end()))
            }
            RangeKind::From => (Some((*range.cast::<RangeFrom<Number>>()).start), Bound::Unbounded),
            RangeKind::Below => (None, Bound::Excluded((*range.cast::<RangeTo<Number>>()).end)),
            RangeKind::UpTo => {
                (None, Bound::Included((*range.cast::<RangeToInclusive<Number>>()).end))
            }
        }
    }
}
