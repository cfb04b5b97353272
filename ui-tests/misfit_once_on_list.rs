use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .many()
        .once()
        //~ `once` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
