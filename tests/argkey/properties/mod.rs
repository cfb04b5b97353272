//! Seeded properties over generated command lines.
