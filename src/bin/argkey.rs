//! The `argkey` command.

fn main() {}
