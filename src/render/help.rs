//! The help page.

use super::entry::Draw;
use super::page::Page;
use crate::engine::describe::About;
use crate::table::{Uses, bit, has, uses};
use crate::text::{Pen, Style, cut};

/// The first line of a text.
pub fn summary(text: &str) -> &str {
    text.get(..cut(text.as_bytes(), |byte| byte == b'\n').0.len()).unwrap_or(text)
}

#[inline(never)]
fn paragraph(text: &str, pen: &mut Pen<'_, '_>) {
    pen.indent = 0;
    pen.wrap(text);
    pen.end_line();
}

impl<'p, U: Uses> Page<'p, U> {
    #[inline(never)]
    pub fn help(&self, pen: &mut Pen<'_, '_>) {
        let prose = self.command.prose;
        if !prose.help.is_empty() {
            pen.put(prose.help);
            return pen.end_line();
        }
        if !prose.about.is_empty() {
            paragraph(prose.about, pen);
            pen.newline();
        }
        self.usage(pen);
        self.each_title(&mut |title| self.section(title, pen));
        if !prose.footer.is_empty() {
            pen.newline();
            paragraph(prose.footer, pen);
        }
    }

    /// The entries with this heading, their texts in one column.
    #[inline(never)]
    fn section(&self, title: &'static str, pen: &mut Pen<'_, '_>) {
        // A label that is wider than this gets its text on the next line.
        let narrow = cfg!(feature = "terminal") && pen.width() < 60;
        let widest = if narrow { 14 } else { pen.width() / 2 - 4 };
        let (mut column, mut any, mut aligned, mut overflows) = (0, false, false, false);
        for pass in 0..3 {
            self.each(&mut |about| {
                if about.heading != title {
                } else if pass == 0 {
                    any = true;
                    aligned |= about.row.is(bit::OPTION) && about.row.short != 0;
                } else if pass == 1 {
                    let width = Pen::measure(|pen| self.label(about, aligned, pen));
                    column = column.max(if width <= widest { width + 4 } else { 10 });
                    overflows |= width > widest;
                } else {
                    self.entry(
                        about,
                        2,
                        if narrow && overflows { 10 } else { column },
                        aligned,
                        pen,
                    );
                }
            });
            if pass == 0 && any {
                pen.newline();
                pen.style(Style::Heading);
                pen.put(title);
                pen.byte(b':');
                pen.style(Style::Plain);
                pen.newline();
            }
        }
    }

    fn entry(
        &self,
        about: &About<'p>,
        margin: usize,
        column: usize,
        aligned: bool,
        pen: &mut Pen<'_, '_>,
    ) {
        pen.pad_to(margin);
        self.label(about, aligned, pen);
        pen.indent = column;
        if pen.column + 2 > column {
            pen.newline();
        }
        pen.wrap(if has!(U, about.row, COMMAND) { summary(about.help) } else { about.help });
        self.notes(about, |title, rest| note(title, rest, pen));
        pen.end_line();
        if uses!(U, CHOICES) && about.hints.is_described() {
            for (choice, description) in about.hints.described() {
                pen.pad_to(column);
                pen.put("- ");
                pen.styled(Style::Literal, choice);
                pen.put(if description.is_empty() { "" } else { ":" });
                pen.indent = column + 2;
                pen.wrap(description);
                pen.newline();
            }
        }
        if let (true, Some(inner)) = (has!(U, about.row, NESTED), about.inner) {
            let margin = margin + 6;
            let widths =
                inner.abouts().map(|about| Pen::measure(|pen| self.label(&about, false, pen)));
            let column = (margin + widths.max().unwrap_or(0) + 2).min(pen.width() / 2).max(column);
            self.each_of(inner, &mut |about| {
                if about.row.is(bit::OPTION) {
                    self.entry(about, margin, column, false, pen);
                }
            });
        }
    }
}

/// `[title rest]`, on a new line unless it fits on this one.
#[inline(never)]
fn note(title: &str, rest: Draw<'_>, pen: &mut Pen<'_, '_>) {
    pen.piece(&|pen| {
        pen.byte(b'[');
        pen.put(title);
        rest(pen);
        pen.byte(b']');
    });
}
