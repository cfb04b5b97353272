//! Parsing a script's words, in the steps that `run` takes for a Rust program's.

use std::path::Path;
use std::vec::Vec;

use super::assemble::Script;
use super::harvest::harvest;
use super::language::Assignment;
use crate::engine::extents::{check_counts, note_extents, reach_verbatim};
use crate::engine::fill::{Filler, Outside, PARTING, Question};
use crate::engine::scan::{Extents, Line, Preamble};
use crate::error::{Error, Speller};
use crate::render;
use crate::run::output::{self, Stream};
use crate::run::prompt;
use crate::table::{Everything, bit};
use crate::text::{Pen, Style};
use crate::words::files::{self, Request};
use crate::words::{Source, process};

/// Writes an error or a warning. If that fails, the status is left to tell.
pub fn tell(style: Style, label: &str, draw: &dyn Fn(&mut Pen<'_, '_>)) {
    let _ = output::print(Stream::Error, &|pen| {
        pen.styled(style, label);
        pen.put(" ");
        draw(pen);
        pen.newline();
    });
}

/// The words, after the file's name if `multicall` makes that a subcommand's.
pub fn with_own_name(
    script: &Script,
    file: &Path,
    words: &'static [&'static [u8]],
) -> &'static [&'static [u8]] {
    let name = file.file_name().unwrap_or_default().as_encoded_bytes();
    match script.description().root.table().long(name, bit::COMMAND) {
        Some((_, row)) if script.declaration.multicall => {
            [&[row.name.as_bytes()], words].concat().leak()
        }
        _ => words,
    }
}

/// Parses with this process's variables, files and terminal, as `parse_or_exit` does.
pub fn parse_as_process(
    script: &Script,
    mut source: Source<'static>,
) -> Result<Vec<Assignment<'static>>, Error<'static>> {
    let declaration = script.declaration;
    let (defaults, mut len) = (declaration.default_arguments.as_deref(), 0);
    if let Some(variable) = defaults {
        (source, len) = files::prepend_variable(source, variable, declaration.dialect.quoting)?;
    }
    if declaration.argument_files {
        let warn = &mut |warning: &str| tell(Style::Fault, "warning:", &|pen| pen.put(warning));
        let format = declaration.argument_file_format;
        let defaults = defaults.map(|variable| (variable, &mut len));
        let verbatim = &mut |words: Source<'_>| {
            declaration.root.has(bit::TRAILING)
                && reach_verbatim(script.description().root, script.line(words))
        };
        source = files::expand(source, Request { format, defaults, warn, verbatim })?;
    }
    if declaration.root.has(bit::COLOUR) {
        output::colour::adopt_choice(script.description(), script.line(source));
    }
    let mut variable = process::variable;
    let mut ask = |question: Question<'_>| prompt::ask(question, Speller::new(declaration.dialect));
    let outside = Outside {
        variable: Some(&mut variable),
        defaults: defaults
            .filter(|_| len > 0)
            .map(|variable| (Preamble { len, variable }, PARTING)),
        ask: if declaration.prompt_missing { Some(&mut ask) } else { None },
        ..Outside::default()
    };
    fill(script, source, outside, &|warning| tell(Style::Fault, "warning:", warning))
}

pub fn fill<'w>(
    script: &Script,
    source: Source<'w>,
    mut outside: Outside<'_, 'w>,
    warn: &dyn Fn(&dyn Fn(&mut Pen<'_, '_>)),
) -> Result<Vec<Assignment<'w>>, Error<'w>> {
    let mut line = script.line(source);
    if let (true, Some(variable)) = (line.dialect.posixly_correct, &mut outside.variable) {
        if variable("POSIXLY_CORRECT").is_some() {
            line.dialect = line.dialect.options_first(true);
        }
    }
    let root = script.description().root;
    let note = |line: &mut Line<'w>| {
        if script.declaration.root.has(bit::EXTENT) {
            line.extents = Extents::NONE;
            note_extents(root, line);
        }
    };
    note(&mut line);
    if let Some((preamble, parting)) = outside.defaults {
        line = (parting.part)(line, preamble)?;
        // The typed words may now enter another subcommand.
        note(&mut line);
    }
    let (mut store, mut filler) = (script.root.built.store(line), Filler::new(&line, outside));
    filler.fill::<Everything>(&line, store.frame()).map_err(|_| filler.error::<Everything>())?;
    let slots = store.view();
    check_counts(root, slots.untyped(), &mut filler)?;
    render::warnings::<Everything>(root, slots.untyped(), &mut |warning| {
        warn(&|pen| warning.write(pen))
    });
    Ok(harvest(script, Some(slots)))
}
