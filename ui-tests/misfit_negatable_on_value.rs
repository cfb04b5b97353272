use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .negatable()
        //~ `negatable` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
