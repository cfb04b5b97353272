use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .parse_or_exit();
    let _ = args.get_ref::<Short<'l'>>();
    //~ read a flag, a counter or a list with `get`
}
