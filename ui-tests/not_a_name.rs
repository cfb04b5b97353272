fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', bool>("Shout")
        //~ `bool` is not a long name
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
