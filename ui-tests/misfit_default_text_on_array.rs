fn main() {
    let args = argkey::parser("demo")
        .named::<'a', (), [u8; 2]>("Pair")
        .default_text("1 2")
        //~ `default_text` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
