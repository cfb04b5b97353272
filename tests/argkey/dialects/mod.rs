//! Other grammars, and the parsers and tools whose command lines they must take.
