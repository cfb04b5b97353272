//! Other grammars, and the parsers and tools whose command lines they must take.

mod abbreviations;
mod constants;
#[cfg(unix)]
mod fd;
#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod getopt;
mod lenient;
mod lineage;
mod ls;
mod sample;
mod settings;
mod spelling;
