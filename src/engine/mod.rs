//! What runs: the scanner, the parse that fills a result, and the description that text is made from.
//!
//! All of it reads untyped tables, which could as well be built at run time.

pub mod describe;
pub mod extents;
pub mod facts;
pub mod fill;
pub mod notes;
pub mod scan;
