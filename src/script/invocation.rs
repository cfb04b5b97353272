//! The command's own command line.

use std::ffi::OsStr;
use std::path::Path;
use std::process::ExitCode;
use std::vec::Vec;

use super::call::{self, FAULTY_DECLARATION};
use super::language::Language;
use super::origin::{DeclarationOrigin, on_path};
use crate::render::{self, Shell};
use crate::run::output;
use crate::text::Word;
use crate::{Error, command, name};

const FOOTER: &str = "\
In a script:
  #: flag -l --loud \"Shout\"
  #: named -n --times u32 \"How often\" default=1
  eval \"$(argkey sh \"$0\" \"$@\" || echo exit 2)\"
  echo \"$arg_loud $arg_times\"

The status is 2 for a mistake in the words, and 3 for one in the declaration.";

/// How the completion scripts start their question.
const ASKING: &str = "argkey candidates -- ";

/// Runs the command.
#[must_use]
pub fn main() -> ExitCode {
    // Nothing after the language is an option, so neither a script's name nor its words can be
    // taken for one.
    let cli = &const {
        crate::parser("argkey")
            .version(env!("CARGO_PKG_VERSION"))
            .about("Parses a script's arguments by the '#:' lines in it, and prints code that assigns them")
            .footer(FOOTER)
            .named::<'_', name!("string"), OsStr>("Read the declaration from this text; FILE only names the script")
            .value_name("TEXT")
            .global()
            .named::<'_', name!("variable"), OsStr>("Read the declaration from this exported variable")
            .value_name("NAME")
            .global()
            .flag::<'_', name!("stdin")>("Read the declaration from standard input")
            .global()
            .at_most_one_of::<(name!("string"), name!("variable"), name!("stdin"))>()
            .flag::<'_', name!("marked")>("Drop the ':' that starts FILE and each word, as csh and Tcl need")
            .positional::<'l', name!("language"), Language>("What the script is written in")
            .positional::<'w', name!("words"), [u8]>("The script's FILE, and then its arguments")
            .many()
            .trailing()
            .command(
                command::<name!("check")>("Find the mistakes in a declaration")
                    .positional::<'f', name!("file"), Path>("The scripts")
                    .many(),
            )
            .command(
                command::<name!("completions")>("Print a completion script for a script")
                    .positional::<'s', name!("shell"), Shell>("The shell to complete in")
                    .required()
                    .positional::<'f', name!("file"), Path>("The script")
                    .required(),
            )
            .command(
                command::<name!("manual")>("Print a script's manual page")
                    .flag::<'m', name!("markdown")>("Print Markdown, not roff")
                    .positional::<'f', name!("file"), Path>("The script")
                    .required(),
            )
            .command(
                command::<name!("candidates")>("Answer a completion script")
                    .positional::<'w', name!("words"), [u8]>("The script, and the question")
                    .many()
                    .trailing(),
            )
            .hidden()
    };
    let args = cli.parse_or_exit();
    let given = (args.get_by::<name!("string")>().map(DeclarationOrigin::String))
        .or(args.get_by::<name!("variable")>().map(DeclarationOrigin::Variable))
        .or(args.get_by::<name!("stdin")>().then_some(DeclarationOrigin::Stdin));
    let origin = |file| given.unwrap_or(DeclarationOrigin::of(file));
    let refuse = |message| -> ! { cli.exit(&Error::custom(message)) };

    let status = if let Some(check) = args.command::<name!("check")>() {
        let origins: Vec<_> =
            given.into_iter().chain(check.get::<'f'>().map(DeclarationOrigin::of)).collect();
        if origins.is_empty() {
            refuse("name a file to check");
        }
        let faulty =
            origins.into_iter().filter(|origin| call::load(*origin, Path::new("")).is_none());
        if faulty.count() > 0 { FAULTY_DECLARATION } else { 0 }
    } else if let Some(completions) = args.command::<name!("completions")>() {
        let (shell, file) = (completions.get::<'s'>(), completions.get::<'f'>());
        if !matches!(origin(file), DeclarationOrigin::File(_)) {
            refuse("each Tab reads the declaration again, so it has to be in the script's file");
        }
        call::load(origin(file), file).map_or(FAULTY_DECLARATION, |script| {
            output::exit(0, &|pen| render::script_via(script.description(), shell, ASKING, pen))
        })
    } else if let Some(manual) = args.command::<name!("manual")>() {
        let file = manual.get::<'f'>();
        call::load(origin(file), file)
            .map_or(FAULTY_DECLARATION, |script| call::manual(&script, manual.get::<'m'>()))
    } else if let Some(candidates) = args.command::<name!("candidates")>() {
        let words: &[_] = candidates.get::<'w'>().collect::<Vec<_>>().leak();
        match words.first().and_then(|script| on_path(path_of(script))) {
            Some(file) => call::candidates(&file, &words[1..]),
            None => refuse("the script is not found"),
        }
    } else {
        let mut words: Vec<_> = args.get::<'w'>().collect();
        if args.get_by::<name!("marked")>() {
            for word in &mut words {
                let unmarked = word.strip_prefix(b":");
                *word =
                    unmarked.unwrap_or_else(|| refuse("with --marked, each word starts with ':'"));
            }
        }
        match (args.get::<'l'>(), &*words.leak()) {
            (Some(language), [file, words @ ..]) => {
                // `bash name` looks on the path if there is no such file here, and leaves `$0` as it is.
                let file = path_of(file);
                let found = if given.is_none() && file != Path::new("-") && !file.exists() {
                    on_path(file)
                } else {
                    None
                };
                let file = found.as_deref().unwrap_or(file);
                call::parse(language, given.unwrap_or(DeclarationOrigin::of(file)), file, words)
            }
            _ => refuse("name a language and a script, as in: argkey sh \"$0\" \"$@\""),
        }
    };
    status.into()
}

fn path_of(word: &[u8]) -> &Path {
    Path::new(Word::raw(word).to_os_str().unwrap_or_default())
}
