//! The command line in its own order.

use core::fmt;

use super::get::{KeyForm, ShortForm};
use super::read::Occur;
use super::{Args, at};
use crate::engine::fill::Replay;
use crate::engine::scan::Cursor;
use crate::error::Parameter;
use crate::raw::slots::{Items, Stored};
use crate::table::{Id, Row};
use crate::text::Word;
use crate::types::key::verdict::{Known, KnownShort};
use crate::types::key::{Find, Found, Key, MaybeKey, Short};

/// One use of a parameter on the command line, or one item of a list. See
/// [`Args::occurrences`] for an example.
pub struct Occurrence<'a, 'w, Map, Params: Items> {
    args: &'a Args<'w, Map, Params>,
    number: usize,
    index: usize,
    /// Stands on the value.
    cursor: Cursor<'w>,
}

impl<'w, Map, Params: Items> Occurrence<'_, 'w, Map, Params> {
    /// The index of the word that holds the option's key; for a bare word, of that word.
    #[must_use]
    pub fn index(&self) -> usize {
        self.index
    }

    /// The parameter's keys.
    #[must_use]
    pub fn parameter(&self) -> Parameter {
        Parameter::new(
            self.args.view().rows().get(self.number).unwrap_or(&Row::NONE),
            self.cursor.line.dialect,
        )
    }

    /// The value, if this is an occurrence of the parameter with the short key `K`.
    ///
    /// It is a `T`; for a flag a `bool`, which is `false` for `--no-name`; for a counter `()`; for
    /// sub-options their whole [`Word`].
    #[must_use]
    pub fn get<const K: char>(&self) -> Option<<ShortForm<Map, K> as Occur<'w>>::Item>
    where
        Short<K>: MaybeKey,
        Map: Find<<Short<K> as MaybeKey>::Hashed>,
        Found<Map, Short<K>>: KnownShort<K, Form: Occur<'w>>,
    {
        let at = at!(Id::short(K as u8));
        let slot = self.args.store.slot::<<ShortForm<Map, K> as Stored>::Layout>(at);
        if at.number == self.number { <ShortForm<Map, K>>::item(slot, self.cursor) } else { None }
    }

    /// As [`get`](Self::get), by any [`Key`].
    #[must_use]
    pub fn get_by<K: Key>(&self) -> Option<<KeyForm<Map, K> as Occur<'w>>::Item>
    where
        Map: Find<K::Hashed>,
        Found<Map, K>: Known<K::Shown, Form: Occur<'w>>,
    {
        let at = at!(K::ID);
        let slot = self.args.store.slot::<<KeyForm<Map, K> as Stored>::Layout>(at);
        if at.number == self.number { <KeyForm<Map, K>>::item(slot, self.cursor) } else { None }
    }
}

impl<Map, Params: Items> Clone for Occurrence<'_, '_, Map, Params> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Map, Params: Items> Copy for Occurrence<'_, '_, Map, Params> {}

impl<Map, Params: Items> fmt::Debug for Occurrence<'_, '_, Map, Params> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Occurrence")
            .field("parameter", &self.parameter())
            .field("index", &self.index)
            .finish()
    }
}

/// # Reading in order
impl<'w, Map, Params: Items> Args<'w, Map, Params> {
    /// Every use of this command's parameters, in command-line order. A subcommand's are in its
    /// own result.
    ///
    /// ```
    /// let cli = argkey::parser("calc").named::<'a', (), i32>("Add").named::<'m', (), i32>("Multiply");
    /// let args = cli.parse(&["-a2", "-m", "10", "-a1"])?;
    ///
    /// let mut total = 0;
    /// for step in args.occurrences() {
    ///     total += step.get::<'a'>().unwrap_or(0);
    ///     total *= step.get::<'m'>().unwrap_or(1);
    /// }
    /// assert_eq!(total, 21);
    /// assert!(args.occurrences().map(|step| step.index()).eq([0, 1, 3]));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    pub fn occurrences(&self) -> impl Iterator<Item = Occurrence<'_, 'w, Map, Params>> + Clone {
        let mut replay = Replay::new(self.view()).progress;
        core::iter::from_fn(move || {
            while replay.advance_in(self.view()) {
                if let Some(number) = replay.number {
                    return Some(Occurrence {
                        args: self,
                        number,
                        index: replay.index,
                        cursor: replay.cursor,
                    });
                }
            }
            None
        })
    }

    /// After [`parse_lenient`](crate::Parser::parse_lenient), the words that this command had no use
    /// for, in order: unknown options and bare words too many. See there for an example.
    pub fn unknown(&self) -> impl Iterator<Item = Word<'w>> + Clone {
        let mut replay = Replay::new(self.view()).progress;
        core::iter::from_fn(move || {
            while replay.advance_in(self.view()) {
                if replay.number.is_none() {
                    return replay.word();
                }
            }
            None
        })
    }
}
