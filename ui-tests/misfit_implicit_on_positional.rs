fn main() {
    let args = argkey::parser("demo")
        .positional::<'p', (), str>("Path")
        .implicit("x")
        //~ `implicit` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
