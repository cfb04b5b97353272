use argkey::{Short, Typed};

fn main() {
    let args = argkey::parser("demo")
        .flag::<'b', ()>("Best")
        .sets::<Typed<Short<'l'>, u32>>(9)
        //~ declared: the parameter has to have one value of that type
        .named::<'l', (), u8>("Level")
        .parse_or_exit();
        //~ the parameter has to have one value of that type
    let _ = args.get::<'l'>();
}
