//! The help page.

use super::entry::Draw;
use super::page::Page;
use crate::engine::describe::About;
use crate::engine::notes::Hide;
use crate::table::{Uses, bit, has, uses};
use crate::text::{Look, Pen, Style, cut};

/// The column of a text that stands below its label.
const BELOW: usize = 10;

/// What two passes over a section's entries find out, for the third to write them.
#[derive(Clone, Copy)]
struct SectionLayout {
    /// Where the texts start.
    column: usize,
    any: bool,
    /// Whether no entry has been written yet.
    first: bool,
    /// Whether some option has a short key.
    aligned: bool,
    /// Whether some label is too wide to have its text beside it.
    overflows: bool,
    /// Whether some entry shows details, so that each is a block of its own.
    spaced: bool,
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
        let details = if self.brief { "" } else { self.own_details() };
        if uses!(U, DETAILS) && !details.is_empty() {
            paragraph(details, pen);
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
        let mut layout = SectionLayout {
            column: 0,
            any: false,
            first: true,
            aligned: false,
            overflows: false,
            spaced: false,
            longest: 0,
        };
        for pass in 0..3 {
            // Text that would be squeezed beside long labels goes below them.
            let SectionLayout { column, longest, .. } = layout;
            let squeezed =
                cfg!(feature = "std") && column * 5 > page * 2 && column + longest > page;
            if squeezed || (uses!(U, DETAILS) && layout.spaced) || (narrow && layout.overflows) {
                layout.column = BELOW;
            }
            self.each(&mut |about| {
                if about.heading != title {
                } else if pass == 0 {
                    layout.any = true;
                    if uses!(U, DETAILS) {
                        layout.spaced |= !self.brief && self.is_detailed(about);
                    }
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
                    if uses!(U, DETAILS) && layout.spaced && !core::mem::take(&mut layout.first) {
                        pen.newline();
                    }
                    self.entry(about, 2, &layout, pen);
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

    /// After the built-in help option's text, how to get the other page, if that differs.
    fn other_page(&self, help: &About<'_>, pen: &mut Pen<'_, '_>) {
        let (mut row, speller) = (help.row, self.speller);
        if speller.short_prefix(&row).and(speller.long_prefix(&row)).is_some() && self.has_details()
        {
            row.name = if self.brief { row.name } else { "" };
            pen.piece(&|pen| {
                pen.put(if self.brief { "(more with " } else { "(a summary with " });
                speller.quoted(&row, "", pen);
                pen.byte(b')');
            });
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
        layout: &SectionLayout,
        pen: &mut Pen<'_, '_>,
    ) {
        let SectionLayout { column, aligned, spaced, .. } = *layout;
        pen.pad_to(margin);
        pen.indent = margin + 4;
        pen.fold(|pen| self.label(about, aligned, pen));
        pen.indent = column;
        if pen.column + 2 > column || (uses!(U, DETAILS) && spaced) {
            pen.newline();
        }
        pen.wrap(Self::text(about));
        if uses!(U, DETAILS) && about.number == usize::MAX && about.row.is(bit::HELP) {
            self.other_page(about, pen);
        }
        self.notes(about, |title, rest| note(title, rest, pen));
        pen.end_line();
        if uses!(U, CHOICES) && about.hints.is_described() && Self::lists(about, Hide::Choices) {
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
        let details = self.details(about);
        if uses!(U, DETAILS) && !details.is_empty() {
            if !about.help.is_empty() {
                pen.newline();
            }
            pen.indent = column;
            pen.wrap(details);
            pen.end_line();
        }
        if let (true, Some(inner)) = (has!(U, about.row, NESTED), about.inner) {
            let margin = margin + 6;
            let widths =
                inner.abouts().map(|about| Pen::measure(|pen| self.label(&about, false, pen)));
            let column = (margin + widths.max().unwrap_or(0) + 2).min(pen.width() / 2).max(column);
            self.each_of(inner, &mut |about| {
                if about.row.is(bit::OPTION) {
                    self.entry(
                        about,
                        margin,
                        &SectionLayout { column, aligned: false, spaced: false, ..*layout },
                        pen,
                    );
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
