//! Which features the scanner and the text are compiled with.
//!
//! A release build, and any build for bare metal, gets exactly those that the program uses. A debug
//! build gets them all, compiled once in this crate, which takes that work out of every rebuild of
//! the user's.

use core::marker::PhantomData;

use crate::declare::Program;
use crate::engine::fill::MOST_UNROLLED;
use crate::raw::slots::{Compiled, Items};
use crate::table::{Uses, bit};

/// The features to compile for a program with this head and this list.
pub type Features<Head, List, const LENIENT: bool> =
    <Exactly<Head, List, LENIENT> as Compiles>::Uses;

pub struct Exactly<Head, List, const LENIENT: bool>(PhantomData<(Head, List)>);

impl<const DIALECT: bool, const PROMPT: bool, List: Items, const LENIENT: bool> Uses
    for Exactly<Program<DIALECT, PROMPT>, List, LENIENT>
{
    const BITS: u64 = List::NODE.totals.bits
        | (DIALECT as u64 * bit::DIALECT)
        | (PROMPT as u64 * bit::PROMPT)
        | (LENIENT as u64 * bit::LENIENT)
        | (Compiled::<List>::TABLE.has_leading() as u64 * bit::LEADING);
    const UNROLLED: usize = match List::NODE.len() {
        len @ ..=MOST_UNROLLED if Self::BITS & (bit::COMMAND | bit::NESTED) == 0 => len,
        _ => 0,
    };
}

/// Which features does this build compile, for a program that uses these?
pub trait Compiles {
    type Uses: Uses;
}

#[cfg(any(not(debug_assertions), target_os = "none"))]
impl<Used: Uses> Compiles for Used {
    type Uses = Used;
}

#[cfg(all(debug_assertions, not(target_os = "none")))]
mod shared {
    use crate::engine::describe::Description;
    use crate::engine::fill::{Filler, Frame};
    use crate::engine::scan::Syntax;
    use crate::error::Error;
    use crate::render::{report, warnings};
    use crate::table::{Everything, Table, Uses};
    use crate::text::Pen;

    impl<Used: Uses> super::Compiles for Used {
        type Uses = Everything;
    }

    /// Never called. It has the generic code compiled here, where a debug build of another crate
    /// finds and reuses it.
    #[expect(dead_code)]
    static COMPILED_HERE: fn() = || {
        fn all<'w>(
            filler: &mut Filler<'_, 'w>,
            frame: Frame<'_, 'w>,
            program: Description<'_>,
            error: &Error<'_>,
            pen: &mut Pen<'_, '_>,
        ) {
            let _ = (
                Syntax::new::<Everything>(&Table::EMPTY),
                filler.fill::<Everything>(frame.view().line(), frame),
            );
            report::<Everything>(program, error, pen);
            warnings::<Everything>(program.root, frame.view(), &mut |_| {});
        }
        core::hint::black_box(all as fn(_, _, _, _, _));
    };
}
