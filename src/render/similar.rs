//! Finding the name that a mistyped word was meant to be, without allocating.

/// Whether at most `edits` insertions, deletions, changes or swaps make the two equal, ignoring
/// case. It branches four ways for each edit, and so needs no table.
#[inline(never)]
fn within(edits: usize, mut left: &[u8], mut right: &[u8]) -> bool {
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        if (first | 0x20) != (second | 0x20) {
            let swapped = (left_rest.first(), right_rest.first()) == (Some(second), Some(first));
            const SKIPS: &[(u8, u8)] = &[(2, 2), (1, 1), (1, 0), (0, 1)];
            return edits > 0
                && SKIPS.iter().skip(usize::from(!swapped)).any(|(from_left, from_right)| {
                    let rests =
                        left.get((*from_left).into()..).zip(right.get((*from_right).into()..));
                    rests.is_some_and(|(left, right)| within(edits - 1, left, right))
                });
        }
        (left, right) = (left_rest, right_rest);
    }
    left.len() + right.len() <= edits
}

/// The closest of the names that it is shown.
pub struct Closest<'a, T> {
    typed: &'a [u8],
    distance: usize,
    pub found: Option<T>,
}

impl<'a, T> Closest<'a, T> {
    pub fn to(typed: &'a [u8]) -> Self {
        Self { typed, distance: usize::MAX, found: None }
    }

    /// Keeps `item` if its name is the closest so far: within an edit for every three letters, two
    /// at most, or else starting with what was typed.
    #[inline]
    pub fn consider(&mut self, name: &str, item: T) {
        let distance = distance(self.typed, name.as_bytes());
        if distance < self.distance {
            (self.distance, self.found) = (distance, Some(item));
        }
    }
}

#[inline(never)]
fn distance(typed: &[u8], name: &[u8]) -> usize {
    let allowed = (name.len().max(typed.len()) / 3).min(2);
    // The last round is for a start of two letters or more, which is compared without any edit.
    for edits in 0..4 {
        let name = if edits == 3 { name.get(..typed.len().max(2)) } else { Some(name) };
        let edits_left = edits % 3;
        if edits_left <= allowed && name.is_some_and(|name| within(edits_left, typed, name)) {
            return edits;
        }
    }
    usize::MAX
}
