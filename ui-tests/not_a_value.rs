fn main() {
    let args = argkey::parser("demo")
        .named::<'t', (), std::time::Instant>("Start")
        //~ `Instant` cannot be the type of a parameter
        //~ implement `argkey::FromWord`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
