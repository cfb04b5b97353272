pub use crate::raw::words::word_of;
