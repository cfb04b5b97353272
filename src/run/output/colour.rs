//! What the program and its command line say about colour.
//!
//! It is kept for the process, since an error is printed by a later call that no longer has the words.

use std::string::ToString;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::engine::describe::{About, Description};
use crate::engine::notes::Show;
use crate::engine::scan::{Cursor, Given, Line, Token};
use crate::raw::slots::Items;
use crate::run::finished::Runnable;
use crate::run::parse::line;
use crate::table::bit;
use crate::text::{Drawn, Styles};
use crate::words::Source;

/// Whether there is to be colour, if that was said, and which.
static ADOPTED: Mutex<(Option<bool>, Styles)> = Mutex::new((None, Styles::DEFAULT));

fn lock() -> MutexGuard<'static, (Option<bool>, Styles)> {
    ADOPTED.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn adopted() -> (Option<bool>, Styles) {
    *lock()
}

#[inline]
pub fn adopt_styles(parser: &impl Runnable) {
    lock().1 = parser.hooks().styles;
}

/// Takes the parser's styles, and what the process's words choose.
#[inline]
pub fn adopt<P: Runnable>(parser: &P, source: Source<'static>) {
    adopt_styles(parser);
    if const { P::Params::NODE.totals.bits & bit::COLOUR != 0 } {
        adopt_choice(parser.description(), line::<P, false>(parser, source));
    }
}

/// Takes what these words choose.
pub fn adopt_choice(description: Description<'_>, line: Line<'_>) {
    let chosen = chosen(description, line);
    lock().0 = chosen;
}

/// What the last such option on the line says, or else a variable or a default. Mistakes and a
/// request for help are passed over, since their text is what the choice is for.
fn chosen(description: Description<'_>, line: Line<'_>) -> Option<bool> {
    let (mut cursor, mut typed) = (Cursor::new(&line), None);
    loop {
        match cursor.advance() {
            Token::End => break,
            Token::Option if cursor.hit.row.is(bit::COLOUR) => {
                let hit = cursor.hit;
                let path = cursor.scope.path.up_to(hit.depth);
                let about = description.at::<crate::table::Everything>(path).about(hit.number)?;
                typed = Some(match cursor.given {
                    _ if !hit.row.is(bit::VALUE) => Some(by_flag(&about, !hit.negated)),
                    Given::Alone => about.implicit.and_then(shown),
                    _ => meaning(cursor.value.as_bytes()),
                });
            }
            _ => {}
        }
    }
    typed.unwrap_or_else(|| {
        let below = description.along(cursor.scope.path).filter_map(|command| command.inner);
        let abouts =
            core::iter::once(description.root).chain(below).flat_map(|command| command.abouts());
        abouts.filter(|about| about.row.is(bit::COLOUR)).filter_map(|about| untyped(&about)).last()
    })
}

/// What the option's variable says, or else its default.
fn untyped(about: &About<'_>) -> Option<bool> {
    let value = about.texts.variable.and_then(std::env::var_os).filter(|value| !value.is_empty());
    match value.map(|value| meaning(value.as_encoded_bytes())) {
        Some(on) if about.row.is(bit::NEGATABLE) => on,
        // A flag that is merely not set says nothing.
        Some(on) if !about.row.is(bit::VALUE) => on.filter(|on| *on).map(|on| by_flag(about, on)),
        Some(on) => on,
        None if !about.row.is(bit::VALUE) => None,
        None => about.default.and_then(shown).or_else(|| meaning(about.texts.default?.as_bytes())),
    }
}

fn by_flag(about: &About<'_>, on: bool) -> bool {
    on != about.row.name.starts_with("no-")
}

fn shown(value: &dyn Show) -> Option<bool> {
    meaning(Drawn::by(|pen| value.show(pen)).to_string().as_bytes())
}

fn meaning(word: &[u8]) -> Option<bool> {
    match word.to_ascii_lowercase().as_slice() {
        b"always" | b"yes" | b"force" | b"on" | b"true" | b"1" => Some(true),
        b"never" | b"no" | b"none" | b"off" | b"false" | b"0" => Some(false),
        _ => None,
    }
}
