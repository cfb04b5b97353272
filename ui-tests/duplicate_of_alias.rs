use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .alias::<Short<'n'>>()
        .named::<'n', name!("times"), u32>("How often")
        //~ the key 'n' is declared twice
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
