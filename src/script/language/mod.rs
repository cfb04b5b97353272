//! Code for a script's language: assignments, or a text to print and an exit.
//!
//! A word reaches the code only through its language's `quote`, and a variable's name has been held
//! to ASCII letters, digits and `_`. Nothing else in the code comes from outside.

mod awk;
mod csh;
mod fish;
mod json;
mod perl;
mod rc;
mod reserved;
mod sh;
mod tcl;

use std::format;
use std::string::String;
use std::vec::Vec;

use super::datum::Datum;
use super::mistake::shown;

pub use reserved::is_reserved;

crate::choices! {
    pub enum Language {
        Sh = "sh", Bash = "bash", Zsh = "zsh", Ksh = "ksh", Fish = "fish", Csh = "csh" | "tcsh",
        Rc = "rc", Perl = "perl", Tcl = "tcl", Awk = "awk", Json = "json",
    }
}

/// One variable and its value.
pub struct Assignment<'w> {
    /// Without the prefix.
    pub variable: String,
    pub datum: Datum<'w>,
    /// Whether it also replaces the script's own arguments.
    pub as_arguments: bool,
}

/// How variables and truth are spelled.
pub struct Naming<'a> {
    pub prefix: &'a str,
    /// The words for true and for false, if they were chosen.
    pub booleans: Option<&'a [String; 2]>,
}

/// A text for the script's standard output, which only the script can know to be a terminal.
pub struct Printed {
    pub plain: String,
    /// `None` if it is the same.
    pub on_terminal: Option<String>,
}

/// Code that is being written.
#[derive(Default)]
pub struct Code(Vec<u8>);

impl Code {
    fn put(&mut self, piece: impl AsRef<[u8]>) -> &mut Self {
        self.0.extend_from_slice(piece.as_ref());
        self
    }

    fn has(&self, piece: &str) -> bool {
        self.0.windows(piece.len()).any(|part| part == piece.as_bytes())
    }

    /// Each value as `quote` writes it, with `before` in front.
    fn each(&mut self, before: &str, values: &[&Datum<'_>], quote: fn(&mut Self, &[u8])) {
        values.iter().for_each(|value| quote(self.put(before), value.bytes()));
    }

    /// Each line of `text` as `quote` writes it, with a space in front.
    fn lines(&mut self, text: &str, quote: fn(&mut Self, &[u8])) {
        text.lines().for_each(|line| quote(self.put(" "), line.as_bytes()));
    }

    /// `word` in single quotes, but for the bytes that `outside` spells, which go between them.
    fn single_quoted(&mut self, word: &[u8], outside: impl Fn(u8) -> Option<&'static str>) {
        if word.iter().all(|byte| outside(*byte).is_none()) {
            self.put("'").put(word).put("'");
            return;
        }
        for piece in word.split_inclusive(|byte| outside(*byte).is_some()) {
            let spelled = piece.last().and_then(|last| outside(*last));
            let inside = &piece[..piece.len() - usize::from(spelled.is_some())];
            if !inside.is_empty() {
                self.put("'").put(inside).put("'");
            }
            self.put(spelled.unwrap_or_default());
        }
    }

    /// `word` in double quotes and in ASCII, so that no locale can read it in another way. All but
    /// harmless bytes are in octal.
    fn octal_quoted(&mut self, word: &[u8]) {
        self.put("\"");
        for byte in word {
            if byte.is_ascii_alphanumeric() || b" _-+=.,:/".contains(byte) {
                self.0.push(*byte);
            } else {
                self.put([b'\\', b'0' + (byte >> 6), b'0' + ((byte >> 3) & 7), b'0' + (byte & 7)]);
            }
        }
        self.put("\"");
    }
}

/// The syntax of a language whose variables hold a value or a flat list.
trait Emitter {
    fn single(&self, code: &mut Code, variable: &str, value: &Datum<'_>);
    fn list(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]);
    /// Replaces the script's arguments with the list that has just been assigned.
    fn arguments(&self, code: &mut Code, variable: &str, values: &[&Datum<'_>]);
    fn print(&self, code: &mut Code, text: &Printed);
    fn exit(&self, code: &mut Code, status: u8);

    /// Why the language cannot hold this word, which may be one of the script's new arguments.
    fn refusal(&self, _word: &[u8], _is_argument: bool) -> Option<&'static str> {
        None
    }

    /// Puts what the assignments need around them.
    fn enclose(&self, assignments: Code) -> Code {
        assignments
    }
}

impl Language {
    fn emitter(self) -> Option<&'static dyn Emitter> {
        Some(match self {
            Self::Sh => &sh::Bourne::Posix,
            Self::Bash | Self::Zsh => &sh::Bourne::Arrays,
            Self::Ksh => &sh::Bourne::Korn,
            Self::Fish => &fish::Fish,
            Self::Csh => &csh::Csh,
            Self::Rc => &rc::Rc,
            Self::Perl => &perl::Perl,
            Self::Tcl => &tcl::Tcl,
            Self::Awk => &awk::Awk,
            Self::Json => return None,
        })
    }

    /// Code that assigns the variables, or the reason why a word cannot be held.
    pub fn assign(self, all: &[Assignment<'_>], naming: &Naming<'_>) -> Result<Vec<u8>, String> {
        let Some(emitter) = self.emitter() else { return json::values(all) };
        let [on, off] = match naming.booleans {
            Some(words) => words.each_ref().map(|word| match word.as_str() {
                // To awk, the text "0" is true.
                "0" | "1" => Datum::Number(word.clone()),
                _ => Datum::text(word),
            }),
            None => [Datum::Number("1".into()), Datum::text("")],
        };
        let mut code = Code::default();
        for Assignment { variable, datum, as_arguments } in all {
            let (variable, mut values) = (format!("{}{variable}", naming.prefix), Vec::new());
            datum.each_leaf(&mut |leaf| {
                values.push(match leaf {
                    Datum::Bool(true) => &on,
                    Datum::Bool(false) => &off,
                    other => other,
                });
            });
            for word in values.iter().map(|value| value.bytes()) {
                let nul = word.contains(&0).then_some("it has a NUL byte");
                if let Some(reason) = nul.or_else(|| emitter.refusal(word, *as_arguments)) {
                    return Err(cannot_hold(self, word, reason));
                }
            }
            match datum {
                Datum::Several(_) => emitter.list(&mut code, &variable, &values),
                _ => emitter.single(&mut code, &variable, values[0]),
            }
            if *as_arguments {
                emitter.arguments(&mut code, &variable, &values);
            }
        }
        Ok(emitter.enclose(code).0)
    }

    /// Whether a script is checked as a whole before it starts, so that even one that is to stop
    /// needs its variables: mawk has to know which are arrays.
    pub fn is_compiled(self) -> bool {
        self == Self::Awk
    }

    /// Code that prints `text`, if there is one, and ends the script.
    pub fn stop(self, text: Option<&Printed>, status: u8) -> Vec<u8> {
        let Some(emitter) = self.emitter() else { return json::stop(text, status) };
        let mut code = Code::default();
        if let Some(text) = text {
            emitter.print(&mut code, text);
        }
        emitter.exit(&mut code, status);
        code.0
    }
}

fn cannot_hold(language: Language, word: &[u8], reason: &str) -> String {
    format!("cannot hand {} to {language}: {reason}", shown(word))
}

/// Whether a number is written with digits, as `inf` and `NaN` are not.
fn is_numeral(number: &str) -> bool {
    number.ends_with(|last: char| last.is_ascii_digit())
}
