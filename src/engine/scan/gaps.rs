//! Remembering which words were bare, so that on ordinary lines nothing has to scan for them again.

use crate::table::SMALL;

/// Which of the words from some place on are not bare. All zeros means that it is not known.
///
/// The lowest bit says that it is. Each higher one stands for a word, and is set if that is an
/// option or the like. There are none of those beyond the bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Gaps(usize);

impl Gaps {
    pub const UNKNOWN: Self = Self(0);
    pub const NONE: Self = Self(1);

    /// Firmware always scans again, which takes less flash.
    #[inline(always)]
    pub fn is_known(self) -> bool {
        !SMALL && self.0 & 1 != 0
    }

    /// With the words `from..to` as gaps too.
    #[inline(always)]
    pub fn with(self, from: usize, to: usize) -> Self {
        if to < usize::BITS as usize - 1 {
            Self(self.0 | (2_usize << to).wrapping_sub(2_usize.wrapping_shl(from as u32)))
        } else if from == to {
            self
        } else {
            Self::UNKNOWN
        }
    }

    /// How many gaps come before the next bare word. They then start after that word.
    #[inline(always)]
    pub fn pass(&mut self) -> usize {
        let later = self.0 >> 1;
        let count = later.trailing_ones();
        self.0 = (later >> count) | 1;
        count as usize
    }

    /// Without the gaps from the word `end` on.
    #[inline(always)]
    pub fn before(self, end: usize) -> Self {
        if end < usize::BITS as usize - 1 { Self(self.0 & ((2 << end) - 1)) } else { self }
    }

    /// How many gaps there are.
    #[inline(always)]
    pub fn count(self) -> usize {
        (self.0 >> 1).count_ones() as usize
    }
}
