//! The `argkey` command, which parses a shell script's arguments. No part of the API.
//!
//! `declaration` reads the script's `#:` lines, `assemble` makes the engine's tables of them,
//! `parse` runs the engine, `harvest` reads the result, and `language` writes it as code. `call` takes one call through
//! those, and `invocation` is the command's own command line.

mod assemble;
mod bounds;
mod call;
mod datum;
mod declaration;
mod forms;
mod harvest;
mod invocation;
mod language;
mod mistake;
mod origin;
mod parse;
mod settings;
mod value_type;

pub use call::rehearse;
pub use invocation::main;
