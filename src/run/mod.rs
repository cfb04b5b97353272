//! Putting a finished declaration to work: the methods that parse, and those that show text.

#[cfg(any(feature = "completions", feature = "manual"))]
mod answer;
mod features;
mod finished;
#[cfg(feature = "std")]
pub mod output;
#[cfg(feature = "std")]
pub mod prompt;

// In the order of the sections on `Parser`'s page.
#[cfg(feature = "std")]
mod process;

mod parse;

mod text;

#[cfg(feature = "std")]
mod options;

mod configured;

#[cfg(any(feature = "completions", feature = "manual"))]
mod generate;

pub use configured::Query;
pub use finished::{ArgsOf, Runnable};

/// As `declare::methods`.
pub mod methods {
    #[cfg(any(feature = "completions", feature = "manual"))]
    pub use super::generate::*;
    #[cfg(feature = "std")]
    pub use super::options::*;
}
