use argkey::{Has, Short, name};

fn times(args: &impl Has<Short<'n'>, u32>) -> u32 {
    args.get::<'n'>()
}

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .parse_or_exit();
    times(&args);
    //~ this result has no key
    //~ Short<'n'>`
}
