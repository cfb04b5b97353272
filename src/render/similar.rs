//! Finding the name that a mistyped word was meant to be, without allocating.

/// Whether at most `edits` insertions, deletions, changes or swaps make the two equal, ignoring
/// case. It branches four ways for each edit, and so needs no table.
#[inline(never)]
fn within(edits: usize, mut left: &[u8], mut right: &[u8]) -> bool {
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
        if (first | 0x20) != (second | 0x20) {
            let swapped = (left_rest.first(), right_rest.first()) == (Some(second), Some(first));
            let skips: [(usize, usize); 4] = [(1, 1), (1, 0), (0, 1), (2, 2)];
            return edits > 0
                && skips.iter().take(3 + usize::from(swapped)).any(|(from_left, from_right)| {
                    let rests = left.get(*from_left..).zip(right.get(*from_right..));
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
    let is_start = typed.len() > 1 && name.starts_with(typed);
    (0..allowed + 1).find(|edits| within(*edits, typed, name)).unwrap_or(if is_start {
        3
    } else {
        usize::MAX
    })
}
