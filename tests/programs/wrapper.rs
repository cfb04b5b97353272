//! One program under several names, with a list that it passes on unchanged.

use argkey::{command, name};

argkey::declare! {
    const CLI = argkey::parser("wrapper")
        .multicall()
        .argument_files()
        .command(command::<name!("run")>("").positional::<'w', (), str>("").many().verbatim())
        .command(command::<name!("echo")>("").positional::<'w', (), str>("").many())
        .command_required();
}

fn main() {
    let words: Vec<_> = CLI
        .parse_or_exit()
        .dispatch()
        .on::<name!("run")>(|run| run.get::<'w'>().collect())
        .on::<name!("echo")>(|echo| echo.get::<'w'>().collect())
        .run();
    println!("{}", words.join(" "));
}
