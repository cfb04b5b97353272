use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .default_command()
        //~ `default_command` has no subcommand
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
