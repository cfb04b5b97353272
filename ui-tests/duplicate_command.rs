use argkey::{command, name};

fn main() {
    let args = argkey::parser("demo")
        .command(command::<name!("add")>("Add").flag::<'f', ()>("Force"))
        .command(command::<name!("add")>("Again"))
        //~ declared: the key "add" is declared twice
        //~ the key `Name<'a', 'd', 'd'>` is declared twice
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
