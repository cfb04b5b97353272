//! One call of the command, from the declaration to what is printed.

use std::io::{self, Write};
use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;

use super::assemble::Script;
use super::declaration::{self, Marking};
use super::harvest::harvest;
use super::language::{Assignment, Language, Naming, Printed};
use super::origin::{DeclarationOrigin, script_name};
use super::parse::{fill, parse_as_process, tell, with_own_name};
use crate::engine::fill::Outside;
use crate::run::output::{self, Stream};
use crate::table::Everything;
use crate::text::{Drawn, DrawnFor, Look, Pen, Style};
use crate::words::Source;
use crate::{FromWord, Word, render};

/// The status for a mistake in the words, as a Rust program has it.
const FAULTY_WORDS: u8 = 2;
pub const FAULTY_DECLARATION: u8 = 3;

/// The parser of the script in `file`; or `None`, once its mistakes have been reported.
pub fn load(origin: DeclarationOrigin<'_>, file: &Path) -> Option<Script> {
    let declaration = origin.read().map_err(|mistakes| origin.report(&mistakes)).ok()?;
    Some(Script::new(declaration, script_name(file)))
}

/// Prints the code for a script's words, and gives the status.
pub fn parse(
    language: Language,
    origin: DeclarationOrigin<'_>,
    file: &Path,
    words: &'static [&'static [u8]],
) -> u8 {
    let code = load(origin, file).ok_or(FAULTY_DECLARATION);
    let (code, status) = match code
        .and_then(|script| code_for(&script, language, with_own_name(&script, file, words)))
    {
        Ok(code) => (code, 0),
        Err(status) => (language.stop(None, status), status),
    };
    let mut out = io::stdout().lock();
    match out.write_all(&code).and_then(|()| out.flush()) {
        Ok(()) => status,
        Err(error) => {
            tell(Style::Error, "error: cannot write to standard output:", &|pen| {
                pen.display(&error)
            });
            status.max(1)
        }
    }
}

/// The code that assigns the variables or prints help; or the status, once the error is reported.
fn code_for(script: &Script, language: Language, words: &'static [&[u8]]) -> Result<Vec<u8>, u8> {
    let assign = |all: &[Assignment<'_>]| {
        assign(script, language, all).map_err(|reason| {
            tell(Style::Error, "error:", &|pen| pen.put(&reason));
            FAULTY_WORDS
        })
    };
    let error = match parse_as_process(script, Source::slice(words)) {
        Ok(assignments) => return assign(assignments.leak()),
        Err(error) => error,
    };
    let report =
        |pen: &mut Pen<'_, '_>| render::report::<Everything>(script.description(), &error, pen);
    if error.exit_code() != 0 {
        let _ = output::print(Stream::Error, &report);
        return Err(error.exit_code());
    }
    let mut code =
        if language.is_compiled() { assign(&harvest(script, None))? } else { Vec::new() };
    code.extend(language.stop(Some(&printed(&report)), 0));
    Ok(code)
}

fn assign(script: &Script, language: Language, all: &[Assignment<'_>]) -> Result<Vec<u8>, String> {
    let declaration = script.declaration;
    language.assign(
        all,
        &Naming { prefix: declaration.prefix(), booleans: declaration.booleans.as_ref() },
    )
}

/// This command writes to a pipe, so standard error has to say what the terminal can show.
fn printed(draw: &dyn Fn(&mut Pen<'_, '_>)) -> Printed {
    let [plain, on_terminal] =
        [Stream::Out, Stream::Error].map(|stream| DrawnFor(output::look(stream), draw).to_string());
    Printed { on_terminal: (on_terminal != plain).then_some(on_terminal), plain }
}

/// Prints the manual, and gives the status if that fails.
pub fn manual(script: &Script, markdown: bool) -> u8 {
    let text = match render::date() {
        _ if markdown => render::markdown(script.description()),
        Ok(_) => render::roff(script.description()),
        Err(fault) => {
            tell(Style::Error, "error:", &|pen| pen.put(&fault));
            return FAULTY_WORDS;
        }
    };
    output::exit(0, &|pen| pen.put(&text))
}

/// Answers a completion script's `question` for the script in `file`.
pub fn candidates(file: &Path, question: &[&[u8]]) -> u8 {
    load(DeclarationOrigin::File(file), file).map_or(FAULTY_DECLARATION, |script| {
        let answer = render::answer(script.description(), script.line(Source::slice(question)));
        output::exit(0, &|pen| pen.put(&answer))
    })
}

/// For the fuzzer: all that the command would print in each language, with no file, variable or
/// terminal to read.
///
/// # Errors
/// The report of the declaration's mistakes.
pub fn rehearse(declaration: &[u8], words: &[&[u8]]) -> Result<Vec<u8>, String> {
    let declaration = declaration::read(declaration, Marking::Optional).map_err(|mistakes| {
        Drawn::by(|pen| mistakes.iter().for_each(|mistake| mistake.write(b"t", pen))).to_string()
    })?;
    let script = Script::new(declaration, "t".into());
    let outcome = fill(&script, Source::slice(words), Outside::default(), &|_| {});
    let outcome = outcome.map_err(|error| {
        let report =
            |pen: &mut Pen<'_, '_>| render::report::<Everything>(script.description(), &error, pen);
        Printed { plain: DrawnFor(Look::PLAIN, &report).to_string(), on_terminal: None }
    });
    let languages =
        Language::CHOICES.iter().filter_map(|name| Language::from_word(Word::text(name)).ok());
    let each = languages.map(|language| match &outcome {
        Ok(assignments) => {
            assign(&script, language, assignments).unwrap_or_else(String::into_bytes)
        }
        Err(report) => language.stop(Some(report), 0),
    });
    Ok(each.flatten().collect())
}
