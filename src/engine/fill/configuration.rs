//! Values from the program's own configuration.

use super::given::Rank;
use super::rivals::is_outranked;
use super::{Field, Filled, Filler, Tag, Tagged};
use crate::engine::scan::{Line, split_item};
use crate::error::{Detail, ErrorKind, IN_CONFIGURATION};
use crate::table::{Uses, bit};
use crate::text::Word;

/// What a program's configuration holds for a key. See
/// [`parse_configured`](crate::Parser::parse_configured) for an example.
///
/// `place` ends the sentence "invalid value 'x' for '--port' in …": a file's name, perhaps with a
/// line. An error outlives the look-up, so one that is made at run time has to be leaked.
#[derive(Clone, Copy, Debug)]
pub struct Configured<'w> {
    pub(crate) word: Word<'w>,
    pub(crate) place: &'static str,
    separator: Option<char>,
}

impl<'w> Configured<'w> {
    /// One word, which is read as a [variable](crate::Parser::env)'s would be. It may be empty.
    #[must_use]
    pub fn word(text: &'w str, place: &'static str) -> Self {
        Self { word: Word::text(text), place, separator: None }
    }

    /// The items of a list, with `separator` between them; `'\0'` is in no real one. An empty text
    /// has no items. The list's own [`delimiter`](crate::Parser::delimiter) does not apply.
    ///
    /// ```
    /// use argkey::Configured;
    ///
    /// let cli = argkey::parser("cc").named::<'I', (), str>("Folders").many().configured("include");
    /// let args = cli.parse_configured::<&str>(&[], |_| None, |_| Some(Configured::list("a,b\0c", '\0', "cc.toml")))?;
    /// assert!(args.get::<'I'>().eq(["a,b", "c"]));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[must_use]
    pub fn list(text: &'w str, separator: char, place: &'static str) -> Self {
        Self { separator: Some(separator), ..Self::word(text, place) }
    }
}

/// What does the program's configuration hold?
pub trait Configuration<'w> {
    /// Shows it the line, which may say where to look.
    fn start(&mut self, line: Line<'w>);
    fn get(&mut self, key: &'static str) -> Option<Configured<'w>>;
}

impl<'w> Filler<'_, 'w> {
    pub(super) fn look_up(&mut self, param: Field<'_, 'w>) -> Option<Configured<'w>> {
        self.outside.configuration.as_mut()?.get(param.texts().configured?)
    }

    #[inline(never)]
    pub(super) fn read_configuration<U: Uses>(&mut self, param: Field<'_, 'w>) -> Filled {
        if param.tag() != Tag::Absent {
            return Ok(());
        }
        let Some(Configured { word, place, separator }) = self.look_up(param) else {
            return Ok(());
        };
        self.fault.variable = Some(place);
        self.present(IN_CONFIGURATION, word);
        match separator {
            None => self.adopt::<U>(param, Tag::Configured, Rank::Configuration)?,
            Some(_) if is_outranked::<U>(param, Rank::Configuration) => {}
            Some(separator) => self.adopt_items(param, separator)?,
        }
        self.fault.variable = None;
        Ok(())
    }

    /// Makes the items in the input a list's. A refusal ends even a lenient parse.
    fn adopt_items(&mut self, list: Field<'_, 'w>, separator: char) -> Filled {
        if !list.row().is(bit::MANY) {
            self.input.why = Detail::Expected("one value, not a list");
            return Err(self.blame(ErrorKind::InvalidValue, Some(list.row())));
        }
        let whole = self.input.word;
        let (mut rest, mut len) = (Some(whole).filter(|text| !text.as_bytes().is_empty()), 0);
        while let Some(mut item) = rest {
            rest = split_item(&mut item, separator);
            (self.input.word, len) = (item, len + 1);
            let taken = list.take(true, &mut self.input, None);
            taken.map_err(|kind| self.blame(kind, Some(list.row())))?;
        }
        list.edit_list(|head| {
            (head.tag, head.text) = (Tag::Configured, Tagged::Named(whole));
            (head.items.len, head.items.delimited, head.items.delimiter) = (len, true, separator);
        });
        Ok(())
    }
}
