//! usage-rs with its default features.

use common::values_of;
use contenders::{read, usage_main};

/// Processes some files
#[derive(usage_rs::Cli)]
#[usage(bin = "bench", unknown_flags = "error")]
struct Cli {
    /// Say more
    #[usage(short, long)]
    verbose: bool,
    /// Say less
    #[usage(short, long)]
    quiet: bool,
    /// Overwrite files
    #[usage(short, long)]
    force: bool,
    /// Enter directories
    #[usage(short, long)]
    recursive: bool,
    /// How many to take
    #[usage(short, long)]
    number: u32,
    /// Columns of output
    #[usage(short, long, default = "10")]
    width: u32,
    /// Where to write
    #[usage(short, long)]
    output: Option<String>,
    /// How many workers
    #[usage(short, long, default = "1")]
    threads: usize,
    /// Share to keep
    #[usage(long)]
    ratio: Option<f64>,
    /// Name of the job
    #[usage(long)]
    name: Option<String>,
    /// Files to process
    paths: Vec<String>,
}

usage_main!(|cli| read(values_of!(cli), cli.paths.iter().map(String::as_str)));
