//! The `argkey` command, which parses for shell scripts.
