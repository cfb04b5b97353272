use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'a', name!("all")>("All")
        .lifts_requirements()
        //~ have no subcommand to apply to
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
