//! Subcommands, a global flag and a rule in usage-rs.

use std::iter::empty;

use contenders::{read, usage_main};

#[derive(usage_rs::Cli)]
#[usage(bin = "vc", unknown_flags = "error")]
struct Cli {
    /// Say more
    #[usage(short, long, global)]
    verbose: bool,
    #[usage(subcommand)]
    command: Command,
}

#[derive(usage_rs::Subcommands)]
enum Command {
    /// Record changes
    Commit {
        /// What changed
        #[usage(short, long)]
        message: Option<String>,
        /// Replace the last commit
        #[usage(long, conflicts = "--fixup")]
        amend: bool,
        /// Mark it for squashing
        #[usage(long)]
        fixup: bool,
        /// What to record
        paths: Vec<String>,
    },
    /// Show history
    Log {
        /// How many
        #[usage(short = 'n', long)]
        count: Option<u32>,
    },
    /// Show changes
    Status {
        /// Be brief
        #[usage(short, long)]
        short: bool,
    },
}

usage_main!(|cli| match cli.command {
    Command::Commit { message, amend, fixup, paths } => {
        read((cli.verbose, message, amend, fixup), paths.iter().map(String::as_str));
    }
    Command::Log { count } => read((cli.verbose, count), empty::<&str>()),
    Command::Status { short } => read((cli.verbose, short), empty::<&str>()),
});
