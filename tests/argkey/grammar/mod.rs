//! The default grammar, the value types, and what a parse costs.
