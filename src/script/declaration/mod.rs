//! A script's declaration: from the bytes of its file to a model that has been checked.
//!
//! `lines` picks the `#:` lines and `lexeme` splits them. `reader` builds the model, by the tables
//! in `statements` and `modifiers`. `checks`, `bonds` and `variables` then do what the compiler does for a
//! Rust program.

mod bonds;
mod checks;
mod dialect;
mod keys;
mod lexeme;
mod lines;
mod literals;
mod model;
mod modifiers;
mod modify;
mod parameter;
mod reader;
mod statements;
mod term;
mod variables;

use std::vec;
use std::vec::Vec;

use super::mistake::Mistake;

pub use lines::{LARGEST_FILE, Marking};
pub use model::{Block, Member, MemberKind, ScriptDeclaration};
pub use term::Term;

/// How many mistakes are reported at once.
const MOST_MISTAKES: usize = 20;

/// Reads and checks the declaration in `bytes`.
pub fn read(bytes: &[u8], marking: Marking) -> Result<ScriptDeclaration, Vec<Mistake>> {
    let text = lines::decoded(bytes).map_err(|mistake| vec![mistake])?;
    let lines = lines::declaring(&text, marking).map_err(|mistake| vec![mistake])?;
    let mut mistakes = Vec::new();
    let mut declaration = reader::read(&lines, &mut mistakes);
    // Each stage trusts the one before, so that one slip is not reported over and over.
    if mistakes.is_empty() {
        checks::check(&mut declaration.root, &[], &mut mistakes);
        mistakes.extend(checks::extents(&declaration.root, (0, 0)).err());
    }
    if mistakes.is_empty() {
        variables::name(&mut declaration, &mut mistakes);
    }
    mistakes.sort_by_key(|mistake| mistake.line);
    mistakes.truncate(MOST_MISTAKES);
    if mistakes.is_empty() { Ok(declaration) } else { Err(mistakes) }
}
