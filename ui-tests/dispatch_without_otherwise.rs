use argkey::{command, name};

fn main() {
    let args = argkey::parser("demo")
        .command(command::<name!("add")>("Add").flag::<'f', ()>("Force"))
        .parse_or_exit();
    args.dispatch()
        .on::<name!("add")>(|_| ())
        .run();
        //~ the command line may name no subcommand
        //~ end with `.otherwise(|| ..)`
}
