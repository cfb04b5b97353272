//! Text for people: help, reports, warnings, completion, and the manual.
//!
//! All of it reads the untyped [`Description`](crate::describe::Description). The functions are
//! generic only over which features a program uses, to leave out the code for the others.

mod complete;
mod entry;
mod help;
mod page;
mod report;
mod similar;
mod tip;
mod usage;
mod warning;

pub use complete::{Candidate, complete};
pub use page::Page;
pub use report::report;
pub use warning::{Warning, warnings};
