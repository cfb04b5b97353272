use argkey::{command, name};

fn main() {
    let args = argkey::parser("demo")
        .command(command::<name!("add")>("Add").flag::<'f', ()>("Force"))
        .parse_or_exit();
    let _ = args.get::<'f'>();
    //~ no parameter has the key 'f'
    //~ are read from its own result
}
