//! Subcommands, a global flag and a rule in getargs-derive.

use std::iter::empty;

use contenders::{getargs_derive_main, read};

#[derive(getargs_derive::GetArgs)]
#[command(name = "vc")]
struct Cli<'a> {
    /// Say more
    #[arg(short, long, global = true)]
    verbose: bool,
    #[command(subcommand)]
    command: Command<'a>,
}

#[derive(getargs_derive::Subcommand)]
enum Command<'a> {
    /// Record changes
    Commit {
        /// What changed
        #[arg(short, long)]
        message: Option<&'a str>,
        /// Replace the last commit
        #[arg(long, conflicts_with = "fixup")]
        amend: bool,
        /// Mark it for squashing
        #[arg(long)]
        fixup: bool,
        /// What to record
        paths: Vec<&'a str>,
    },
    /// Show history
    Log {
        /// How many
        #[arg(short = 'n', long)]
        count: Option<u32>,
    },
    /// Show changes
    Status {
        /// Be brief
        #[arg(short, long)]
        short: bool,
    },
}

getargs_derive_main!(|cli| match cli.command {
    Command::Commit { message, amend, fixup, paths } => {
        read((cli.verbose, message, amend, fixup), paths.iter().copied());
    }
    Command::Log { count } => read((cli.verbose, count), empty::<&str>()),
    Command::Status { short } => read((cli.verbose, short), empty::<&str>()),
});
