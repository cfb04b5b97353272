//! Words behind raw pointers, and text that is not validated twice.
