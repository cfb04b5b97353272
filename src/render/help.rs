//! The help page.

use super::entry::Draw;
use super::page::Page;
use crate::engine::describe::About;
use crate::table::{Uses, bit, has, uses};
use crate::text::{Look, Pen, Style, cut};

/// The column of a text that stands below its label.
const BELOW: usize = 10;

/// What two passes over a section's entries find out, for the third to write them.
#[derive(Clone, Copy)]
struct Layout {
    /// Where the texts start.
    column: usize,
    any: bool,
    /// Whether some option has a short key.
    aligned: bool,
    /// Whether some label is too wide to have its text beside it.
    overflows: bool,
    /// The widest line of any text.
    longest: usize,
}

/// The first line of a text.
pub fn summary(text: &str) -> &str {
    text.get(..cut(text.as_bytes(), |byte| byte == b'\n').0.len()).unwrap_or(text)
}

fn widest_line(mut text: &str) -> usize {
    let mut widest = 0;
    while !text.is_empty() {
        let line = summary(text);
        widest = widest.max(Pen::measure(|pen| pen.put(line)));
        text = text.get(line.len() + 1..).unwrap_or_default();
    }
    widest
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
        let page = if cfg!(feature = "terminal") { pen.width() } else { Look::PLAIN.width };
        // A label that is wider than this gets its text on the next line.
        let narrow = page < 60;
        let widest = if narrow { 14 } else { page / 2 - 4 };
        let mut layout =
            Layout { column: 0, any: false, aligned: false, overflows: false, longest: 0 };
        for pass in 0..3 {
            // Text that would be squeezed beside long labels goes below them.
            let Layout { column, longest, .. } = layout;
            let squeezed =
                cfg!(feature = "std") && column * 5 > page * 2 && column + longest > page;
            if squeezed || (narrow && layout.overflows) {
                layout.column = BELOW;
            }
            self.each(&mut |about| {
                if about.heading != title {
                } else if pass == 0 {
                    layout.any = true;
                    layout.aligned |= about.row.is(bit::OPTION) && about.row.short != 0;
                } else if pass == 1 {
                    let width = Pen::measure(|pen| self.label(about, layout.aligned, pen));
                    layout.column =
                        layout.column.max(if width <= widest { width + 4 } else { BELOW });
                    if cfg!(feature = "std") {
                        layout.overflows |= cfg!(feature = "terminal") && width > widest;
                        layout.longest = layout.longest.max(widest_line(Self::text(about)));
                    }
                } else {
                    self.entry(about, 2, layout.column, layout.aligned, pen);
                }
            });
            if pass == 0 && layout.any {
                pen.newline();
                pen.indent = 0;
                pen.fold(|pen| {
                    pen.style(Style::Heading);
                    pen.put(title);
                    pen.byte(b':');
                    pen.style(Style::Plain);
                });
                pen.newline();
            }
        }
    }

    /// What is said beside an entry's label.
    #[inline]
    pub fn text(about: &About<'_>) -> &'static str {
        if has!(U, about.row, COMMAND) { summary(about.help) } else { about.help }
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
        pen.indent = margin + 4;
        pen.fold(|pen| self.label(about, aligned, pen));
        pen.indent = column;
        if pen.column + 2 > column {
            pen.newline();
        }
        pen.wrap(Self::text(about));
        self.notes(about, |title, rest| note(title, rest, pen));
        pen.end_line();
        if uses!(U, CHOICES) && about.hints.is_described() {
            for (choice, description) in about.hints.described() {
                pen.indent = column;
                pen.piece(&|pen| {
                    pen.put("- ");
                    pen.styled(Style::Literal, choice);
                    pen.put(if description.is_empty() { "" } else { ":" });
                });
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
