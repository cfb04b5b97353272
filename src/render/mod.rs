//! Text for people: help, reports, warnings, completion, and the manual.
//!
//! All of it reads the untyped [`Description`](crate::engine::describe::Description). The functions are
//! generic only over which features a program uses, to leave out the code for the others.

mod complete;
mod details;
mod entry;
mod help;
#[cfg(feature = "manual")]
mod manual;
mod page;
mod report;
#[cfg(feature = "completions")]
mod shell;
mod similar;
mod tip;
mod usage;
mod warning;

pub use complete::{Candidate, complete};
#[cfg(feature = "manual")]
pub use manual::{date, markdown, roff};
pub use page::Page;
pub use report::report;
#[cfg(feature = "command")]
pub use shell::script_via;
#[cfg(feature = "completions")]
pub use shell::{Shell, answer, asks_for_candidates, script};
#[cfg(feature = "command")]
pub use similar::Closest;
pub use warning::{Warning, warnings};
