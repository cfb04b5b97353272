//! What a person sees: help, errors, colour, completion and the manual.
