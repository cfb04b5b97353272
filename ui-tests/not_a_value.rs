fn main() {
    let args = argkey::parser("demo")
        .named::<'t', (), std::time::Duration>("Timeout")
        //~ `Duration` cannot be the type of a parameter
        //~ implement `argkey::FromWord`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
