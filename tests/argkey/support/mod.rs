//! What several areas of tests share.

mod scratch;

pub use scratch::{Scratch, program, root};
