//! What the manual says, as plain text that is yet to be escaped.

use std::string::{String, ToString};
use std::vec::Vec;

use crate::engine::describe::{About, Description};
use crate::engine::notes::Hide;
use crate::render::page::{OF_DEFAULT, Page};
use crate::table::{Everything, Path, bit};
use crate::text::{DrawnFor, Look, Pen, without_escapes};

/// The program, or one subcommand.
pub struct Chapter {
    /// The words that lead to it: `serve start`.
    pub lead: String,
    /// The rest of its usage line.
    pub synopsis: String,
    /// The command's own usage lines, which replace those two; or empty.
    pub usage: &'static str,
    /// With its details.
    pub about: String,
    /// Each has a title, and at least one entry.
    pub sections: Vec<(&'static str, Vec<Listing>)>,
    pub footer: &'static str,
}

/// A parameter, a subcommand, a sub-option or a described choice.
pub struct Listing {
    pub label: String,
    /// The help text, then its notes in parentheses.
    pub text: String,
    pub inner: Vec<Listing>,
}

/// The program's chapter, then those of the subcommands that are not hidden, each before its own.
pub fn outline(description: Description<'_>) -> Vec<Chapter> {
    let mut chapters = Vec::new();
    add_chapters(description, Path::ROOT, &mut chapters);
    chapters
}

fn add_chapters(description: Description<'_>, path: Path, chapters: &mut Vec<Chapter>) {
    let page = Page::<Everything>::new(description, path);
    let mut sections = Vec::new();
    page.each_title(&mut |title| {
        let mut entries = Vec::new();
        page.each(&mut |about| {
            // The built-in entries are the same in every command, so once is enough.
            let repeated = about.number == usize::MAX && path.depth() > 0;
            // The default subcommand has a chapter.
            let repeated = repeated || OF_DEFAULT.contains(&title);
            if about.heading == title && !repeated {
                entries.push(entry(&page, about));
            }
        });
        if !entries.is_empty() {
            sections.push((title, entries));
        }
    });
    chapters.push(Chapter {
        lead: unbroken(&|pen| page.lead(" ", pen)),
        synopsis: unbroken(&|pen| page.synopsis(pen)),
        usage: page.own_usage().trim(),
        about: [page.command.prose.about, page.own_details()].join("\n\n"),
        sections,
        footer: page.command.prose.footer,
    });
    page.each_of(page.command, &mut |about| {
        if about.row.is(bit::COMMAND) {
            let mut below = path;
            below.push(&about.row);
            add_chapters(description, below, chapters);
        }
    });
}

fn entry<'p>(page: &Page<'p, Everything>, about: &About<'p>) -> Listing {
    let mut text = Page::<Everything>::text(about).trim_end().to_string();
    let mut notes = Vec::new();
    page.notes(about, |title, rest| {
        notes.push(unbroken(&|pen| {
            pen.put(title);
            rest(pen);
        }));
    });
    if !notes.is_empty() {
        text.extend([if text.is_empty() { "(" } else { " (" }, &notes.join("; "), ")"]);
    }

    if !page.details(about).is_empty() {
        text.extend(["\n\n", page.details(about)]);
    }

    let mut inner = Vec::new();
    if about.hints.is_described() && Page::<Everything>::lists(about, Hide::Choices) {
        inner.extend(about.hints.described().map(|(choice, text)| Listing {
            label: choice.into(),
            text: text.into(),
            inner: Vec::new(),
        }));
    }
    if let Some(suboptions) = about.inner.filter(|_| about.row.is(bit::NESTED)) {
        page.each_of(suboptions, &mut |about| {
            if about.row.is(bit::OPTION) {
                inner.push(entry(page, about));
            }
        });
    }
    Listing { label: unbroken(&|pen| page.label(about, false, pen)), text, inner }
}

/// What `draw` writes, on one line.
fn unbroken(draw: &dyn Fn(&mut Pen<'_, '_>)) -> String {
    DrawnFor(Look::PLAIN.endless(), draw).to_string().replace('\n', " ")
}

/// The paragraphs of `text`, each as its lines. As in help, a line break is kept.
pub fn paragraphs(text: &str) -> Vec<Vec<String>> {
    let lines: Vec<_> =
        text.lines().map(|line| without_escapes(line).trim_end().to_string()).collect();
    lines.split(String::is_empty).filter(|lines| !lines.is_empty()).map(Vec::from).collect()
}
