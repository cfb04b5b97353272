//! Putting a finished declaration to work: the methods that parse, and those that show text.

#[cfg(any(feature = "completions", feature = "manual"))]
mod answer;
mod configured;
mod features;
mod finished;
#[cfg(any(feature = "completions", feature = "manual"))]
mod generate;
#[cfg(feature = "std")]
mod options;
#[cfg(feature = "std")]
pub mod output;
mod parse;
#[cfg(feature = "std")]
mod process;
#[cfg(feature = "std")]
pub mod prompt;
mod text;

pub use configured::Query;
pub use finished::{ArgsOf, Runnable};

/// As `declare::methods`.
pub mod methods {
    #[cfg(any(feature = "completions", feature = "manual"))]
    pub use super::generate::*;
    #[cfg(feature = "std")]
    pub use super::options::*;
}
