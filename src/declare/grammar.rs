//! The modifiers that say which words a parameter or a subcommand takes.
