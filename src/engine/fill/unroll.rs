//! Going to a parameter, or over several, so that in a small program each is a constant.
//!
//! A program with few parameters and no subcommands gets a copy of the work for each. The optimiser
//! then knows the row's bits and calls its functions directly, and neither the result nor the
//! declaration has to be in memory. That saves instructions and flash alike. Any other program runs
//! the same work once, on a row that it looks up.

use super::{Field, Filled, Frame};
use crate::table::{SMALL, Uses};

/// The most parameters that get copies.
pub const MOST_UNROLLED: usize = 16;

macro_rules! for_numbers {
    (|$number:ident| $body:block) => {
        for_numbers!(|$number| $body 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    (|$number:ident| $body:block $($each:literal)*) => {$({
        const $number: usize = $each;
        $body
    })*};
}

/// Does `work` on the parameter in this row, if there is one.
#[inline(always)]
pub fn with_param<'a, 'w, U: Uses, T>(
    frame: Frame<'a, 'w>,
    number: usize,
    mut work: impl FnMut(Field<'a, 'w>) -> T,
) -> Option<T> {
    if const { U::UNROLLED == 0 } {
        return Some(work(frame.param(number)?));
    }
    for_numbers!(|NUMBER| {
        if const { NUMBER < U::UNROLLED } && number == NUMBER {
            return Some(work(frame.param(NUMBER)?));
        }
    });
    None
}

/// Does `work` on each parameter with one of `bits`, in order. They are among [`bit::AGENDA`].
///
/// [`bit::AGENDA`]: crate::table::bit::AGENDA
#[inline(always)]
pub fn each_param<'a, 'w, U: Uses>(
    frame: Frame<'a, 'w>,
    bits: u64,
    mut work: impl FnMut(Field<'a, 'w>) -> Filled,
) -> Filled {
    if const { U::UNROLLED == 0 } && (SMALL || frame.view().table().is(bits)) {
        for number in frame.view().table().agenda() {
            match frame.param(number) {
                Some(param) if param.row().is(bits) => work(param)?,
                _ => {}
            }
        }
    }
    for_numbers!(|NUMBER| {
        if const { NUMBER < U::UNROLLED } {
            match frame.param(NUMBER) {
                Some(param) if param.row().is(bits) => work(param)?,
                _ => {}
            }
        }
    });
    Ok(())
}
