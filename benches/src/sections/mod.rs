//! One kind of measurement a file.

pub mod budget;
pub mod build;
pub mod flash;
pub mod scale;
pub mod size;
pub mod speed;
pub mod stack;
