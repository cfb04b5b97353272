use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .many()
        .flag::<'l', name!("loud")>("Shout")
        .sets::<Short<'n'>>(1)
        //~ `sets` needs a parameter with one value
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
