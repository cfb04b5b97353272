use argkey::{Short, command, name};

fn main() {
    let args = argkey::parser("demo")
        .command(command::<name!("add")>("Add").flag::<'f', ()>("Force").requires::<Short<'x'>>())
        //~ declared: no parameter has the key 'x'
        //~ a rule names the key
        //~ Short<'x'>`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
