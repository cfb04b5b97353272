//! Rules and defaults that hold on a condition.

/// What the crate exports.
pub mod public {}
