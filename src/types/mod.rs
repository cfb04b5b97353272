//! What the compiler does: keys and their look-up, the forms of parameters, and its messages.
//!
//! None of it is trusted. A slot is read only once `raw` has checked its type.

pub mod declared;
pub mod key;
pub mod shape;
