use argkey::{command, name};

fn main() {
    let args = argkey::parser("demo")
        .command(command::<name!("add")>("Add").flag::<'f', ()>("Force"))
        .default_command()
        .command(command::<name!("rm")>("Remove"))
        .default_command()
        //~ already has a default subcommand
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
