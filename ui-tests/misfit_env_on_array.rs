fn main() {
    let args = argkey::parser("demo")
        .named::<'a', (), [u8; 2]>("Pair")
        .env("PAIR")
        //~ `env` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
