//! Searching all the options in reach for a key, as it was typed.

use super::Builtins;
use crate::dialect::{Dialect, Prefix};
use crate::error::ErrorKind;
use crate::table::{Hit, Row, Scope, Uses, bit, has_all, search, uses};

/// The options that a cursor can see, and how they are spelled.
///
/// It is apart from the cursor so that the rare searches can be called with a copy of it. Calling
/// them with the cursor's own address would move the cursor from registers to memory.
#[derive(Clone, Copy)]
pub struct Reach {
    pub scope: Scope,
    pub dialect: Dialect,
    pub builtins: Builtins,
}

fn builtin(row: &'static Row) -> Hit {
    Hit { row, number: usize::MAX, ..Hit::NONE }
}

impl Reach {
    #[inline(always)]
    fn dialect<U: Uses>(&self) -> Dialect {
        if uses!(U, DIALECT) { self.dialect } else { Dialect::DEFAULT }
    }

    #[cold]
    pub fn has_digit_key<U: Uses>(self) -> bool {
        (b'0'..b'9' + 1).any(|key| self.find_short::<U>(key).is_some())
    }

    /// The option that a dialect lets `name` stand for. `None` if `body` is a cluster instead.
    #[inline(never)]
    pub fn in_dialect<U: Uses>(
        self,
        prefix: Prefix,
        body: &[u8],
        name: &[u8],
    ) -> Option<Result<Hit, ErrorKind>> {
        let is_declared = |hit: &Hit| hit.number != usize::MAX;
        let single = match name {
            // A bare `h` is too common a word to stand for help.
            [key] if self.dialect.short.has(prefix) => {
                self.find_short::<U>(*key).filter(|hit| prefix != Prefix::None || is_declared(hit))
            }
            _ => None,
        };
        let found = match single {
            Some(hit) => Ok(hit),
            None if self.dialect.long.has(prefix) => {
                self.search::<U>(name, false).map_or_else(|| self.loosely::<U>(name, prefix), Ok)
            }
            None => Err(ErrorKind::UnknownOption),
        };
        let starts_cluster = || self.search::<U>(body, true).is_some_and(|hit| is_declared(&hit));
        (found.is_ok() || !self.dialect.clusters_after(prefix) || !starts_cluster())
            .then_some(found)
    }

    /// The declared or built-in option with this short key.
    pub fn find_short<U: Uses>(self, key: u8) -> Option<Hit> {
        self.search::<U>(&[key], true)
    }

    /// The declared or built-in option whose name is `key`, or with `short` whose key starts it.
    #[cfg_attr(not(target_os = "none"), inline(never))]
    pub fn search<U: Uses>(self, key: &[u8], short: bool) -> Option<Hit> {
        let dialect = self.dialect::<U>();
        let declared = |key| self.scope.find::<U>(|table| table.find(key, short, bit::OPTION));
        let built_in = |key| {
            search(self.builtins.rows(dialect), key, short, bit::OPTION as u32)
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
        found.or_else(|| built_in(key)).or_else(|| built_in(other_case?))
    }

    /// The option that `typed` spells in another letter case, or else the one that it abbreviates.
    #[cold]
    fn loosely<U: Uses>(&self, typed: &[u8], prefix: Prefix) -> Result<Hit, ErrorKind> {
        let dialect = self.dialect;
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
            self.builtins.rows(dialect).iter().map(builtin).find(|Hit { row, .. }| {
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

    /// Whether every key of a cluster is known, up to the first that takes a value.
    pub fn knows_all<U: Uses>(self, keys: &[u8]) -> bool {
        let dialect = self.dialect::<U>();
        let is_end = |key| dialect.attaches(key) && dialect.drops_short_equals();
        let mut hits =
            keys.iter().take_while(|key| !is_end(**key)).map(|key| self.find_short::<U>(*key));
        hits.find(|hit| {
            hit.is_none_or(|Hit { row, .. }| row.is(bit::VALUE) && !has_all!(U, row, EQUALS))
        })
        .is_none_or(|hit| hit.is_some())
    }
}
