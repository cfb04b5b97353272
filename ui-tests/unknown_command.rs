use argkey::{command, name};

fn main() {
    let args = argkey::parser("demo")
        .command(command::<name!("add")>("Add").flag::<'f', ()>("Force"))
        .parse_or_exit();
    let _ = args.command::<name!("ad")>();
    //~ no subcommand has the name `Name<'a', 'd'>`
}
