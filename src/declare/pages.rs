//! What help shows, beyond a line for each parameter.

/// What the crate exports.
pub mod public {}
