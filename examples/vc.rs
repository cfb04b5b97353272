//! A command line like git's: `cargo run --example vc -- remote add fork ../fork -v`.
//!
//! It has nested subcommands, a default one, global options and a shared group. It only prints what
//! it would do.

use std::path::Path;

use argkey::{ArgsOf, Has, Short, command, name};

argkey::choices! {
    enum Layout { Long = "long", Short = "short" }
}

argkey::declare! {
    /// What `push` and `pull` share.
    const fn network() {
        argkey::group("Network")
            .named::<'t', name!("timeout"), u32>("Seconds to wait for an answer")
            .range(1..)
            .env("VC_TIMEOUT")
            .default(30)
            .named::<'r', name!("retries"), u8>("How often to try again")
            .default(0)
            .positional::<'_', name!("remote"), str>("Which remote")
            .default("origin")
    }

    const fn status() {
        command::<name!("status")>("Show what has changed")
            .named::<'l', name!("layout"), Layout>("How to list the changes")
            .default(Layout::Long)
            .flag::<'s', name!("short")>("The same as --layout=short")
            .sets::<name!("layout")>(Layout::Short)
    }

    const fn commit() {
        command::<name!("commit")>("Record changes")
            .named::<'m', name!("message"), str>("What the changes are for")
            .required()
            .flag::<'a', name!("all")>("Record every change")
            .positional::<'f', name!("file"), Path>("Files to record")
            .many()
            .exactly_one_of::<(name!("all"), name!("file"))>()
    }

    const fn remote() {
        command::<name!("remote")>("Manage other copies of the repository")
            .command(
                command::<name!("add")>("Add a remote")
                    .positional::<'n', name!("name"), str>("What to call it")
                    .required()
                    .positional::<'u', name!("url"), str>("Where it is")
                    .required(),
            )
            .command(
                command::<name!("remove")>("Forget a remote")
                    .positional::<'n', name!("name"), str>("Which one")
                    .required(),
            )
            .alias::<name!("rm")>()
            .command_required()
    }
}

fn main() {
    let args = argkey::parser("vc")
        .about("Keeps the history of a folder")
        .version("1.0")
        .flag::<'v', name!("verbose")>("Say more")
        .global()
        .named::<'C', name!("folder"), Path>("The repository to work in")
        .default(".")
        .global()
        .command(status())
        .default_command()
        .command(commit())
        .alias::<name!("ci")>()
        .command(command::<name!("push")>("Send commits").group(network()))
        .command(command::<name!("pull")>("Fetch commits").group(network()))
        .command(remote())
        .parse_or_exit();

    let folder = args.get::<'C'>().display();
    if args.get::<'v'>() {
        println!("in {folder}");
    }

    // Without a handler for every subcommand, this does not compile.
    args.dispatch()
        .on::<name!("status")>(|status| println!("status of {folder} as {:?}", status.get::<'l'>()))
        .on::<name!("commit")>(run_commit)
        .on::<name!("push")>(|push| transfer("push", push))
        .on::<name!("pull")>(|pull| transfer("pull", pull))
        .on::<name!("remote")>(run_remote)
        .run();
}

fn run_commit(args: &ArgsOf<'_, commit>) {
    let files: Vec<_> = args.get::<'f'>().map(Path::to_string_lossy).collect();
    let changes = if args.get::<'a'>() { "all changes".into() } else { files.join(", ") };
    println!("commit {:?} with {changes}", args.get::<'m'>());
}

fn run_remote(args: &ArgsOf<'_, remote>) {
    args.dispatch()
        .on::<name!("add")>(|add| {
            println!("add the remote {} at {}", add.get::<'n'>(), add.get::<'u'>());
        })
        .on::<name!("remove")>(|remove| println!("remove the remote {}", remove.get::<'n'>()))
        .run();
}

/// Takes the result of any command that has these keys.
fn transfer<'w, Args>(verb: &str, args: &Args)
where
    Args: Has<name!("remote"), &'w str> + Has<Short<'t'>, u32> + Has<Short<'r'>, u8>,
{
    let remote = args.get_by::<name!("remote")>();
    println!("{verb} {remote}, {} s, {} retries", args.get::<'t'>(), args.get::<'r'>());
}
