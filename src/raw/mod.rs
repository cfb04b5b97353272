//! All the unsafe code.

pub mod words;
