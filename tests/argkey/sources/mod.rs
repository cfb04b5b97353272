//! Where words come from: lines, the process, argument files and prompts.

mod argv;
mod buffer;
mod default_arguments;
mod file_encodings;
mod file_formats;
mod file_limits;
mod file_names;
mod file_peers;
mod file_signs;
mod file_stored;
mod file_syntax;
mod folder;
mod line;
mod process;
#[cfg(target_os = "linux")]
mod prompt;
pub mod run;
mod split_posix;
mod split_windows;
