use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .flag::<'l', name!("loud")>("Shout")
        .toggles::<Short<'n'>>()
        //~ `toggles` needs a flag
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
