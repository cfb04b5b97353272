//! Earlier lines, in a fixed number of bytes.

use crate::text::cut;

/// Lines from the newest to the oldest, each closed by a NUL, which no line holds. A line that has
/// been pushed partly over the end has lost its NUL, and so is never recalled cut short.
#[derive(Clone, Debug)]
pub struct History<const N: usize> {
    bytes: [u8; N],
    /// How many times Up has been pressed, less Down.
    depth: usize,
    /// Whether the first line is no entered one, but what was being typed before the first Up.
    holds_draft: bool,
}

impl<const N: usize> History<N> {
    pub const EMPTY: Self = Self { bytes: [0; N], depth: 0, holds_draft: false };

    /// The line with `age` newer ones, or an empty one.
    #[inline(never)]
    fn line(&self, age: usize) -> &[u8] {
        let (mut line, mut rest) = (&[][..], &self.bytes[..]);
        for _ in 0..age + 1 {
            line = cut(rest, |byte| byte == 0).0;
            let Some(older) = rest.get(line.len() + 1..) else { return &[] };
            rest = older;
        }
        line
    }

    #[inline(never)]
    fn insert(&mut self, line: &[u8]) {
        for at in (0..N).rev() {
            let byte = match at.checked_sub(line.len() + 1) {
                Some(from) => self.bytes.get(from),
                None => line.get(at),
            };
            let byte = byte.copied().unwrap_or(0);
            if let Some(cell) = self.bytes.get_mut(at) {
                *cell = byte;
            }
        }
    }

    /// Goes back to the newest end, and forgets the draft.
    #[inline(never)]
    pub fn rewind(&mut self) {
        self.depth = 0;
        if core::mem::take(&mut self.holds_draft) {
            let gap = self.line(0).len() + 1;
            for at in 0..N {
                // Not NUL, which would close what is left of the oldest line.
                let byte = self.bytes.get(at + gap).copied().unwrap_or(1);
                if let Some(cell) = self.bytes.get_mut(at) {
                    *cell = byte;
                }
            }
        }
    }

    /// Keeps an entered line, unless it is blank, too long, or the same as the last.
    pub fn record(&mut self, line: &[u8]) {
        self.rewind();
        if line.len() < N && line.iter().any(|byte| *byte != b' ') && line.iter().ne(self.line(0)) {
            self.insert(line);
        }
    }

    /// The line before the one last recalled, if there is one. `draft` is kept for `newer`.
    pub fn older(&mut self, draft: &[u8]) -> Option<&[u8]> {
        if self.depth == 0 {
            self.rewind();
        }
        let len = self.line(self.depth + usize::from(self.holds_draft)).len();
        if len == 0 {
            return None;
        }
        if self.depth == 0 && !draft.is_empty() && draft.len() + len + 2 <= N {
            self.insert(draft);
            self.holds_draft = true;
        }
        self.depth += 1;
        Some(self.recalled())
    }

    /// The line after the one last recalled, or at the end the draft.
    pub fn newer(&mut self) -> Option<&[u8]> {
        self.depth = self.depth.checked_sub(1)?;
        Some(self.recalled())
    }

    fn recalled(&self) -> &[u8] {
        (self.depth + usize::from(self.holds_draft))
            .checked_sub(1)
            .map_or(&[], |age| self.line(age))
    }
}
