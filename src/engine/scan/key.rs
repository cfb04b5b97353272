//! Reading an option's key off the start of a word.

use super::{Cursor, Token};
use crate::dialect::Prefix;
use crate::error::ErrorKind;
use crate::table::{Hit, Row, SMALL, Uses, bit, has_all, uses};
use crate::text::{Word, char_len, cut};

/// An option's attached value, if it has one.
pub type Attached<'w> = Option<&'w [u8]>;

impl<'w> Cursor<'w> {
    /// Takes `body`, the part of a word after `prefix`, as one key and maybe a value, and puts the
    /// option in `hit`. `None` if it is a cluster of short keys instead.
    #[inline(always)]
    pub(super) fn one_key<U: Uses>(
        &mut self,
        prefix: Prefix,
        body: &'w [u8],
    ) -> Result<Option<Attached<'w>>, Token> {
        let dialect = self.dialect::<U>();
        if dialect.long.has(prefix) || !dialect.clusters_after(prefix) {
            // A single letter may be a short key, which goes first.
            let is_name =
                |key: &[u8]| !uses!(U, DIALECT) || dialect.long.has(prefix) && key.len() > 1;
            // No name holds a `=`, so a word that is found needs no search for one.
            if is_name(body) && !dialect.has_colon() && self.hits_own::<U>(body, false) {
                return Ok(Some(None));
            }
            let (name, attached) = cut(body, |byte| dialect.attaches(byte));
            if is_name(name) && self.hits_own::<U>(name, false) {
                return Ok(Some(attached));
            }
            if !uses!(U, DIALECT) {
                let is_found = self.hits_any::<U>(name, false);
                return if is_found {
                    Ok(Some(attached))
                } else {
                    Err(self.unknown(ErrorKind::UnknownOption, name))
                };
            }
            match self.reach().in_dialect::<U>(prefix, body, name) {
                Some(Ok(hit)) => {
                    self.hit = hit;
                    return Ok(Some(attached));
                }
                Some(Err(_)) if prefix == Prefix::None => return Err(Token::Bare),
                Some(Err(kind)) => return Err(self.unknown(kind, name)),
                None => {}
            }
        }
        if uses!(U, LENIENT) && self.line.lenient && !self.reach().knows_all::<U>(body) {
            return Err(self.unknown(ErrorKind::UnknownOption, body));
        }
        Ok(None)
    }

    /// Takes the first of `keys`, and puts its option in `hit`.
    #[inline(always)]
    pub(super) fn short_key<U: Uses>(
        &mut self,
        keys: &mut &'w [u8],
    ) -> Result<Attached<'w>, Token> {
        let (dialect, all) = (self.dialect::<U>(), *keys);
        if !self.hits_own::<U>(all, true) && !self.hits_any::<U>(all, true) {
            let key = all.get(..char_len(all)).unwrap_or(all);
            return Err(self.unknown(ErrorKind::UnknownOption, key));
        }
        *keys = all.get(1..).unwrap_or_default();
        let takes_value = self.hit.row.is(bit::VALUE);
        Ok(match *keys {
            [] => None,
            [mark, value @ ..] if has_all!(U, self.hit.row, EQUALS) => {
                dialect.attaches(*mark).then_some(value)
            }
            [mark, value @ ..]
                if dialect.attaches(*mark)
                    && dialect.drops_short_equals()
                    && (!value.is_empty() || !takes_value || dialect.has_empty_after_equals()) =>
            {
                Some(value)
            }
            value => takes_value.then_some(value),
        })
    }

    /// Looks in the command's own index, which saves most keys a call. Firmware has no index.
    #[inline(always)]
    fn hits_own<U: Uses>(&mut self, key: &[u8], short: bool) -> bool {
        !SMALL && self.scope.own::<U>(key, short).map(|hit| self.hit = hit).is_some()
    }

    /// Looks everywhere. Firmware makes the call here, where it needs no copy of anything.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn hits_any<U: Uses>(&mut self, key: &[u8], short: bool) -> bool {
        self.reach().search::<U>(key, short).map(|hit| self.hit = hit).is_some()
    }

    /// Blames `key`.
    #[inline(always)]
    fn unknown(&mut self, kind: ErrorKind, key: &'w [u8]) -> Token {
        let (row, index) = self.swallowed;
        self.hit.row = if index == self.here.index { row } else { &Row::NONE };
        (self.greedy, self.value) = (false, Word::opaque(key));
        Token::Fault(kind)
    }

    /// The option that `word`, read here, would start with, and its attached value.
    #[inline(never)]
    pub fn option_in<U: Uses>(&self, word: &'w [u8]) -> Option<(Hit, Attached<'w>)> {
        let (prefix, mut body) = self.prefixed::<U>(word)?;
        let mut trial = *self;
        trial.line.lenient = false;
        let attached = match trial.one_key::<U>(prefix, body).ok()? {
            Some(attached) => attached,
            None => trial.short_key::<U>(&mut body).ok()?,
        };
        Some((trial.hit, attached))
    }

    /// The declared or built-in option with this short key.
    pub fn find_short<U: Uses>(&self, key: u8) -> Option<Hit> {
        self.reach().find_short::<U>(key)
    }
}
