use argkey::{Outer, Short};

fn main() {
    let cli = argkey::parser("demo").flag::<'a', ()>("All").requires::<Outer<Short<'a'>>>();
    let _ = cli.parse_or_exit();
    //~ a rule names the key `Outer<
}
