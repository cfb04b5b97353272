//! Value types with a grammar of their own.
