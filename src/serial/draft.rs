//! The line that is being edited.

use super::bounds::last_char;

/// At most `N` bytes, and a cursor among them.
#[derive(Clone, Debug)]
pub struct Draft<const N: usize> {
    /// Emptying the draft leaves these, so that an entered line can still be read.
    pub bytes: [u8; N],
    pub len: usize,
    pub cursor: usize,
}

impl<const N: usize> Draft<N> {
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0, cursor: 0 };

    #[inline(never)]
    pub fn part(&self, start: usize, end: usize) -> &[u8] {
        self.bytes.get(start..end).unwrap_or_default()
    }

    pub fn all(&self) -> &[u8] {
        self.part(0, self.len)
    }

    pub fn before_cursor(&self) -> &[u8] {
        self.part(0, self.cursor)
    }

    pub fn clear(&mut self) {
        (self.len, self.cursor) = (0, 0);
    }

    /// The first place from `at` on that is not inside a character.
    #[inline(never)]
    pub fn boundary_from(&self, mut at: usize) -> usize {
        while at < self.len && last_char(self.part(0, at + 1)) < at {
            at += 1;
        }
        at.min(self.len)
    }

    /// Puts `byte` before the cursor, and says whether it fitted.
    #[inline(never)]
    pub fn insert(&mut self, mut byte: u8) -> bool {
        let Some(cells) = self.bytes.get_mut(self.cursor..self.len + 1) else { return false };
        // Here and in `erase_to`, `copy_within` would link a `memmove` as large as the editor.
        for cell in cells {
            byte = core::mem::replace(cell, byte);
        }
        self.len += 1;
        self.cursor += 1;
        true
    }

    /// Takes out what lies between `start` and the cursor.
    #[inline(never)]
    pub fn erase_to(&mut self, start: usize) {
        while self.cursor > start {
            self.cursor -= 1;
            let mut byte = 0;
            for cell in
                self.bytes.get_mut(self.cursor..self.len).unwrap_or_default().iter_mut().rev()
            {
                byte = core::mem::replace(cell, byte);
            }
            self.len -= 1;
        }
    }
}
