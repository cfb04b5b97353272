fn main() {
    let args = argkey::parser("demo")
        .named::<'n', (), u32>("How often")
        .requierd()
        //~ no method named `requierd`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
