//! The command line in its own order.
#![expect(unsafe_code, reason = "a slot is found by offset, for the reason given in `fill`")]

use core::fmt;

use super::Args;
use super::get::{KeyForm, ShortForm, slot};
use super::read::Occur;
use crate::engine::fill::Replay;
use crate::engine::scan::Cursor;
use crate::error::Parameter;
use crate::table::{Id, Row};
use crate::text::Word;
use crate::types::key::verdict::{Known, KnownShort};
use crate::types::key::{Find, Found, Key, Short};
use crate::types::shape::{Compiled, Items};

/// One use of a parameter on the command line, or one item of a list. See
/// [`Args::occurrences`] for an example.
pub struct Occurrence<'a, 'w, Table, Params: Items> {
    args: &'a Args<'w, Table, Params>,
    number: usize,
    index: usize,
    /// Stands on the value.
    cursor: Cursor<'w>,
}

impl<'w, Table, Params: Items> Occurrence<'_, 'w, Table, Params> {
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
    pub fn get<const K: char>(&self) -> Option<<ShortForm<Table, K> as Occur<'w>>::Item>
    where
        Table: Find<Short<K>>,
        Found<Table, Short<K>>: KnownShort<K, Form: Occur<'w>>,
    {
        let (number, slot) = slot!(self.args, Id::short(K as u8));
        // SAFETY: see `slot!`.
        let slot = unsafe { &*slot.cast() };
        if number == self.number { <ShortForm<Table, K>>::item(slot, self.cursor) } else { None }
    }

    /// As [`get`](Self::get), by any [`Key`].
    #[must_use]
    pub fn get_by<K: Key>(&self) -> Option<<KeyForm<Table, K> as Occur<'w>>::Item>
    where
        Table: Find<K>,
        Found<Table, K>: Known<K::Shown, Form: Occur<'w>>,
    {
        let (number, slot) = slot!(self.args, K::ID);
        // SAFETY: see `slot!`.
        let slot = unsafe { &*slot.cast() };
        if number == self.number { <KeyForm<Table, K>>::item(slot, self.cursor) } else { None }
    }
}

impl<Table, Params: Items> Clone for Occurrence<'_, '_, Table, Params> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Table, Params: Items> Copy for Occurrence<'_, '_, Table, Params> {}

impl<Table, Params: Items> fmt::Debug for Occurrence<'_, '_, Table, Params> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Occurrence")
            .field("parameter", &self.parameter())
            .field("index", &self.index)
            .finish()
    }
}

/// # Reading in order
impl<'w, Table, Params: Items> Args<'w, Table, Params> {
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
    pub fn occurrences(&self) -> impl Iterator<Item = Occurrence<'_, 'w, Table, Params>> + Clone {
        let mut replay = Replay::new(self.view());
        core::iter::from_fn(move || {
            while replay.advance() {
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
        let mut replay = Replay::new(self.view());
        core::iter::from_fn(move || {
            while replay.advance() {
                if replay.number.is_none() {
                    return Some(replay.cursor.value.part(replay.word));
                }
            }
            None
        })
    }
}
