//! The line buffer, the line editor and their adapters.
