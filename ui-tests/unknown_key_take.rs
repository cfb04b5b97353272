use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .parse_or_exit();
    let _ = args.take::<(Short<'n'>, Short<'x'>)>();
    //~ `take` cannot move out
}
