//! Where a line of text ends.

use super::pen::Pen;
use super::width::column_after;

impl Pen<'_, '_> {
    /// Starts a piece of this width: after a space, or on a new line if it does not fit.
    #[inline(never)]
    pub fn room_for(&mut self, width: usize) {
        let (mut indent, page) = (self.indent, self.look.width);
        if cfg!(feature = "terminal") && width <= page && indent + width > page {
            // It fits the page only if it starts further left.
            self.end_line();
            indent = page - width;
        }
        if self.column > indent {
            if self.column + width < page {
                return self.byte(b' ');
            }
            self.newline();
        }
        self.pad_to(indent);
    }

    /// The same for a piece that follows the last one without a space.
    pub fn room_to_go_on(&mut self, width: usize) {
        if self.column + width > self.look.width {
            self.newline();
            self.room_for(width);
        }
    }

    /// Writes a piece that is broken only if no line could hold it.
    #[inline(never)]
    pub fn piece(&mut self, draw: &dyn Fn(&mut Pen<'_, '_>)) {
        let width = Pen::measure(draw);
        #[cfg(feature = "terminal")]
        if self.indent + width > self.look.width {
            if self.column > self.indent {
                self.newline();
            }
            return self.wrap(&self.on_one_line(draw));
        }
        self.room_for(width);
        draw(self);
    }

    /// Writes something that starts right here. Only a terminal can be so narrow as to break it.
    #[inline(always)]
    pub fn fold(&mut self, draw: impl Fn(&mut Pen<'_, '_>)) {
        #[cfg(feature = "terminal")]
        if self.column + Pen::measure(&draw) > self.look.width {
            return self.fold_text(&self.on_one_line(&draw));
        }
        draw(self);
    }

    #[cfg(feature = "terminal")]
    fn fold_text(&mut self, text: &str) {
        let words = text.trim_start_matches(' ');
        let (first, rest) = words.split_once(' ').unwrap_or((words, ""));
        let start = self.column + text.len() - words.len();
        if start + column_after(0, first) > self.look.width {
            self.end_line();
            return self.wrap(words);
        }
        self.pad_to(start);
        self.put(first);
        // A column at the indent would be taken for the start of a line, and get no space.
        let indent = self.indent;
        self.indent = indent.min(self.column.saturating_sub(1));
        self.wrap(rest);
        self.indent = indent;
    }

    #[cfg(feature = "terminal")]
    fn on_one_line(&self, draw: &dyn Fn(&mut Pen<'_, '_>)) -> std::string::String {
        use core::fmt::Write;
        let mut text = std::string::String::new();
        // Only a user's `Display` can fail here, and the text so far is still worth showing.
        let _ = write!(text, "{}", super::DrawnFor(self.look.endless(), draw));
        text
    }

    /// Writes prose, broken at spaces. Its own line breaks and runs of spaces are kept, and with
    /// `std` an indented line or an item of a list goes on below its own text.
    #[inline(never)]
    pub fn wrap(&mut self, text: &str) {
        let (mut start, mut spaces) = (0, 0);
        let (margin, mut first) = (self.indent, true);
        for end in 0..text.len() + 1 {
            let byte = text.as_bytes().get(end).copied().unwrap_or(b' ');
            if byte != b' ' && byte != b'\n' {
                continue;
            }
            match text.get(start..end) {
                Some(word) if !word.is_empty() => {
                    self.place(spaces, word);
                    if cfg!(feature = "std") && core::mem::take(&mut first) {
                        self.hang(spaces, word);
                    }
                    spaces = 0;
                }
                _ => spaces += 1,
            }
            if byte == b'\n' {
                self.newline();
                (spaces, first) = (0, true);
                if cfg!(feature = "std") {
                    self.indent = margin;
                }
            }
            start = end + 1;
        }
        self.indent = margin;
    }

    /// Writes prose, and leaves a column for a closing bracket.
    pub fn wrap_before_bracket(&mut self, text: &str) {
        self.look.width -= 1;
        self.wrap(text);
        self.look.width += 1;
    }

    /// Moves the indent in for a line that starts with these spaces and this word.
    #[inline]
    fn hang(&mut self, spaces: usize, word: &str) {
        let is_marker = matches!(
            word.as_bytes(),
            [b'-' | b'*']
                | [0xe2, 0x80, 0xa2]
                | [b'0'..=b'9', b'.' | b')']
                | [b'0'..=b'9', b'0'..=b'9', b'.' | b')']
        );
        let indent = if is_marker { self.column + 1 } else { self.indent + spaces };
        // Further in, too little would be left of the line.
        if indent + 12 <= self.look.width {
            self.indent = indent;
        }
    }

    /// Writes a word after `spaces` more than the usual one, which a line break replaces.
    #[inline(always)]
    fn place(&mut self, spaces: usize, word: &str) {
        #[cfg(feature = "terminal")]
        let mut fragments = fragments(word);
        #[cfg(feature = "terminal")]
        let word = fragments.next().unwrap_or_default();

        let (column, width) = (self.column, column_after(0, word));
        self.room_for(spaces + width);
        if self.column >= column {
            let end = self.column + spaces;
            // An indent gives way to a word that would otherwise not fit a narrow terminal.
            let last = self.look.width.checked_sub(width).filter(|_| cfg!(feature = "terminal"));
            self.pad_to(last.map_or(end, |last| last.min(end)));
        }
        self.put(word);

        #[cfg(feature = "terminal")]
        for fragment in fragments {
            self.room_to_go_on(column_after(0, fragment));
            self.put(fragment);
        }
    }
}

/// The parts of a word between which a line may break: after `|`, and where Unicode allows it. Not
/// between other ASCII characters, since an option, a path or an address is of no use in two pieces.
#[cfg(feature = "terminal")]
fn fragments(word: &str) -> impl Iterator<Item = &str> {
    word.split_inclusive('|').flat_map(|part| {
        let may_end =
            |end: &usize| !part.as_bytes().get(end - 1..end + 1).is_some_and(<[u8]>::is_ascii);
        let ends = unicode_linebreak::linebreaks(part).map(|(end, _)| end).filter(may_end);
        ends.scan(0, |start, end| part.get(core::mem::replace(start, end)..end))
    })
}
