//! The manual as a page for `man`.
//!
//! The `roff` crate is not used: it leaves a macro's arguments unescaped, and passes on quotes,
//! `~`, `^` and non-ASCII text, which a formatter may change or refuse.

use std::format;
use std::string::String;

use super::date::date;
use super::outline::{Chapter, Listing, outline, paragraphs};
use crate::engine::describe::Description;
use crate::render::help::summary;
use crate::text::without_escapes;

/// How long a line of the source may get before it goes on in the next.
const WIDTH: usize = 78;

pub fn roff(description: Description<'_>) -> String {
    let chapters = outline(description);
    let (name, about) = (description.name, description.root.prose.about);
    let source = format!("{name} {}", description.identity.version);
    let mut page = Roff(String::new());
    // `whatis` finds no page without a description, and shows an escaped letter as its code.
    let title = match without_escapes(summary(about.trim())).trim() {
        "" => format!("{name} - manual page for {name}"),
        summary => format!("{name} - {summary}"),
    };
    if !title.is_ascii() {
        page.request(r#".\" -*- coding: UTF-8 -*-"#);
    }
    let date = date().unwrap_or_else(|fault| {
        page.request(&format!(r#".\" No date: {fault}"#));
        String::new()
    });
    page.request(&format!(
        ".TH \"{}\" 1 \"{}\" \"{}\"",
        escaped(&name.to_uppercase()),
        date,
        escaped(source.trim()),
    ));
    // An option with a hyphen added, or spaces stretched, is no longer what one types.
    page.request(".nh\n.ad l");
    page.heading(".SH", "NAME");
    page.text(&escaped_but(&title, |_| true));
    page.heading(".SH", "SYNOPSIS");
    for (number, chapter) in chapters.iter().enumerate() {
        if number > 0 {
            page.request(".br");
        }
        page.synopsis(chapter);
    }
    for (number, chapter) in chapters.iter().enumerate() {
        if number == 0 { page.program(chapter) } else { page.subcommand(chapter) }
    }
    page.section("NOTES", description.root.prose.footer);
    page.0
}

struct Roff(String);

impl Roff {
    fn program(&mut self, chapter: &Chapter) {
        self.section("DESCRIPTION", &chapter.about);
        for (title, entries) in &chapter.sections {
            self.heading(".SH", &title.to_uppercase());
            self.entries(entries);
        }
    }

    fn subcommand(&mut self, chapter: &Chapter) {
        self.heading(".SH", &chapter.lead.to_uppercase());
        self.synopsis(chapter);
        self.prose(&chapter.about, ".PP", ".PP");
        for (title, entries) in &chapter.sections {
            self.heading(".SS", title);
            self.entries(entries);
        }
        self.prose(chapter.footer, ".PP", ".PP");
    }

    /// A section of prose, unless it would be empty.
    fn section(&mut self, title: &str, text: &str) {
        self.prose(text, &format!(".SH \"{title}\""), ".PP");
    }

    fn synopsis(&mut self, chapter: &Chapter) {
        if !chapter.usage.is_empty() {
            return self.prose(chapter.usage, "", ".br");
        }
        let line = format!(r"\fB{}\fR {}", escaped(&chapter.lead), escaped(&chapter.synopsis));
        self.text(line.trim_end());
    }

    fn entries(&mut self, entries: &[Listing]) {
        for entry in entries {
            self.request(".TP");
            // The tag is one line of the source, however long.
            self.request(&label(&entry.label));
            self.prose(&entry.text, "", ".IP");
            if !entry.inner.is_empty() {
                self.request(".RS");
                self.entries(&entry.inner);
                self.request(".RE");
            }
        }
    }

    /// Paragraphs, with the request `first` before the first and `later` before the others.
    fn prose(&mut self, text: &str, first: &str, later: &str) {
        for (number, lines) in paragraphs(text).iter().enumerate() {
            self.request(if number == 0 { first } else { later });
            for (number, line) in lines.iter().enumerate() {
                if number > 0 {
                    self.request(".br");
                }
                self.text(&escaped(line));
            }
        }
    }

    fn heading(&mut self, request: &str, title: &str) {
        self.request(&format!("{request} \"{}\"", escaped(title)));
    }

    fn request(&mut self, line: &str) {
        if !line.is_empty() {
            self.0.extend([line, "\n"]);
        }
    }

    /// One line of escaped text, on as many lines of the source as it needs.
    fn text(&mut self, mut rest: &str) {
        // Only a lone space can become a line break without changing the text.
        let is_gap = |text: &str, at: usize| matches!(text.as_bytes().get(at - 1..at + 2), Some(&[a, b' ', b]) if a != b' ' && b != b' ');
        while !rest.is_empty() {
            let fitting = (1..WIDTH).rev().chain(WIDTH..rest.len()).find(|at| is_gap(rest, *at));
            let (line, later) =
                rest.split_at(fitting.filter(|_| rest.len() > WIDTH).unwrap_or(rest.len()));
            let guard = if line.starts_with(['.', ' ']) { r"\&" } else { "" };
            self.0.extend([guard, line, "\n"]);
            rest = later.get(1..).unwrap_or_default();
        }
    }
}

/// A label in bold, with what stands for a value in italics.
fn label(label: &str) -> String {
    let fonts = escaped(label).replace('<', r"\fI<").replace('>', r">\fB");
    format!(r"\fB{fonts}\fR").replace(r"\fB\fR", r"\fR").replace(r"\fB\fI", r"\fI")
}

/// ASCII that a formatter shows as `text`, in a line of text or in a quoted argument.
fn escaped(text: &str) -> String {
    escaped_but(text, |letter| letter.is_ascii())
}

/// The same, but a letter that `is_kept` takes stands for itself unless it is markup.
fn escaped_but(text: &str, is_kept: fn(char) -> bool) -> String {
    let mut escaped = String::new();
    for letter in without_escapes(text).chars() {
        match letter {
            '\\' => escaped.push_str(r"\e"),
            '-' => escaped.push_str(r"\-"),
            '\'' => escaped.push_str(r"\(aq"),
            '"' => escaped.push_str(r"\(dq"),
            '`' => escaped.push_str(r"\(ga"),
            '~' => escaped.push_str(r"\(ti"),
            '^' => escaped.push_str(r"\(ha"),
            _ if is_kept(letter) => escaped.push(letter),
            _ => escaped.push_str(&format!(r"\[u{:04X}]", u32::from(letter))),
        }
    }
    escaped
}
