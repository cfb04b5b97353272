//! The modifiers that say how far a parameter reaches on the command line.

use super::settings::Modifier;
use crate::engine::notes::Count;
use crate::raw::slots::About;
use crate::table::bit;
use crate::value::Convert;

#[derive(Clone, Copy)]
pub struct HyphenValues(pub bool);

#[derive(Clone, Copy)]
pub struct Terminator(pub &'static str);

macro_rules! described {
    ($($modifier:ident: $bits:expr, |$this:ident, $about:ident| $describe:expr;)*) => {$(
        impl<T: Convert + ?Sized> Modifier<T> for $modifier {
            const BITS: u64 = $bits;
            const DESCRIBES: bool = true;

            #[inline]
            fn describe<'p>(&'p self, $about: &mut About<'p>) {
                let $this = self;
                $describe;
            }
        }
    )*};
}

described! {
    HyphenValues: bit::HYPHEN, |on, about| about.hyphens = on.0;
    Terminator: bit::TERMINATED | bit::GREEDY, |word, about| about.terminator = Some(&word.0);
    // A refusal holds the count as a range, which text shows only with that bit.
    Count: bit::COUNTED | bit::RANGE, |count, about| about.count = Some(count);
}
