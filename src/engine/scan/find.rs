//! From an option's key, as it was typed, to its row.

use super::{Cursor, Given, Token};
use crate::dialect::Prefix;
use crate::error::ErrorKind;
use crate::table::{Hit, Row, Uses, bit, search, uses};
use crate::text::{char_len, cut};

/// An option's attached value, once the option is in `hit`; or the token that it was instead.
pub type Keyed<'w> = Result<Option<&'w [u8]>, Token>;

fn builtin(row: &'static Row) -> Hit {
    Hit { row, number: usize::MAX, ..Hit::NONE }
}

impl<'w> Cursor<'w> {
    /// The declared or built-in option whose name is `key`, or with `short` whose key starts it.
    #[inline(always)]
    pub(super) fn find<U: Uses>(&self, key: &[u8], short: bool) -> Result<Hit, ErrorKind> {
        let dialect = self.dialect::<U>();
        let declared = |key| self.scope.find::<U>(|table| table.find(key, short, bit::OPTION));
        let built_in = |key| {
            search(self.line.builtins.rows(dialect), key, short, bit::OPTION as u32)
                .map(|found| builtin(found.1))
        };
        let other_case = match key {
            [key, ..] if short && dialect.ignores_case() && key.is_ascii_alphabetic() => {
                Some([key ^ 0x20])
            }
            _ => None,
        };
        let other_case = other_case.as_ref().map(<[u8; 1]>::as_slice);
        let negated = || match key {
            [b'n', b'o', b'-', flag @ ..] if uses!(U, NEGATABLE) && !short => declared(flag)
                .filter(|hit| hit.row.is(bit::NEGATABLE))
                .map(|hit| Hit { negated: true, ..hit }),
            _ => None,
        };
        let found = declared(key).or_else(|| declared(other_case?)).or_else(negated);
        found
            .or_else(|| built_in(key))
            .or_else(|| built_in(other_case?))
            .ok_or(ErrorKind::UnknownOption)
    }

    /// The declared or built-in option with this short key.
    pub fn find_short<U: Uses>(&self, key: u8) -> Option<Hit> {
        self.find::<U>(&[key], true).ok()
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
        let builtin =
            self.line.builtins.rows(dialect).iter().map(builtin).find(|Hit { row, .. }| {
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

    /// Reads the key that `body`, the part of a word after `prefix`, starts with.
    #[inline(always)]
    pub(super) fn keyed<U: Uses>(&mut self, prefix: Prefix, body: &'w [u8]) -> Keyed<'w> {
        let dialect = self.dialect::<U>();
        // Not in a cluster, where a search for each key would take quadratic time.
        let (name, attached) =
            cut(if self.is_in_cluster() { &[] } else { body }, |byte| dialect.attaches(byte));
        let short = match uses!(U, DIALECT) {
            _ if self.is_in_cluster() => true,
            false => prefix == Prefix::Dash,
            true => match self.whole_key::<U>(prefix, body, name) {
                Some(found) => return found.map(|()| attached),
                None => true,
            },
        };
        let strict = !uses!(U, LENIENT) || !self.line.lenient || self.is_in_cluster();
        self.cluster = &[];
        if short && !strict && !self.knows_all::<U>(body) {
            return Err(self.unknown(ErrorKind::UnknownOption, body));
        }
        let key = if short { body.get(..char_len(body)).unwrap_or(body) } else { name };
        self.hit = self.find::<U>(key, short).map_err(|kind| self.unknown(kind, key))?;
        if !short {
            return Ok(attached);
        }
        let takes_value = self.hit.row.is(bit::VALUE);
        Ok(match body.get(1..).unwrap_or_default() {
            [] => None,
            [mark, value @ ..]
                if dialect.attaches(*mark)
                    && dialect.drops_short_equals()
                    && !(value.is_empty() && takes_value) =>
            {
                Some(value)
            }
            value if takes_value => Some(value),
            keys => {
                self.cluster = keys;
                None
            }
        })
    }

    /// In a dialect, takes all of `name` as one key. `None` if `body` is a cluster instead.
    fn whole_key<U: Uses>(
        &mut self,
        prefix: Prefix,
        body: &'w [u8],
        name: &'w [u8],
    ) -> Option<Result<(), Token>> {
        let dialect = self.line.dialect;
        let (long, short) = (dialect.long.has(prefix), dialect.short.has(prefix));
        let clusters = short && dialect.has_clusters() && prefix != Prefix::None;
        if clusters && !long {
            return None;
        }
        let is_declared = |hit: &Hit| hit.number != usize::MAX;
        let single = match name {
            // A bare `h` is too common a word to stand for help.
            [key] if short => {
                self.find_short::<U>(*key).filter(|hit| prefix != Prefix::None || is_declared(hit))
            }
            _ => None,
        };
        let found = match single {
            Some(hit) => Ok(hit),
            None if long => {
                self.find::<U>(name, false).or_else(|_| self.find_loosely::<U>(name, prefix))
            }
            None => Err(ErrorKind::UnknownOption),
        };
        let starts_cluster = || {
            body.first()
                .and_then(|key| self.find_short::<U>(*key))
                .is_some_and(|hit| is_declared(&hit))
        };
        match found {
            Ok(hit) => {
                self.hit = hit;
                Some(Ok(()))
            }
            Err(_) if prefix == Prefix::None => Some(Err(self.bare::<U>())),
            Err(_) if clusters && starts_cluster() => None,
            Err(kind) => Some(Err(self.unknown(kind, name))),
        }
    }

    /// Whether every key of a cluster is known, up to the first that takes a value.
    fn knows_all<U: Uses>(&self, keys: &[u8]) -> bool {
        let dialect = self.dialect::<U>();
        let is_end = |key| dialect.attaches(key) && dialect.drops_short_equals();
        let mut hits =
            keys.iter().take_while(|key| !is_end(**key)).map(|key| self.find_short::<U>(*key));
        hits.find(|hit| hit.is_none_or(|hit| hit.row.is(bit::VALUE)))
            .is_none_or(|hit| hit.is_some())
    }

    /// Blames `key`. `hit` stays on the option before it only if that one took `--` as its value.
    #[inline]
    fn unknown(&mut self, kind: ErrorKind, key: &'w [u8]) -> Token {
        if self.given != Given::Separate || !matches!(self.value.as_bytes(), b"--") {
            self.hit.row = &Row::NONE;
        }
        self.greedy = false;
        self.fault(kind, key)
    }
}
