use argkey::{Outer, Short, command, name};

fn main() {
    let add = command::<name!("add")>("Add").flag::<'f', ()>("Force").requires::<Outer<Short<'x'>>>();
    let _ = argkey::parser("demo").command(add).parse_or_exit();
    //~ a rule names the key `Outer<
}
