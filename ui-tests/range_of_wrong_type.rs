use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .range(0.5..=1.5)
        //~ is not a range of `u32`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
