use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .named::<'s', name!("text"), str>("Text")
        .sets::<Short<'n'>>(1)
        //~ this modifier needs a flag
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
