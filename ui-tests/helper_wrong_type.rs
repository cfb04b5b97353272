use argkey::{Has, Short, name};

fn times(args: &impl Has<Short<'n'>, u32>) -> u32 {
    args.get::<'n'>()
}

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .parse_or_exit();
    times(&args);
    //~ `Option<T>` unless the parameter is required
}
