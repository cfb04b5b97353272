fn main() {
    let args = argkey::parser("demo")
        .positional::<'p', (), str>("Path")
        .global()
        //~ `global` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
