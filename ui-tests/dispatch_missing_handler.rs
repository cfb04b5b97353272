use argkey::{command, name};

fn main() {
    let args = argkey::parser("demo")
        .command(command::<name!("add")>("Add").flag::<'f', ()>("Force"))
        .command(command::<name!("rm")>("Remove"))
        .command_required()
        .parse_or_exit();
    args.dispatch()
        .on::<name!("add")>(|_| ())
        .run();
        //~ large: rm` has no handler
        //~ the subcommand `Name<'r', 'm'>` has no handler
}
