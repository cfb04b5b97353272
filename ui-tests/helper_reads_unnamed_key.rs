use argkey::{Has, Short, name};

fn times(args: &impl Has<Short<'n'>, u32>) {
    let _ = args.get::<'l'>();
    //~ 'l'
}

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .required()
        .flag::<'l', name!("loud")>("Shout")
        .parse_or_exit();
    times(&args);
}
