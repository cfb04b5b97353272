use argkey::{command, name};

fn main() {
    let args = argkey::parser("demo")
        .command(command::<name!("add")>("Add").flag::<'f', ()>("Force"))
        .command_required()
        .parse_or_exit();
    args.dispatch()
        .on::<name!("add")>(|_| ())
        .on::<name!("add")>(|_| ())
        //~ has two handlers
        .run();
}
