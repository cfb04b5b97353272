//! All tests that run, in one binary: a folder for each area, a file for each behaviour.

mod architecture;
mod compile_errors;
mod console;
mod dialects;
mod grammar;
mod output;
mod properties;
mod rules;
#[cfg(feature = "command")]
mod script;
mod shapes;
mod soundness;
mod sources;
mod support;
mod values;
