//! From an option's key, as it was typed, to its row.

use super::{Cursor, Token};
use crate::dialect::Prefix;
use crate::error::ErrorKind;
use crate::table::{Hit, Uses, bit, hash_step, uses};
use crate::text::char_len;

/// An option's attached value, once the option is in `hit`; or the token that it was instead.
pub type Keyed<'w> = Result<Option<&'w [u8]>, Token>;

impl<'w> Cursor<'w> {
    /// The declared or built-in option with this short key.
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    pub fn find_short<U: Uses>(&self, key: u8) -> Option<Hit> {
        let dialect = self.dialect::<U>();
        let declared = |key| self.scope.find::<U>(|table| table.short(key, bit::OPTION));
        let folds = dialect.ignores_case() && key.is_ascii_alphabetic();
        let other = if folds { key ^ 0x20 } else { key };
        declared(key).or_else(|| if folds { declared(other) } else { None }).or_else(|| {
            self.line.builtins.find(dialect, |row| row.short == key || row.short == other)
        })
    }

    /// The declared or built-in option with this long name.
    #[inline(always)]
    fn find_long<U: Uses>(&self, name: &[u8], hash: u32, prefix: Prefix) -> Result<Hit, ErrorKind> {
        if let Some(hit) = self.scope.find::<U>(|table| table.hashed(name, hash, bit::OPTION)) {
            return Ok(hit);
        }
        if let (true, [b'n', b'o', b'-', flag @ ..]) = (uses!(U, NEGATABLE), name) {
            let hit = self.scope.find::<U>(|table| table.long(flag, bit::OPTION));
            if let Some(hit) = hit.filter(|hit| hit.row.is(bit::NEGATABLE)) {
                return Ok(Hit { negated: true, ..hit });
            }
        }
        let dialect = self.dialect::<U>();
        let builtin = self.line.builtins.find(dialect, |row| row.name.as_bytes() == name);
        match builtin.filter(|_| !name.is_empty()) {
            Some(hit) => Ok(hit),
            None if uses!(U, DIALECT) => self.find_loosely::<U>(name, prefix),
            None => Err(ErrorKind::UnknownOption),
        }
    }

    /// The option that `typed` spells in another letter case, or else the one that it abbreviates.
    #[cold]
    fn find_loosely<U: Uses>(&self, typed: &[u8], prefix: Prefix) -> Result<Hit, ErrorKind> {
        let dialect = self.line.dialect;
        let abbreviates = dialect.has_abbreviations() && prefix != Prefix::None;
        let (mut whole, mut partial, mut ambiguous) = (None, None::<Hit>, false);
        self.scope.each_name::<U>(&mut |negation, name, hit| {
            if !dialect.starts(typed, negation, name) {
            } else if typed.len() == negation.len() + name.len() {
                whole.get_or_insert(hit);
            } else if abbreviates {
                let first = partial.get_or_insert(hit);
                ambiguous |= !first.same_row(&hit) || first.negated != hit.negated;
            }
        });
        let builtin = self.line.builtins.find(dialect, |row| {
            let fits = abbreviates || typed.len() == row.name.len();
            fits && !typed.is_empty() && dialect.starts(typed, "", row.name)
        });
        // A declared name goes first, so that a ported program's abbreviations stay unambiguous.
        let (exact, start) = (builtin.filter(|hit| hit.row.name.len() == typed.len()), builtin);
        if whole.is_none() && exact.is_none() && ambiguous {
            return Err(ErrorKind::AmbiguousOption);
        }
        whole.or(exact).or(partial).or(start).ok_or(ErrorKind::UnknownOption)
    }

    /// Reads the key in `body`, the part of a word after `prefix`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn keyed<U: Uses>(&mut self, prefix: Prefix, body: &'w [u8]) -> Keyed<'w> {
        let dialect = self.dialect::<U>();
        let (long, short) = (dialect.long.has(prefix), dialect.short.has(prefix));
        let clusters = short && dialect.has_clusters() && prefix != Prefix::None;
        if long || !clusters {
            let (name, hash, attached) = self.part_key::<U>(body);
            let single = match name {
                [key] if short => self.find_short::<U>(*key),
                _ => None,
            };
            let found = match single {
                // A bare `h` is too common a word to stand for help.
                Some(hit) if prefix != Prefix::None || hit.number != usize::MAX => Ok(hit),
                _ if long => self.find_long::<U>(name, hash, prefix),
                _ => Err(ErrorKind::UnknownOption),
            };
            let declared =
                |key: &u8| self.find_short::<U>(*key).is_some_and(|hit| hit.number != usize::MAX);
            match found {
                Ok(hit) => {
                    self.hit = hit;
                    return Ok(attached);
                }
                Err(_) if prefix == Prefix::None => return Err(self.bare::<U>()),
                Err(_) if clusters && body.first().is_some_and(declared) => {}
                Err(kind) => return Err(self.unknown(kind, name)),
            }
        }
        if uses!(U, LENIENT) && self.line.lenient && !self.knows_all::<U>(body) {
            return Err(self.unknown(ErrorKind::UnknownOption, body));
        }
        self.clustered::<U>(body)
    }

    /// Splits `name=value`, and hashes the name on the way.
    #[inline(always)]
    fn part_key<U: Uses>(&self, body: &'w [u8]) -> (&'w [u8], u32, Option<&'w [u8]>) {
        let dialect = self.dialect::<U>();
        let (mut hash, mut rest) = (0, body);
        while let [byte, later @ ..] = rest {
            if dialect.attaches(*byte) {
                return (body.get(..body.len() - rest.len()).unwrap_or(body), hash, Some(later));
            }
            (hash, rest) = (hash_step(hash, *byte), later);
        }
        (body, hash, None)
    }

    /// Whether every key of a cluster is known, up to the first that takes a value.
    fn knows_all<U: Uses>(&self, keys: &[u8]) -> bool {
        let mut hits =
            keys.iter().take_while(|key| **key != b'=').map(|key| self.find_short::<U>(*key));
        hits.find(|hit| hit.is_none_or(|hit| hit.row.is(bit::VALUE)))
            .is_none_or(|hit| hit.is_some())
    }

    /// Reads the first of a cluster of short keys.
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    pub(super) fn clustered<U: Uses>(&mut self, keys: &'w [u8]) -> Keyed<'w> {
        self.cluster = &[];
        let found =
            keys.split_first().and_then(|(key, rest)| Some((self.find_short::<U>(*key)?, rest)));
        let Some((hit, rest)) = found else {
            let key = keys.get(..char_len(keys)).unwrap_or(keys);
            return Err(self.unknown(ErrorKind::UnknownOption, key));
        };
        self.hit = hit;
        let dialect = self.dialect::<U>();
        Ok(match rest {
            [] => None,
            [mark, value @ ..]
                if dialect.attaches(*mark)
                    && dialect.drops_short_equals()
                    && !(value.is_empty() && hit.row.is(bit::VALUE)) =>
            {
                Some(value)
            }
            _ if hit.row.is(bit::VALUE) => Some(rest),
            _ => {
                self.cluster = rest;
                None
            }
        })
    }

    /// Blames `key`. `hit` stays on the option before it only if that one took `--` as its value.
    #[cold]
    fn unknown(&mut self, kind: ErrorKind, key: &'w [u8]) -> Token {
        if self.given != super::Given::Separate || !matches!(self.value.as_bytes(), b"--") {
            self.hit = Hit::NONE;
        }
        self.greedy = false;
        self.fault(kind, key)
    }
}
