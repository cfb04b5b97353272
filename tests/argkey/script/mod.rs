//! The `argkey` command.
