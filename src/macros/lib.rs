//! The procedural macro behind `argkey::declare!`.
