//! Where words come from: lines, the process, argument files and prompts.
