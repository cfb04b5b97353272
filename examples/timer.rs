//! Subcommands whose handlers await, on tokio. A missing handler still does not compile.

use std::time::Duration;

use argkey::{ArgsOf, command, name};
use tokio::time::{sleep, timeout};

argkey::declare! {
    const CLI = argkey::parser("timer")
        .command(
            command::<name!("count")>("Count down")
                .positional::<'f', name!("from"), u8>("Where to start")
                .default(3)
                .named::<'e', name!("every"), Duration>("The time for each step")
                .default(Duration::from_secs(1)),
        )
        .command(
            command::<name!("race")>("Wait, but not past a limit")
                .positional::<'t', name!("time"), Duration>("How long to wait")
                .required()
                .named::<'l', name!("limit"), Duration>("When to give up")
                .required(),
        )
        .command(command::<name!("idle")>("Do nothing"))
        .command_required();
}

async fn run(args: ArgsOf<'static, CLI>) -> &'static str {
    args.dispatch()
        .on_async::<name!("count")>(async |count| {
            for left in (1..=count.get::<'f'>()).rev() {
                println!("{left}");
                sleep(count.get::<'e'>()).await;
            }
            "go"
        })
        .await
        .on_async::<name!("race")>(async |race| {
            match timeout(race.get::<'l'>(), sleep(race.get::<'t'>())).await {
                Ok(()) => "in time",
                Err(_) => "too late",
            }
        })
        .await
        .on::<name!("idle")>(|_| "idle")
        .run()
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), tokio::task::JoinError> {
    // The future is `Send`, so it can be a task of its own.
    println!("{}", tokio::spawn(run(CLI.parse_or_exit())).await?);
    Ok(())
}
