use argkey::{Short, command, name};

fn main() {
    let add = command::<name!("add")>("Add").flag::<'f', ()>("Force").requires::<Short<'g'>>();
    let _ = argkey::parser("demo").flag::<'g', ()>("Global").global().command(add);
    //~ write `Outer<Key>`
}
