//! What a person sees: help, errors, colour, completion and the manual.

mod candidates;
#[cfg(all(unix, feature = "completions"))]
mod completion;
mod details;
mod errors;
mod extents;
mod help;
mod layout;
#[cfg(feature = "manual")]
mod manual;
mod pairs;
#[cfg(feature = "std")]
mod process;
#[cfg(all(target_os = "linux", any(feature = "completions", feature = "terminal")))]
mod screen;
#[cfg(all(target_os = "linux", feature = "completions"))]
mod shells;
#[cfg(all(target_os = "linux", feature = "std"))]
mod streams;
#[cfg(all(target_os = "linux", feature = "terminal"))]
mod terminal;
mod tips;
mod tool;
#[cfg(feature = "std")]
mod transcripts;
mod warnings;
