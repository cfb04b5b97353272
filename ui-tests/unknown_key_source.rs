use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .parse_or_exit();
    let _ = args.source::<Short<'x'>>();
    //~ no parameter has the key
    //~ Short<'x'>`
}
