//! The part of a line that is on the screen.
//!
//! The prompt and the line stay on one row, and a longer line scrolls sideways. So redrawing needs
//! only a CR, and the terminal itself keeps the cursor's place. No character is wider than it is
//! long in bytes, so counting bytes spares a table of widths.

use core::fmt::{self, Formatter};

use super::bounds::announced_len;
use super::draft::Draft;
use crate::text::Word;

/// Goes to the start of the row and empties it.
pub const WIPE: &str = "\r\x1b[K";

/// The fewest bytes of a line that are shown, however long the prompt.
const LEAST_ROOM: usize = 8;

#[derive(Clone, Debug)]
pub struct Viewport {
    pub prompt: &'static str,
    pub columns: usize,
    /// The first byte of the line that is shown.
    pub first: usize,
}

impl Viewport {
    /// How many bytes are shown. The last column stays free, since terminals differ in how they
    /// wrap there.
    pub fn room(&self) -> usize {
        self.columns.saturating_sub(self.prompt.len() + 1).max(LEAST_ROOM)
    }

    /// Scrolls to the cursor. It goes by half a row, so that a pasted line is seldom redrawn.
    pub fn follow<const N: usize>(&mut self, draft: &Draft<N>) {
        let room = self.room();
        if draft.len <= room {
            self.first = 0;
        } else if draft.cursor <= self.first || draft.cursor - self.first > room {
            self.first =
                draft.boundary_from(draft.cursor.saturating_sub(room / 2)).min(draft.cursor);
        }
    }

    /// Writes the prompt and the line on an empty row, and leaves the cursor in its place.
    #[inline(never)]
    pub fn draw<const N: usize>(&self, draft: &Draft<N>, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str(self.prompt)?;
        write_bytes(draft.part(self.first, draft.cursor), usize::MAX, out)?;
        if draft.cursor < draft.len {
            let room = self.room().saturating_sub(draft.cursor - self.first);
            out.write_str("\x1b7")?; // save the cursor
            write_bytes(draft.part(draft.cursor, draft.len), room, out)?;
            out.write_str("\x1b8")?; // and go back to it
        }
        Ok(())
    }
}

/// Writes the characters that lie within `room` bytes, with `?` for a byte that is part of none.
#[inline(never)]
pub fn write_bytes(mut bytes: &[u8], mut room: usize, out: &mut Formatter<'_>) -> fmt::Result {
    while let [first, ..] = bytes {
        let text = match bytes.get(..announced_len(*first)) {
            // A terminal would obey the controls U+0080 to U+009F.
            None | Some([0xc2, ..0xa0]) => None,
            Some(character) => Word::raw(character).to_str(),
        };
        let text = text.unwrap_or("?");
        let Some(left) = room.checked_sub(text.len()) else { break };
        out.write_str(text)?;
        (bytes, room) = (bytes.get(text.len()..).unwrap_or_default(), left);
    }
    Ok(())
}
