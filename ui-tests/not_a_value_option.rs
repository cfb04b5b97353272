fn main() {
    let args = argkey::parser("demo")
        .named::<'n', (), Option<u32>>("Times")
        //~ cannot be the type of a parameter
        //~ it is optional already
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
