//! What the sizes are measured against.

fn main() {}
