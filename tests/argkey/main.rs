//! All tests that run, in one binary: a folder for each area, a file for each behaviour.

mod architecture;
mod compile_errors;
mod dialects;
mod grammar;
mod output;
mod properties;
mod shapes;
mod sources;
mod support;
