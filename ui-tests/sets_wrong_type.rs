use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .flag::<'l', name!("loud")>("Shout")
        .sets::<Short<'n'>>("one")
        //~ u32
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
