use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .named::<'s', name!("text"), str>("Text")
        .parse_or_exit();
    let _ = args.take::<(Short<'s'>, name!("text"))>();
    //~ `take` is given the same parameter twice
}
