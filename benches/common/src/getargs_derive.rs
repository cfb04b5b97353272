//! The command line in getargs-derive.

/// Declares `struct Cli<'a>`, with `--ratio` of the given type and the paths in the given
/// collection. The types are token trees because the derive macro looks at their spelling.
#[macro_export]
macro_rules! getargs_derive_cli {
    (ratio: $ratio:tt, paths: $paths:tt<&$a:lifetime str $(, $capacity:tt)?>) => {
        /// Processes some files
        #[derive(getargs_derive::GetArgs)]
        #[command(name = "bench")]
        struct Cli<$a> {
            /// Say more
            #[arg(short, long)]
            verbose: bool,
            /// Say less
            #[arg(short, long)]
            quiet: bool,
            /// Overwrite files
            #[arg(short, long)]
            force: bool,
            /// Enter directories
            #[arg(short, long)]
            recursive: bool,
            /// How many to take
            #[arg(short, long)]
            number: u32,
            /// Columns of output
            #[arg(short, long, default_value_t = 10)]
            width: u32,
            /// Where to write
            #[arg(short, long)]
            output: Option<&$a str>,
            /// How many workers
            #[arg(short, long, default_value_t = 1)]
            threads: usize,
            /// Share to keep
            #[arg(long)]
            ratio: Option<$ratio>,
            /// Name of the job
            #[arg(long)]
            name: Option<&$a str>,
            /// Files to process
            paths: $paths<&$a str $(, $capacity)?>,
        }
    };
}
