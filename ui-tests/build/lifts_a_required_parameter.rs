use argkey::{command, name};

fn main() {
    let _ = argkey::parser("demo")
        .positional::<'f', (), str>("File")
        .required()
        .command(command::<name!("themes")>("List the themes"))
        .lifts_requirements()
        //~ no subcommand can lift `.required()`
        .parse_or_exit();
}
