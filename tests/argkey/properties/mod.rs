//! Seeded properties over generated command lines.

mod agreement;
mod blame;
mod generate;
mod laws;
mod parsers;
mod reading;
mod robustness;
mod round_trip;
mod splitting;
mod subject;
mod valid;
