fn main() {
    let args = argkey::parser("demo")
        .default(1)
        //~ `default` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
