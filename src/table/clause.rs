//! A condition on a command's parameters, as plain data.

use super::Id;

#[derive(Clone, Copy, Debug)]
pub enum Clause {
    /// The parameter with this key is given, or has the value that the rule is narrowed to.
    Own(Id),
    /// The same, in the nearest enclosing command that has the key.
    Outer(Id),
    Not(&'static Clause),
    All(&'static [Clause]),
    Any(&'static [Clause]),
}

impl Clause {
    /// A tuple's clause, as a choice among its parts.
    pub const fn or_any(self) -> Self {
        if let Self::All(each) = self { Self::Any(each) } else { self }
    }

    /// Whether it is one key of the command, or a tuple of those.
    pub const fn is_plain(&self) -> bool {
        let Self::All(each) = self else { return matches!(self, Self::Own(_)) };
        let mut rest = *each;
        while let [Self::Own(_), later @ ..] = rest {
            rest = later;
        }
        rest.is_empty() && !each.is_empty()
    }
}
