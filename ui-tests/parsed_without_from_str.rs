fn main() {
    let args = argkey::parser("demo")
        .named::<'t', (), argkey::Parsed<std::time::Duration>>("Timeout")
        //~ cannot be the type of a parameter
        //~ needs `U: FromStr`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
