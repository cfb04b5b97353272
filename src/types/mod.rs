//! What the compiler does: keys and their look-up, the forms of parameters, and its messages.

pub mod key;
pub mod marker;
pub mod shape;
