use argkey::name;

argkey::declare! {
    const CLI = argkey::parser("demo")
        .positional::<'f', (), str>("File")
        .required()
        //~ no subcommand can lift `.required()`
        .command(argkey::command::<name!("list")>("List"))
        .lifts_requirements()
        .flag::<'q', ()>("Quiet");
}

fn main() {
    let _ = CLI.parse_or_exit().get::<'q'>();
}
